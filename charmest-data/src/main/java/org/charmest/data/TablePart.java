package org.charmest.data;

import java.util.function.Function;
import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches a table or a row by one part of it, which may be absent. */
final class TablePart<T> extends TypeSafeMatcher<T> {

  /** What a reader gives in place of a part that is not there. */
  record Absent(String reason) {}

  private final String owner;
  private final String part;
  private final Function<T, @Nullable Object> reader;
  private final Matcher<?> matcher;

  TablePart(
      Class<? super T> type,
      String owner,
      String part,
      Function<T, @Nullable Object> reader,
      Matcher<?> matcher) {
    super(type);
    this.owner = owner;
    this.part = part;
    this.reader = reader;
    this.matcher = matcher;
  }

  @Override
  protected boolean matchesSafely(T whole) {
    Object value = reader.apply(whole);
    return !(value instanceof Absent) && matcher.matches(value);
  }

  @Override
  protected void describeMismatchSafely(T whole, Description mismatch) {
    Object value = reader.apply(whole);
    if (value instanceof Absent absent) {
      mismatch.appendText("had " + absent.reason());
    } else {
      mismatch.appendText(part + " ");
      Facts.describeMismatchAt(part, matcher, value, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(owner + " with " + part + " ").appendDescriptionOf(matcher);
  }
}
