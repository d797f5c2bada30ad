package org.charmest;

/**
 * Code under test: a lambda that may throw anything, as matched by {@code throwing} and its kin.
 *
 * <pre>{@code
 * assertThat(() -> Integer.parseInt("x"), throwing(NumberFormatException.class));
 * }</pre>
 */
@FunctionalInterface
public interface Code {

  /** Runs the code. */
  void run() throws Throwable;
}
