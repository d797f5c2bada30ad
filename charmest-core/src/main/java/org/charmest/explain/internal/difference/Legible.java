package org.charmest.explain.internal.difference;

import org.jspecify.annotations.Nullable;

/** The former name of {@link FieldPrinter}. */
public final class Legible {
  private Legible() {}

  /** See {@link FieldPrinter#of}. */
  public static @Nullable Object of(@Nullable Object value) {
    return FieldPrinter.of(value);
  }
}
