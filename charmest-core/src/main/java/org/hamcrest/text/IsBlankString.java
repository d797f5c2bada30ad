package org.hamcrest.text;

import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.core.AnyOf;
import org.hamcrest.core.IsNull;
import org.jspecify.annotations.Nullable;

/** Matches a string of nothing but ASCII white space. */
public final class IsBlankString extends TypeSafeMatcher<String> {

  private static final IsBlankString BLANK = new IsBlankString();
  private static final Matcher<@Nullable String> BLANK_OR_NULL = new AnyOf<>(new IsNull<>(), BLANK);

  private IsBlankString() {
    super(String.class);
  }

  @Override
  public boolean matchesSafely(String item) {
    for (int i = 0; i < item.length(); i++) {
      if (" \t\n\u000B\f\r".indexOf(item.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a blank string");
  }

  /** Matches a string of nothing but ASCII white space. */
  public static Matcher<String> blankString() {
    return BLANK;
  }

  /** Matches null, or a string of nothing but ASCII white space. */
  public static Matcher<@Nullable String> blankOrNullString() {
    return BLANK_OR_NULL;
  }
}
