package org.charmest.matchers.custom;

import java.util.function.Consumer;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** What came of reading a value out of an item: the value, or why there is none. */
public sealed interface Reading {

  /** The value that was read. */
  record Value(@Nullable Object value) implements Reading {}

  /** Writes the mismatch of an item that has no such value. */
  record Refusal(Consumer<Description> reason) implements Reading {}

  static Reading of(@Nullable Object value) {
    return new Value(value);
  }

  static Reading refused(Consumer<Description> reason) {
    return new Refusal(reason);
  }
}
