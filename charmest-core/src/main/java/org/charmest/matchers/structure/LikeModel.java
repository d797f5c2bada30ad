package org.charmest.matchers.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.charmest.explain.internal.Paths;
import org.charmest.explain.internal.difference.Reason;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Members;
import org.charmest.internal.structure.Members.Member;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Shape.Arity;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Looks into containers and records, asks matchers, and leaves all else to {@code equals}. */
final class LikeModel implements Model {

  /** Whether a set in the pattern, or a map's keys, hold anything but plain values. */
  private final boolean hasOpenSets;

  private LikeModel(boolean hasOpenSets) {
    this.hasOpenSets = hasOpenSets;
  }

  /** Walks the whole pattern, and throws if a {@link Repeat} is misplaced. */
  static LikeModel of(@Nullable Object pattern) {
    boolean hasOpenSets = false;
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Place> pending = new ArrayDeque<>(List.of(Place.root(pattern, pattern, List.of())));
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      Object value = place.expected();
      if (value instanceof Repeat repeat) {
        requireWellPlaced(repeat, place);
        pending.push(place.child(new Step.Content(), repeat.pattern, repeat.pattern));
      } else if (value != null && !Equality.isPlain(value) && seen.add(value)) {
        Shape shape = value instanceof Matcher ? null : open(place, value, value);
        if (shape instanceof Shape.Parts parts) {
          pending.addAll(parts.parts());
        } else if (shape instanceof Shape.Sequence sequence) {
          addItems(place, sequence.expected(), true, pending);
        } else if (shape instanceof Shape.Bag bag) {
          hasOpenSets |= addItems(place, bag.expected(), false, pending);
        }
      }
    }
    return new LikeModel(hasOpenSets);
  }

  /** Adds the items that are not plain values, and says whether there are any. */
  private static boolean addItems(
      Place place, List<?> items, boolean ordered, Deque<Place> pending) {
    int before = pending.size();
    for (int i = 0; i < items.size(); i++) {
      if (!Equality.isPlain(items.get(i))) {
        pending.add(place.child(new Step.Item(i, ordered), items.get(i), items.get(i)));
      }
    }
    return pending.size() > before;
  }

  private static void requireWellPlaced(Repeat repeat, Place place) {
    boolean inList = place.step() instanceof Step.Item item && item.ordered();
    boolean isRun = repeat.arity == Arity.ANY;
    if (!inList && (isRun || !(place.step() instanceof Step.Key))) {
      String path = Paths.of(place);
      throw new IllegalArgumentException(
          repeat
              + (path.isEmpty() ? "" : " at " + path)
              + " must be an item of a list or array"
              + (isRun ? "" : ", or the value of a map's key"));
    }
  }

  @Override
  public boolean ignores(Place place) {
    return place.actual() == Place.ABSENT && place.expected() instanceof Repeat;
  }

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof Repeat optional) {
      return new Shape.Parts(List.of(place.child(new Step.Content(), optional.pattern, actual)));
    }
    if (expected instanceof Matcher<?> matcher) {
      return matcher.matches(actual) ? Shape.SAME : new Shape.Different(matcher, Shape.SAME);
    }
    Shape shape = expected == null || actual == null ? null : open(place, expected, actual);
    if (shape instanceof Shape.Sequence sequence) {
      return withArities(sequence);
    }
    return shape != null ? shape : Shape.of(Equality.areEqual(actual, expected));
  }

  /** The parts of two values, or null if they are compared whole. */
  private static @Nullable Shape open(Place place, Object expected, Object actual) {
    if (expected instanceof KeyedValue one && actual instanceof KeyedValue other) {
      return Container.keyedValues(place, one, other);
    }
    Container container = Container.of(expected);
    if (container != null) {
      return container == Container.of(actual)
          ? container.open(place, expected, actual, key -> !(key instanceof Matcher))
          : Shape.DIFFERENT;
    }
    List<Member> members = expected instanceof Record ? Members.of(expected.getClass()) : null;
    if (members == null) {
      return null;
    }
    return expected.getClass() == actual.getClass()
        ? new Shape.Parts(Members.parts(place, members, expected, actual))
        : new Shape.Different(new Reason.OtherClass(), Shape.SAME);
  }

  /** Whether a pattern is a list or array whose length may vary. */
  static boolean hasRepeats(@Nullable Object pattern) {
    return (pattern instanceof Collection<?> || pattern instanceof Object[])
        && Container.items(pattern).stream().anyMatch(Repeat.class::isInstance);
  }

  private static Shape withArities(Shape.Sequence sequence) {
    if (!hasRepeats(sequence.expected())) {
      return sequence;
    }
    List<@Nullable Object> patterns = new ArrayList<>();
    List<Arity> arities = new ArrayList<>();
    for (Object item : sequence.expected()) {
      patterns.add(item instanceof Repeat repeat ? repeat.pattern : item);
      arities.add(item instanceof Repeat repeat ? repeat.arity : Arity.ONE);
    }
    return new Shape.Template(patterns, arities, sequence.actual());
  }

  @Override
  public int fingerprint(@Nullable Object item, Place holder) {
    boolean ordered = Container.of(holder.expected()) != Container.SET;
    return hasOpenSets || ordered || item == null || !Equality.isPlain(item) ? 0 : item.hashCode();
  }
}
