package org.charmest.matchers.custom;

import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** Mismatch wording that several matchers share. */
public final class Mismatches {

  private Mismatches() {}

  /**
   * Says that a cast failed in a lambda. Its parameter's type is erased, so nothing tells an item
   * of a wrong type from a fault inside it.
   */
  public static void castFailed(Object item, ClassCastException failure, Description mismatch) {
    TypedMatcher.describeWrongType(item, mismatch);
    mismatch.appendText(", on which a cast failed");
    Facts.of(mismatch).cause(failure);
  }

  /**
   * Writes a matcher's mismatch about a value that the test cannot see, such as a future's result.
   * The value comes first, unless the mismatch starts with it anyway.
   */
  public static void describeShowingValue(
      Matcher<?> matcher, @Nullable Object value, Description mismatch) {
    FactCollector collector = FactCollector.in(mismatch);
    String text =
        collector == null
            ? plainMismatch(matcher, value)
            : collector.explain(matcher, value).mismatch();
    if (!text.startsWith("was ")) {
      mismatch.appendText("was ").appendValue(value).appendText(": ");
    }
    matcher.describeMismatch(value, mismatch);
  }

  private static String plainMismatch(Matcher<?> matcher, @Nullable Object value) {
    Description text = new StringDescription();
    matcher.describeMismatch(value, text);
    return text.toString();
  }

  /** Shows an exception and makes it the failure's cause. */
  public static void threw(Throwable thrown, Description mismatch) {
    mismatch.appendText("threw ").appendValue(thrown);
    Facts.of(mismatch).cause(thrown);
  }
}
