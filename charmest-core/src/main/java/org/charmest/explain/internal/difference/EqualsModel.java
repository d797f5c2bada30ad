package org.charmest.explain.internal.difference;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.ItemOrder;
import org.charmest.internal.state.Proxies;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Lets {@code equals} decide each place, and looks inside the values that it rejects. */
final class EqualsModel implements Model {

  /**
   * Below this depth the structure decides, as calling {@code equals} on each level is quadratic.
   */
  private static final int MAX_EQUALS_DEPTH = 16;

  /** The most items of a set, map or linked list that are copied in order to explain it. */
  private static final int MAX_COPIED_ITEMS = 2_000_000;

  /** Whether the root's items are compared whatever its own {@code equals} says. */
  private final boolean byItems;

  private final boolean hasMatchers;

  /** Set once a value proves too deep or cyclic for its own {@code equals} . */
  private boolean overflows;

  private EqualsModel(@Nullable List<?> expectedItems) {
    this.byItems = expectedItems != null;
    this.hasMatchers =
        expectedItems != null && expectedItems.stream().anyMatch(Matcher.class::isInstance);
  }

  static Findings ofValues(Place root) {
    return StructureFacts.find(new EqualsModel(null), root);
  }

  /** For two lists, where an expected item may be a matcher. */
  static Findings ofItems(Place root) {
    return StructureFacts.find(new EqualsModel((List<?>) root.expected()), root);
  }

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof Unreadable || actual instanceof Unreadable) {
      return new Shape.Different(expected instanceof Unreadable ? expected : actual, Shape.SAME);
    }
    try {
      if (hasMatchers && place.depth() == 1 && expected instanceof Matcher<?> matcher) {
        return matcher.matches(actual) ? Shape.SAME : new Shape.Different(matcher, Shape.SAME);
      }
      if (expected == actual || expected == null || actual == null) {
        return Shape.of(expected == actual);
      }
      if (Equality.isPlain(actual)) {
        return Shape.of(actual.equals(expected));
      }
      Proxies.Unloaded unloaded = Proxies.unloaded(actual);
      if (unloaded != null && place.depth() > 0 && unloaded.equals(Proxies.unloaded(expected))) {
        return Shape.SAME;
      }
      return compare(place, expected, actual);
    } catch (RuntimeException e) {
      // An equals that trips over one field must not hide what differs in the others.
      return new Shape.Different(
          new Reason.Threw(e),
          () ->
              expected == null || actual == null
                  ? Shape.SAME
                  : fieldsOnly(place, expected, actual));
    } catch (Exception | AssertionError | StackOverflowError e) {
      return new Shape.Different(new Reason.Threw(e), Shape.SAME);
    }
  }

  private Shape compare(Place place, Object expected, Object actual) {
    if ((byItems && place.depth() == 0) || isTooDeepForEquals(place)) {
      Shape inside = inside(place, expected, actual);
      if (!(inside instanceof Shape.Same)) {
        return inside;
      }
    }
    try {
      // Not Equality for all: it would walk a deep value to its end again on every level.
      if (actual.getClass().isArray()
          ? Equality.areEqual(actual, expected)
          : actual.equals(expected)) {
        return Shape.SAME;
      }
    } catch (StackOverflowError e) {
      if (overflows) {
        throw e;
      }
      overflows = true;
      return compare(place, expected, actual);
    }
    // The items of a set have no place to point at, so they are listed whole.
    boolean inSet = place.step() instanceof Step.Item item && !item.ordered();
    return inSet
        ? Shape.DIFFERENT
        : new Shape.Different(null, () -> inside(place, expected, actual));
  }

  private boolean isTooDeepForEquals(Place place) {
    return overflows || place.depth() > MAX_EQUALS_DEPTH;
  }

  private static Shape fieldsOnly(Place place, Object expected, Object actual) {
    return Container.of(expected) != null || expected instanceof KeyedValue
        ? Shape.SAME
        : inside(place, expected, actual);
  }

  /** The parts of two values, or {@link Shape#SAME} if there is no way in. */
  static Shape inside(Place place, Object expected, Object actual) {
    try {
      return open(place, expected, actual);
    } catch (RuntimeException unreadable) {
      return Shape.SAME;
    }
  }

  private static Shape open(Place place, Object expected, Object actual) {
    if (expected instanceof KeyedValue one && actual instanceof KeyedValue other) {
      return Container.keyedValues(place, one, other);
    }
    if (Proxies.unloaded(expected) != null || Proxies.unloaded(actual) != null) {
      return Shape.SAME;
    }
    if (Proxies.target(expected) != expected || Proxies.target(actual) != actual) {
      return new Shape.Parts(
          List.of(
              place.child(new Step.Content(), Proxies.target(expected), Proxies.target(actual))));
    }
    Container container = Container.of(expected);
    if (container != Container.of(actual)) {
      return Shape.SAME;
    }
    if (container != null) {
      if (isTooLarge(expected) || isTooLarge(actual)) {
        return Shape.SAME;
      }
      Shape shape = container.open(place, expected, actual, EqualsModel::canLookUp);
      if (shape instanceof Shape.Sequence items && isMultiset(expected) && isMultiset(actual)) {
        return new Shape.Bag(items.expected(), items.actual());
      }
      return shape instanceof Shape.Different ? Shape.SAME : shape;
    }
    ClassState state = ClassState.of(expected.getClass());
    if (Jdk.isPlatformClass(expected.getClass())
        || Jdk.isHidden(expected.getClass())
        || !state.hasSameMembers(expected, actual)) {
      return Shape.SAME;
    }
    List<Place> fields = FieldsToCompare.of(place, expected, actual);
    return fields.isEmpty() || state.hasHiddenState() ? Shape.SAME : new Shape.Parts(fields);
  }

  private static boolean isMultiset(Object value) {
    return ItemOrder.isUnspecified(value) && EqualsKey.overridesEquals(value);
  }

  private static boolean isTooLarge(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.size() > MAX_COPIED_ITEMS;
    }
    return container instanceof Collection<?> items
        && !(items instanceof RandomAccess)
        && items.size() > MAX_COPIED_ITEMS;
  }

  /** Whether the key survives being hashed. */
  private static boolean canLookUp(@Nullable Object key) {
    try {
      return Equality.isPlain(key) || new HashSet<@Nullable Object>().add(key);
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }

  @Override
  public int fingerprint(@Nullable Object item, Place holder) {
    if (hasMatchers && holder.depth() == 0) {
      return 0;
    }
    Object value = item instanceof KeyedValue entry ? entry.key() : item;
    return isTooDeepForEquals(holder) && !Equality.isPlain(value) ? 0 : EqualsKey.hash(value);
  }
}
