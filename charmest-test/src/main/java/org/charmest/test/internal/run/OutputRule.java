package org.charmest.test.internal.run;

import java.util.Locale;
import org.charmest.test.internal.source.CallSite;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * What is to become of a test's output.
 *
 * @param captures whether it is kept from the real streams
 * @param matcher what it must match, if anything
 * @param place where that was asked for
 */
public record OutputRule(boolean captures, @Nullable Matcher<?> matcher, CallSite place) {
  /** Leaves output alone. */
  public static final OutputRule LEAVE = new OutputRule(false, null, CallSite.UNKNOWN);

  /** Captures output and checks nothing. */
  public static final OutputRule DISCARD = new OutputRule(true, null, CallSite.UNKNOWN);

  /** Captures output, which must be empty. */
  public static final OutputRule CHECK =
      new OutputRule(true, Matching.asMatcher(""), CallSite.UNKNOWN);

  private static final String PROPERTY = "charmest.output";

  /** Captures output, which must match what the calling code asks. */
  public static OutputRule matching(Object matcherOrText) {
    return new OutputRule(true, Matching.asMatcher(matcherOrText), CallSite.ofCaller());
  }

  /** The rule for tests that have none of their own. */
  static OutputRule byDefault() {
    String value = System.getProperty(PROPERTY, "leave");
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "leave" -> LEAVE;
      case "discard" -> DISCARD;
      case "check" -> CHECK;
      default ->
          throw new IllegalArgumentException(
              PROPERTY + " must be leave, discard or check, but is \"" + value + "\"");
    };
  }
}
