package org.charmest.internal.settings;

/** How much a failure message shows. */
public final class Limits {
  private Limits() {}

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
    return capped() ? 10 : Integer.MAX_VALUE;
  }

  /** About how many characters one value in a fact may take. */
  public static int valueWidth() {
    return capped() ? 120 : Integer.MAX_VALUE;
  }
}
