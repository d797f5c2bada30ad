package org.charmest.matchers.custom;

import java.util.function.Function;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Reads a value out of an item, and hands it to another matcher. */
public final class DerivedMatcher<T> extends TypedMatcher<T> {

  private final String expectation;
  private final String name;
  private final String path;
  private final Function<? super T, Reading> reader;
  private final Matcher<?> matcher;

  private DerivedMatcher(
      Class<?> type,
      String expectation,
      String name,
      String path,
      Function<? super T, Reading> reader,
      @Nullable Object expected) {
    super(type);
    this.expectation = expectation;
    this.name = name;
    this.path = path;
    this.reader = reader;
    this.matcher = Arguments.asPartMatcher(expected);
  }

  /**
   * Matches the item in another form, such as in lower case.
   *
   * @param expectation what precedes the other matcher's description
   * @param name what precedes its mismatch
   * @param expected a matcher or a value
   */
  public static <T> Matcher<T> ofForm(
      Class<?> type,
      String expectation,
      String name,
      Function<? super T, Reading> reader,
      @Nullable Object expected) {
    return new DerivedMatcher<>(type, expectation, name, "", reader, expected);
  }

  /** The same matcher, except that null and a value of another type are undecided. */
  public static <T> Matcher<T> guarding(Class<?> type, Matcher<?> matcher) {
    return ofForm(type, "", "", Reading::of, matcher);
  }

  /** Like {@link #ofForm}, for a part of the item, whose facts are filed under its name. */
  public static <T> Matcher<T> ofPart(
      Class<?> type,
      String expectation,
      String name,
      Function<? super T, Reading> reader,
      @Nullable Object expected) {
    return new DerivedMatcher<>(type, expectation, name + " ", name, reader, expected);
  }

  /** Like {@link #ofPart}, for the item of an iterable at an index. */
  public static <T> Matcher<T> ofItem(
      int index, Function<? super T, Reading> reader, @Nullable Object expected) {
    String name = "item " + index + ": ";
    return new DerivedMatcher<>(
        Iterable.class, "an iterable with " + name, name, "[" + index + "]", reader, expected);
  }

  @Override
  protected boolean matchesSafely(T item) {
    Reading reading = reader.apply(item);
    if (reading instanceof Reading.Refusal refusal) {
      return !refusal.certain() && cannotJudge(item);
    }
    return matcher.matches(((Reading.Value) reading).value());
  }

  @Override
  protected void describeMismatchSafely(T item, Description mismatch) {
    Reading reading = reader.apply(item);
    if (reading instanceof Reading.Refusal refusal) {
      refusal.reason().accept(mismatch);
      return;
    }
    Object value = ((Reading.Value) reading).value();
    mismatch.appendText(name);
    if (path.isEmpty()) {
      matcher.describeMismatch(value, mismatch);
    } else {
      Facts.describeMismatchAt(path, matcher, value, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(expectation).appendDescriptionOf(matcher);
  }
}
