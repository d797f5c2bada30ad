package org.charmest.matchers.number;

import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Null or NaN. */
public final class NullOrNaN extends BaseMatcher<@Nullable Object> {

  @Override
  public boolean matches(@Nullable Object item) {
    return item == null || ExactNumbers.isNaN(item);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("null or NaN");
  }
}
