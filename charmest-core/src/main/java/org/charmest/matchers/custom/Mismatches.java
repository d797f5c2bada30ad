package org.charmest.matchers.custom;

import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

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

  /** Shows an exception and makes it the failure's cause. */
  public static void threw(Throwable thrown, Description mismatch) {
    mismatch.appendText("threw ").appendValue(thrown);
    Facts.of(mismatch).cause(thrown);
  }
}
