package org.charmest.internal.structure;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Model} makes of the two values at a place: a verdict, or the parts on which the
 * verdict depends. Lists must have random access.
 */
public sealed interface Shape {

  /** The values are the same. */
  Shape SAME = new Same();

  /** The values differ, and showing them says why. */
  Shape DIFFERENT = new Different(null, SAME);

  /** {@link #SAME} or {@link #DIFFERENT}. */
  static Shape of(boolean same) {
    return same ? SAME : DIFFERENT;
  }

  /** See {@link #SAME}. */
  record Same() implements Shape {}

  /**
   * The values differ.
   *
   * @param reason whatever the model wants back in {@link Mismatch.Changed}
   * @param opener called only if the place is explained; see {@link #inside}
   */
  record Different(@Nullable Object reason, Supplier<Shape> opener) implements Shape {

    /** For an inside that is at hand. */
    public Different(@Nullable Object reason, Shape inside) {
      this(reason, () -> inside);
    }

    /** Where to look for the differences. If none is there, the place itself is reported. */
    public Shape inside() {
      return opener.get();
    }
  }

  /**
   * There is no telling whether the values are the same.
   *
   * @param reason whatever the model wants back in {@link Mismatch.Changed}
   * @param detail whatever the caller of {@link Comparison#decide} wants back
   */
  record Undecided(Object reason, @Nullable Object detail) implements Shape {

    /** With no detail. */
    public Undecided(Object reason) {
      this(reason, null);
    }
  }

  /** Each part, a {@link Place#child} that may be absent on one side, must be the same. */
  record Parts(List<Place> parts) implements Shape {}

  /** The items must be the same, in order. */
  record Sequence(List<?> expected, List<?> actual) implements Shape {}

  /** The items must pair off, in any order. */
  record Bag(List<?> expected, List<?> actual) implements Shape {}

  /** The items must be the same in order, where each expected item has its own arity. */
  record Template(List<?> expected, List<Arity> arities, List<?> actual) implements Shape {}

  /** How many actual items an expected item stands for. */
  enum Arity {
    ONE,
    AT_MOST_ONE,
    /** Any number of items, whatever they are. */
    ANY
  }
}
