package org.hamcrest.core;

import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches every value. */
public class IsAnything<T extends @Nullable Object> extends BaseMatcher<T> {
  private final String message;

  /** Describes itself as "ANYTHING". */
  public IsAnything() {
    this("ANYTHING");
  }

  /** Describes itself with the message. */
  public IsAnything(String message) {
    this.message = message;
  }

  @Override
  public boolean matches(@Nullable Object o) {
    return true;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(message);
  }

  /** Matches every value. */
  public static Matcher<Object> anything() {
    return new IsAnything<>();
  }

  /** Matches every value, under this description. */
  public static Matcher<Object> anything(String description) {
    return new IsAnything<>(description);
  }
}
