package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** A matcher made from a predicate, which never sees null. */
public final class PredicateMatcher<T> extends TypedMatcher<T> {

  private final String expectation;
  private final Predicate<? super T> predicate;

  public PredicateMatcher(String expectation, Predicate<? super T> predicate) {
    super(Object.class);
    this.expectation = Arguments.requireText(expectation, "description");
    this.predicate = requireNonNull(predicate, "predicate");
  }

  @Override
  protected boolean matchesSafely(T item) {
    try {
      return predicate.test(item);
    } catch (ClassCastException failedCast) {
      return cannotJudge(item);
    }
  }

  @Override
  @SuppressWarnings("ReturnValueIgnored") // It is asked again only to see whether a cast fails.
  protected void describeMismatchSafely(T item, Description mismatch) {
    try {
      predicate.test(item);
      mismatch.appendText("was ").appendValue(item);
    } catch (ClassCastException failedCast) {
      Mismatches.castFailed(item, failedCast, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(expectation);
  }
}
