package org.charmest.internal.settings;

import org.jspecify.annotations.Nullable;

/** The value of {@code charmest.messages}. */
public enum MessageMode {
  /** Hamcrest's text and the facts, within the cap. */
  DEFAULT,
  /** Hamcrest's text alone. */
  CLASSIC,
  /** Hamcrest's text and the facts, with no cap. */
  FULL;

  /** The name of the system property. */
  public static final String PROPERTY = "charmest.messages";

  /** Reads the property, taking an unknown value for the default. */
  public static MessageMode current() {
    MessageMode mode = named(System.getProperty(PROPERTY, ""));
    return mode == null ? DEFAULT : mode;
  }

  /** Throws if the property holds an unknown value. */
  public static void requireKnown() {
    String value = System.getProperty(PROPERTY, "");
    if (named(value) == null) {
      throw new IllegalArgumentException(
          "The system property "
              + PROPERTY
              + " is \""
              + value
              + "\", but must be default, classic or full");
    }
  }

  private static @Nullable MessageMode named(String value) {
    return switch (value) {
      case "", "default" -> DEFAULT;
      case "classic" -> CLASSIC;
      case "full" -> FULL;
      default -> null;
    };
  }
}
