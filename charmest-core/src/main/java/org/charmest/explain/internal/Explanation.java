package org.charmest.explain.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.charmest.explain.Fact;

/**
 * The parts of a failed assertion's message, for a reporter that is handed only the error.
 *
 * <p>They are kept beside the error, whose class and serial form are Hamcrest's. They are all text,
 * so they cannot keep the error or a user's value alive.
 *
 * @param reason what the user put first
 * @param expected the matcher's description
 * @param actual the value, printed
 * @param mismatch the mismatch text
 * @param facts what else is known
 */
public record Explanation(
    String reason, String expected, String actual, String mismatch, List<Fact> facts) {

  private static final Map<Throwable, Explanation> OF_ERROR =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static volatile boolean wanted;

  /** From now on, keeps an explanation for as long as its error lives. Until then it is free. */
  public static void startKeeping() {
    wanted = true;
  }

  /** The explanation of an error that an assertion made. */
  public static Optional<Explanation> of(Throwable error) {
    return Optional.ofNullable(OF_ERROR.get(error));
  }

  static boolean isWanted() {
    return wanted;
  }

  void keepFor(AssertionError error) {
    OF_ERROR.put(error, this);
  }
}
