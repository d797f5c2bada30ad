package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** How failures of tables, JSON and XML print their values and count their differences. */
public final class Wording {

  private static final int PRINTED_LENGTH = 40;
  private static final String PLAIN_TEXT = "[ -~]{0,35}";

  private Wording() {}

  /** Prints a value briefly, with quotes around text only. */
  public static String print(@Nullable Object value) {
    if (value == null) {
      return "(empty)";
    }
    if (value instanceof BigDecimal number) {
      return Decimals.print(number);
    }
    boolean plain =
        value instanceof Number
            || value instanceof Boolean
            || value instanceof Temporal
            || value instanceof Placeholder;
    return plain ? value.toString() : Values.brief(value, PRINTED_LENGTH);
  }

  /** Whether these are texts that {@link #print} cuts, or in which a character could hide. */
  public static boolean needCloserLook(@Nullable Object one, @Nullable Object other) {
    return one instanceof String text
        && other instanceof String otherText
        && !(text.matches(PLAIN_TEXT) && otherText.matches(PLAIN_TEXT));
  }

  /**
   * Says "was actual, not expected". Long texts are shown from just before their first difference.
   */
  public static String wasNot(String expected, String actual) {
    int common = 0;
    while (common < Math.min(expected.length(), actual.length())
        && expected.charAt(common) == actual.charAt(common)) {
      common++;
    }
    int start =
        common < PRINTED_LENGTH / 2 ? 0 : actual.offsetByCodePoints(common, -PRINTED_LENGTH / 4);
    String cut = start == 0 ? "" : "…";
    return "was "
        + cut
        + print(actual.substring(start))
        + ", not "
        + cut
        + print(expected.substring(start));
  }

  /** Adds what was expected, for another library that prints only the mismatch and no facts. */
  public static void addExpectedUnlessFactsShow(Matcher<?> matcher, Description mismatch) {
    if (!Facts.of(mismatch).wanted()) {
      mismatch.appendText("; expected ").appendDescriptionOf(matcher);
    }
  }

  /** What follows the first of so many differences. */
  public static String andMore(long differences) {
    return differences > 1 ? " (and " + Counts.of(differences - 1, "more difference") + ")" : "";
  }
}
