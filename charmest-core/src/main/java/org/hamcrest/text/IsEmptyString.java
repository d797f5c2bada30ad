package org.hamcrest.text;

import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.core.AnyOf;
import org.hamcrest.core.IsNull;
import org.jspecify.annotations.Nullable;

/** Matches the empty string. */
public final class IsEmptyString extends TypeSafeMatcher<String> {

  private static final IsEmptyString EMPTY = new IsEmptyString();
  private static final Matcher<@Nullable String> EMPTY_OR_NULL = new AnyOf<>(new IsNull<>(), EMPTY);

  private IsEmptyString() {
    super(String.class);
  }

  @Override
  public boolean matchesSafely(String item) {
    return item.isEmpty();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an empty string");
  }

  /**
   * An older name.
   *
   * @deprecated use {@code emptyString}
   */
  @Deprecated
  public static Matcher<String> isEmptyString() {
    return EMPTY;
  }

  /** Matches the empty string. */
  public static Matcher<String> emptyString() {
    return EMPTY;
  }

  /**
   * An older name.
   *
   * @deprecated use {@code emptyOrNullString}
   */
  @Deprecated
  public static Matcher<@Nullable String> isEmptyOrNullString() {
    return EMPTY_OR_NULL;
  }

  /** Matches null or the empty string. */
  public static Matcher<@Nullable String> emptyOrNullString() {
    return EMPTY_OR_NULL;
  }
}
