package org.charmest.internal.structure;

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
import org.charmest.internal.structure.Members.Member;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the top of a value by its structure, blind to order, without calling a {@code hashCode}
 * that might throw, recurse or disagree with {@code equals}.
 *
 * @param skipsStep the parts that may differ between values that are the same
 * @param skipsValue the values that may be the same as different ones
 */
public record StructuralHash(Predicate<Step> skipsStep, Predicate<Object> skipsValue) {

  private static final int DEPTH = 3;

  private static final Set<Class<?>> FURTHER_HASHABLE =
      Set.of(
          BigInteger.class, BigDecimal.class, Instant.class, LocalDate.class, LocalDateTime.class);

  /** The hash. */
  public int of(@Nullable Object value) {
    return of(value, DEPTH);
  }

  private int of(@Nullable Object value, int depth) {
    if (value == null || skipsValue.test(value)) {
      return 0;
    }
    if (Equality.isPlain(value) || FURTHER_HASHABLE.contains(value.getClass())) {
      return scramble(value.hashCode());
    }
    if (depth == 0) {
      return 0;
    }
    Container container = Container.of(value);
    if (container == null) {
      return ofMembers(value, depth - 1);
    }
    return switch (container) {
      case ARRAY, LIST, SET -> ofItems(Container.items(value), depth - 1);
      case MAP -> ofEntries((Map<?, ?>) value, depth - 1);
      case OPTIONAL -> of(((Optional<?>) value).orElse(null), depth - 1);
      case ENTRY -> part(new Step.Field("key"), 0, ((Map.Entry<?, ?>) value).getKey(), depth - 1);
    };
  }

  private int ofMembers(Object value, int depth) {
    List<Member> members = Members.of(value.getClass());
    int hash = 0;
    for (Member member : members == null ? List.<Member>of() : members) {
      hash += part(member.step(), member.step().name().hashCode(), member.read(value), depth);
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
      hash += part(new Step.Key(entry.getKey()), of(entry.getKey(), 0), entry.getValue(), depth);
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
