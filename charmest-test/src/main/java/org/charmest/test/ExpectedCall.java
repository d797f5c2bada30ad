package org.charmest.test;

import org.jspecify.annotations.Nullable;

/**
 * A call in the queue of a {@link MockFunction}. Each method changes this call and returns it. Do
 * not implement this interface.
 */
public interface ExpectedCall {

  /** Answers the call with a value, and leaves the mock's body out. */
  ExpectedCall returning(@Nullable Object value);

  /** Answers the call with an exception, which must be unchecked or declared by the method. */
  ExpectedCall throwing(Throwable thrown);

  /** Expects the call exactly so many times in a row. */
  ExpectedCall times(int count);
}
