package org.charmest.matchers.custom;

import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Mismatch wording that several matchers share. */
public final class Mismatches {

  private Mismatches() {}

  /** Says that an item is null or of a wrong type, in the words of {@code TypeSafeMatcher}. */
  public static void wrongType(@Nullable Object item, Description mismatch) {
    if (item == null) {
      mismatch.appendText("was null");
    } else {
      mismatch
          .appendText("was a " + item.getClass().getName() + " (")
          .appendValue(item)
          .appendText(")");
    }
  }

  /** Shows an exception and makes it the failure's cause. */
  public static void threw(Throwable thrown, Description mismatch) {
    mismatch.appendText("threw ").appendValue(thrown);
    Facts.of(mismatch).cause(thrown);
  }

  /**
   * Whether a lambda refused the item itself for its type. A lambda's parameter type is erased, so
   * the failed cast is the only sign; a cast of anything else is a fault in the lambda.
   */
  static boolean isWrongType(Object item, RuntimeException thrown) {
    if (!(thrown instanceof ClassCastException)) {
      return false;
    }
    String message = thrown.getMessage();
    // In hot code the JVM throws a shared exception that has neither message nor stack trace.
    return message == null
        ? thrown.getStackTrace().length == 0
        : message.contains("class " + item.getClass().getName() + " cannot be cast");
  }
}
