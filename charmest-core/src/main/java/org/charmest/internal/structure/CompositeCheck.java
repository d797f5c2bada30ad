package org.charmest.internal.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two values with parts are the same. It returns the parts to compare one at a time
 * instead of recursing, so deep values cannot overflow the stack.
 */
abstract class CompositeCheck {

  private boolean passed;

  /**
   * Returns the next place to decide, or null once {@link #passed} is known.
   *
   * @param same the verdict on the place last returned; true on the first call
   */
  abstract @Nullable Place next(boolean same);

  final boolean passed() {
    return passed;
  }

  final @Nullable Place finish(boolean passed) {
    this.passed = passed;
    return null;
  }

  static CompositeCheck of(Model model, Place place, Shape shape) {
    if (shape instanceof Shape.Parts parts) {
      return new Every(parts.parts());
    }
    if (shape instanceof Shape.Sequence sequence) {
      return new InOrder(place, sequence);
    }
    if (shape instanceof Shape.Bag bag) {
      return new UnorderedCheck(model, place, bag);
    }
    return new PatternCheck(place, (Shape.Template) shape);
  }

  private static final class Every extends CompositeCheck {
    private final List<Place> parts;
    private int index;

    Every(List<Place> parts) {
      this.parts = parts;
    }

    @Override
    @Nullable Place next(boolean same) {
      return same && index < parts.size() ? parts.get(index++) : finish(same);
    }
  }

  private static final class InOrder extends CompositeCheck {
    private final ItemPlaces items;
    private int index;

    InOrder(Place place, Shape.Sequence sequence) {
      this.items = new ItemPlaces(place, sequence.expected(), sequence.actual(), true);
    }

    @Override
    @Nullable Place next(boolean same) {
      if (!same || !items.equallyMany()) {
        return finish(false);
      }
      return index < items.actual().size() ? items.pair(index, index++) : finish(true);
    }
  }
}
