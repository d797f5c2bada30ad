package org.charmest;

import org.jspecify.annotations.Nullable;

/**
 * Turns text into a value, or throws to reject it: what {@code parsedBy} and {@code rejectedBy}
 * call.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface Parser<T extends @Nullable Object> {

  /** Parses the text. */
  T parse(String text) throws Exception;
}
