package org.charmest.matchers.custom;

import java.util.function.Consumer;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** What came of reading a value out of an item: the value, or why there is none. */
public sealed interface Reading {

  /** The value that was read. */
  record Value(@Nullable Object value) implements Reading {}

  /**
   * No value.
   *
   * @param reason writes the mismatch
   * @param certain whether the item plainly has none, rather than could not be read
   */
  record Refusal(Consumer<Description> reason, boolean certain) implements Reading {}

  static Reading of(@Nullable Object value) {
    return new Value(value);
  }

  /** The item plainly has no such value, which is a mismatch. */
  static Reading absent(Consumer<Description> reason) {
    return new Refusal(reason, true);
  }

  /** The item could not be read, which leaves the matcher undecided. */
  static Reading unreadable(Consumer<Description> reason) {
    return new Refusal(reason, false);
  }
}
