package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Predicate;
import org.hamcrest.Description;
import org.hamcrest.TypeSafeMatcher;

/** A matcher made from a predicate, which never sees null. */
public final class PredicateMatcher<T> extends TypeSafeMatcher<T> {

  private final String expectation;
  private final Predicate<? super T> predicate;

  public PredicateMatcher(String expectation, Predicate<? super T> predicate) {
    super(Object.class);
    this.expectation = Arguments.requireText(expectation, "description");
    this.predicate = requireNonNull(predicate, "predicate");
  }

  @Override
  protected boolean matchesSafely(T item) {
    return test(item).orElse(false);
  }

  @Override
  protected void describeMismatchSafely(T item, Description mismatch) {
    if (test(item).isPresent()) {
      mismatch.appendText("was ").appendValue(item);
    } else {
      Mismatches.wrongType(item, mismatch);
    }
  }

  /** The predicate's answer, or none for an item of a wrong type. */
  private Optional<Boolean> test(T item) {
    try {
      return Optional.of(predicate.test(item));
    } catch (ClassCastException e) {
      if (Mismatches.isWrongType(item, e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(expectation);
  }
}
