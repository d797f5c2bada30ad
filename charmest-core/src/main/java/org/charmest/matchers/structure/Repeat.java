package org.charmest.matchers.structure;

import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Shape.Arity;
import org.jspecify.annotations.Nullable;

/** A position in a pattern that need not stand for exactly one item. */
public final class Repeat {

  final Arity arity;
  final @Nullable Object pattern;

  private Repeat(Arity arity, @Nullable Object pattern) {
    this.arity = arity;
    this.pattern = pattern;
  }

  /** A run of any items. */
  public static Repeat anyItems() {
    return new Repeat(Arity.ANY, null);
  }

  /** An item like this pattern, or none. */
  public static Repeat optional(@Nullable Object pattern) {
    return new Repeat(Arity.AT_MOST_ONE, pattern);
  }

  @Override
  public String toString() {
    return arity == Arity.ANY ? "anyItems()" : "optional(" + Values.brief(pattern) + ")";
  }
}
