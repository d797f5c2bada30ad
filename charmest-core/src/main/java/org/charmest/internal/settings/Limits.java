package org.charmest.internal.settings;

import java.util.function.Supplier;

/** How much a failure message shows. */
public final class Limits {
  private static final int SHOWN_ON_PAGE = 1_000;
  private static final int VALUE_WIDTH_ON_PAGE = 10_000;

  // Limits are read deep inside matchers and printers, which have no parameter to carry them.
  private static final ThreadLocal<Boolean> WIDENED = new ThreadLocal<>();

  private Limits() {}

  /** Runs a step with the limits of the browser page, which has more room than a message. */
  public static <T> T widened(Supplier<T> step) {
    WIDENED.set(true);
    try {
      return step.get();
    } finally {
      WIDENED.remove();
    }
  }

  /** Whether messages are kept to one screen. */
  public static boolean capped() {
    return MessageMode.current() == MessageMode.DEFAULT;
  }

  /** The most characters of a message, the user's reason aside. */
  public static int messageLength() {
    return 4_000;
  }

  /** How many entries of one list of differences to show. */
  public static int shown() {
    return limit(10, SHOWN_ON_PAGE);
  }

  /** About how many characters one value in a fact may take. */
  public static int valueWidth() {
    return limit(120, VALUE_WIDTH_ON_PAGE);
  }

  private static int limit(int inMessage, int onPage) {
    if (!capped()) {
      return Integer.MAX_VALUE;
    }
    return WIDENED.get() == null ? inMessage : onPage;
  }
}
