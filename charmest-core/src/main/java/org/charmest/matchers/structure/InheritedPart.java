package org.charmest.matchers.structure;

import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * Stands for what a value has besides its fields, such as the items that it inherits from a list.
 *
 * @param shape how that part of the two values compares
 */
record InheritedPart(@Nullable Object owner, Shape shape) {

  /** A shape that needs both the one given and these further parts to be the same. */
  static Shape combine(Place place, Shape shape, List<Place> further) {
    List<Place> parts = new ArrayList<>();
    if (shape instanceof Shape.Parts more) {
      parts.addAll(more.parts());
    } else if (!(shape instanceof Shape.Same)) {
      parts.add(
          place.child(
              new Step.Content(),
              new InheritedPart(place.expected(), shape),
              new InheritedPart(place.actual(), shape)));
    }
    parts.addAll(further);
    return new Shape.Parts(parts);
  }

  @Override
  public String toString() {
    return Values.brief(owner);
  }
}
