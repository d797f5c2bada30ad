package org.charmest.matchers.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.charmest.explain.internal.difference.FactPaths;
import org.charmest.explain.internal.difference.Reason;
import org.charmest.explain.internal.difference.StructureAnswers;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.StateReader;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Shape.Arity;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Looks into containers and records, asks matchers, and leaves all else to {@code equals}. An
 * instance serves one comparison.
 */
final class LikeModel implements Model {

  /** See {@link #check}. */
  private final boolean hasOpenSets;

  private final StateReader reader = new StateReader();

  LikeModel(boolean hasOpenSets) {
    this.hasOpenSets = hasOpenSets;
  }

  /**
   * Walks the whole pattern, and throws if a {@link Repeat} is misplaced.
   *
   * @return whether a set in the pattern, or a map's keys, hold anything but plain values
   */
  static boolean check(@Nullable Object pattern) {
    LikeModel model = new LikeModel(false);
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
        Shape shape = value instanceof Matcher ? null : model.open(place, value, value);
        if (shape instanceof Shape.Parts parts) {
          pending.addAll(parts.parts());
        } else if (shape instanceof Shape.Sequence sequence) {
          addItems(place, sequence.expected(), true, pending);
        } else if (shape instanceof Shape.Bag bag) {
          hasOpenSets |= addItems(place, bag.expected(), false, pending);
        }
      }
    }
    return hasOpenSets;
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
      String path = FactPaths.of(place);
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
    if (expected instanceof Unreadable || actual instanceof Unreadable) {
      return new Shape.Undecided(
          Objects.requireNonNull(expected instanceof Unreadable ? expected : actual));
    }
    if (expected instanceof Repeat optional) {
      return new Shape.Parts(List.of(place.child(new Step.Content(), optional.pattern, actual)));
    }
    if (expected instanceof Matcher<?> matcher) {
      return StructureAnswers.ask(matcher, actual);
    }
    try {
      Shape shape = expected == null || actual == null ? null : open(place, expected, actual);
      if (shape instanceof Shape.Sequence sequence) {
        return withArities(sequence);
      }
      if (WholeValues.areSameNumberOfOtherClass(expected, actual)) {
        return new Shape.Undecided(new Reason.OtherClass());
      }
      return shape != null ? shape : Shape.of(Equality.areEqual(actual, expected));
    } catch (RuntimeException | StackOverflowError e) {
      return new Shape.Undecided(Unreadable.because(e));
    }
  }

  /** The parts of two values, or null if they are compared whole. */
  private @Nullable Shape open(Place place, Object expected, Object actual) {
    if (Equality.isPlain(expected)) {
      return null;
    }
    if (expected instanceof InheritedPart part) {
      return part.shape();
    }
    if (expected instanceof KeyedValue one && actual instanceof KeyedValue other) {
      return Container.keyedValues(place, one, other);
    }
    Class<?> type = expected.getClass();
    ClassState state = ClassState.of(type);
    Container container = Container.of(expected);
    boolean sameClass = type == actual.getClass();
    Shape inherited;
    if (container != null) {
      if (container != Container.of(actual)) {
        // The compiler lets any value through, and the whole value has the wrong type.
        return place.depth() == 0 ? new Shape.Undecided(new Reason.OtherClass()) : Shape.DIFFERENT;
      }
      inherited = container.open(place, expected, actual, LikeModel::canLookUp);
      if (Container.hasMoreItemsThanItsSize(inherited, actual)) {
        return new Shape.Undecided(Unreadable.ENDLESS);
      }
      if (!StateReader.addsToItems(expected) && !(sameClass && StateReader.addsToItems(actual))) {
        return inherited;
      }
    } else if (Jdk.isRecord(type) && !state.hasHiddenState()) {
      inherited = Shape.SAME;
    } else if (hasFieldsThatEqualsMisses(type)) {
      inherited = Shape.of(actual.equals(expected));
    } else {
      return null;
    }
    return sameClass
        ? InheritedPart.combine(place, inherited, reader.pairMembers(place, expected, actual))
        : new Shape.Different(new Reason.OtherClass(), Shape.SAME);
  }

  /** An {@code equals} that is inherited from the JDK knows nothing of a subclass's fields. */
  private static boolean hasFieldsThatEqualsMisses(Class<?> type) {
    return ClassState.of(type).hasOwnFields()
        && !ClassState.hasOwnEquals(type)
        && ClassState.equalsOwner(type) != Object.class;
  }

  /** A key that is a matcher, or has state that {@code equals} misses, must be compared. */
  private static boolean canLookUp(@Nullable Object key) {
    return key == null
        || Equality.isPlain(key)
        || !(key instanceof Matcher || hasFieldsThatEqualsMisses(key.getClass()));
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
    if (hasOpenSets || ordered || item == null) {
      return 0;
    }
    if (item instanceof Number number) {
      return Double.hashCode(number.doubleValue());
    }
    return Equality.isPlain(item) ? item.hashCode() : 0;
  }
}
