package org.charmest.internal.state;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the top three levels of a value by their state, in any order, in time linear in their
 * size. It calls no {@code hashCode} that might throw, recurse or disagree with the comparison.
 *
 * @param skipsStep the parts that may differ between values that are the same
 * @param skipsValue the values that may be the same as different ones
 */
public record StructuralHash(
    StateReader reader, Predicate<Step> skipsStep, Predicate<Object> skipsValue) {

  /** How many levels the hash looks at. */
  public static final int DEPTH = 3;

  private static final Set<Class<?>> FURTHER_HASHABLE =
      Set.of(
          BigInteger.class, BigDecimal.class, Instant.class, LocalDate.class, LocalDateTime.class);

  /** The hash of so many levels. It throws if a part of them cannot be read, or is not loaded. */
  public int of(@Nullable Object value, int depth) {
    if (value == null || skipsValue.test(value)) {
      return 0;
    }
    if (Equality.isPlain(value) || FURTHER_HASHABLE.contains(value.getClass())) {
      return scramble(value.hashCode());
    }
    if (value instanceof Unreadable || (depth > 0 && Proxies.unloaded(value) != null)) {
      throw new IllegalStateException("This value could be the same as any other");
    }
    if (depth == 0 || reader.isMock(value)) {
      return 0;
    }
    Object target = Proxies.target(value);
    if (target != value) {
      return of(target, depth);
    }
    Container container = Container.of(value);
    if (container == null) {
      return ofMembers(value, depth - 1);
    }
    return switch (container) {
      case ARRAY, LIST, SET -> ofItems(Container.items(value), depth - 1);
      case MAP, MULTIMAP -> ofEntries(Container.entries(value), depth - 1);
      case OPTIONAL -> of(((Optional<?>) value).orElse(null), depth - 1);
      case ENTRY -> part(new Step.Field("key"), 0, ((Map.Entry<?, ?>) value).getKey(), depth - 1);
    };
  }

  private int ofMembers(Object value, int depth) {
    ClassState state = ClassState.of(value.getClass());
    int hash = 0;
    for (Member member : state.members(value)) {
      if (!skipsStep.test(member.step()) && !state.possibleCaches().contains(member)) {
        hash += scramble(31 * member.name().hashCode() + of(reader.read(member, value), depth));
      }
    }
    return hash;
  }

  private int ofItems(List<?> items, int depth) {
    int hash = 0;
    for (int i = 0; i < items.size(); i++) {
      if (skipsStep.test(new Step.Item(i, true))) {
        return 0;
      }
      hash += scramble(of(items.get(i), depth) + 1);
    }
    return hash;
  }

  private int ofEntries(Map<?, ?> map, int depth) {
    int hash = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      int key = skipsStep.test(Container.KEY) ? 0 : of(entry.getKey(), 0);
      hash += part(new Step.Key(entry.getKey()), key, entry.getValue(), depth);
    }
    return hash;
  }

  private int part(Step step, int salt, @Nullable Object value, int depth) {
    return skipsStep.test(step) ? 0 : scramble(31 * salt + of(value, depth));
  }

  /** Keeps sums of small numbers, such as 1 + 4 and 2 + 3, apart. */
  private static int scramble(int hash) {
    int spread = hash * 0x9E3779B9;
    return spread ^ (spread >>> 15);
  }
}
