package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.charmest.explain.Fact;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Equality;
import org.charmest.internal.structure.Members;
import org.charmest.internal.structure.Members.Member;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Lets {@code equals} judge each place, and looks inside the values that it rejects. */
final class EqualsModel implements Model {

  /** Below this depth structure judges, as calling {@code equals} on each level is quadratic. */
  private static final int MAX_EQUALS_DEPTH = 16;

  /** The most items of a set, map or linked list that are copied in order to explain it. */
  private static final int MAX_COPIED_ITEMS = 2_000_000;

  private final boolean itemsMayBeMatchers;
  private final boolean comparesLeftovers;
  private boolean hasMatchers;
  private boolean equalsOverflows;

  private EqualsModel(boolean itemsMayBeMatchers, boolean comparesLeftovers) {
    this.itemsMayBeMatchers = itemsMayBeMatchers;
    this.comparesLeftovers = comparesLeftovers;
  }

  static EqualsModel forValues() {
    return new EqualsModel(false, true);
  }

  static EqualsModel forMatchedItems() {
    return new EqualsModel(true, true);
  }

  /** For the leftovers of two sets, where leftovers further in are only listed. */
  static EqualsModel forLeftovers() {
    return new EqualsModel(false, false);
  }

  List<Fact> explain(@Nullable Object expected, @Nullable Object actual) {
    hasMatchers =
        itemsMayBeMatchers
            && expected instanceof List<?> items
            && items.stream().anyMatch(Matcher.class::isInstance);
    return new StructureFacts(true, comparesLeftovers)
        .explain(this, Place.root(expected, actual, List.of()));
  }

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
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
      return judge(place, expected, actual);
    } catch (Exception | AssertionError | StackOverflowError e) {
      return new Shape.Different(new Reason.Threw(e), Shape.SAME);
    }
  }

  private Shape judge(Place place, Object expected, Object actual) {
    boolean matchedList = itemsMayBeMatchers && place.depth() == 0;
    if (matchedList || equalsOverflows || place.depth() > MAX_EQUALS_DEPTH) {
      Shape inside = inside(place, expected, actual);
      if (!(inside instanceof Shape.Same)) {
        return inside;
      }
    }
    try {
      if (Equality.areEqual(actual, expected)) {
        return Shape.SAME;
      }
    } catch (StackOverflowError e) {
      equalsOverflows = true;
      return new Shape.Different(new Reason.Threw(e), inside(place, expected, actual));
    }
    // The items of a set have no place to point at, so they are listed whole.
    boolean inSet = place.step() instanceof Step.Item item && !item.ordered();
    return inSet ? Shape.DIFFERENT : new Shape.Different(null, inside(place, expected, actual));
  }

  /** The parts of two values, or {@link Shape#SAME} if there is no way in. */
  private static Shape inside(Place place, Object expected, Object actual) {
    Container container = Container.of(expected);
    if (container != Container.of(actual)) {
      return Shape.SAME;
    }
    if (container != null) {
      if (isTooLarge(expected) || isTooLarge(actual)) {
        return Shape.SAME;
      }
      Shape shape = container.open(place, expected, actual, EqualsModel::canLookUp);
      return shape instanceof Shape.Different ? Shape.SAME : shape;
    }
    List<Member> members = Members.of(expected.getClass());
    if (members == null || expected.getClass() != actual.getClass()) {
      return Shape.SAME;
    }
    List<Member> lasting = new ArrayList<>(members);
    lasting.removeIf(Member::isTransient);
    return lasting.isEmpty()
        ? Shape.SAME
        : new Shape.Parts(Members.parts(place, lasting, expected, actual));
  }

  private static boolean isTooLarge(Object container) {
    if (container instanceof Map<?, ?> map) {
      return map.size() > MAX_COPIED_ITEMS;
    }
    return container instanceof Collection<?> items
        && !(items instanceof RandomAccess)
        && items.size() > MAX_COPIED_ITEMS;
  }

  private static boolean canLookUp(@Nullable Object key) {
    try {
      return Objects.hashCode(key) == Objects.hashCode(key);
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }

  @Override
  public int fingerprint(@Nullable Object item, Place holder) {
    if (hasMatchers && holder.depth() == 0) {
      return 0;
    }
    return EqualsKey.hash(item instanceof KeyedValue entry ? entry.key() : item);
  }
}
