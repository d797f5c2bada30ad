package org.charmest.internal.structure;

import org.jspecify.annotations.Nullable;

/** Tells the {@link Comparison} what values are made of. A model never recurses into parts. */
@FunctionalInterface
public interface Model {

  /** Looks one level deep at a place where both sides have a value. */
  Shape inspect(Place place);

  /** Whether a place does not count, even if one side lacks it. A list's length always counts. */
  default boolean ignores(Place place) {
    return false;
  }

  /**
   * A hash of an item of the list or bag at {@code holder}. Items that can be the same must have
   * equal fingerprints; the more the others differ, the closer to linear pairing becomes. It may
   * throw for an item that it cannot read.
   */
  default int fingerprint(@Nullable Object item, Place holder) {
    return 0;
  }
}
