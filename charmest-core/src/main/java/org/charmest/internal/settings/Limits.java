package org.charmest.internal.settings;

import java.util.function.Supplier;

/** How much a failure message shows. */
public final class Limits {
  private static final int VALUE_WIDTH_ON_PAGE = 10_000;

  // Limits are read deep inside matchers and printers, which have no parameter to carry them.
  private static final ThreadLocal<Integer> SHOWN_ON_PAGE = new ThreadLocal<>();

  private Limits() {}

  /** Runs a step with the limits of the browser page, which has more room than a message. */
  public static <T> T widened(int shown, Supplier<T> step) {
    SHOWN_ON_PAGE.set(shown);
    try {
      return step.get();
    } finally {
      SHOWN_ON_PAGE.remove();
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
    Integer onPage = SHOWN_ON_PAGE.get();
    if (!capped()) {
      return Integer.MAX_VALUE;
    }
    return onPage == null ? 10 : onPage;
  }

  /** About how many characters one value in a fact may take. */
  public static int valueWidth() {
    if (!capped()) {
      return Integer.MAX_VALUE;
    }
    return SHOWN_ON_PAGE.get() == null ? 120 : VALUE_WIDTH_ON_PAGE;
  }
}
