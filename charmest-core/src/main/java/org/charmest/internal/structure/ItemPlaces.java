package org.charmest.internal.structure;

import java.util.List;
import org.charmest.internal.diff.Change;

/** The items on both sides of a list or bag, as places. */
record ItemPlaces(Place holder, List<?> expected, List<?> actual, boolean ordered) {

  boolean equallyMany() {
    return expected.size() == actual.size();
  }

  Place pair(int expectedIndex, int actualIndex) {
    return holder.child(
        new Step.Item(actualIndex, ordered), expected.get(expectedIndex), actual.get(actualIndex));
  }

  /** Pairs the items of a change from its start, as far as both sides have any. */
  List<Place> pairs(Change change) {
    return Container.view(
        Math.min(change.expectedLength(), change.actualLength()),
        i -> pair(change.expectedStart() + i, change.actualStart() + i));
  }

  Place missing(int index) {
    return holder.child(new Step.Item(index, ordered), expected.get(index), Place.ABSENT);
  }

  Place unexpected(int index) {
    return holder.child(new Step.Item(index, ordered), Place.ABSENT, actual.get(index));
  }
}
