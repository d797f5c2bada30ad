package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.Facts;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Code that throws what a matcher accepts. */
final class Throwing extends CodeMatcher {

  private final Matcher<?> exception;

  Throwing(Matcher<?> exception) {
    this.exception = requireNonNull(exception, "exception");
  }

  @Override
  boolean expects(Throwable thrown) {
    return exception.matches(thrown);
  }

  @Override
  boolean accepts(Run run) {
    Throwable thrown = run.thrown();
    return thrown != null && expects(thrown);
  }

  @Override
  void describeRefusal(Run run, Description mismatch) {
    Throwable thrown = run.thrown();
    if (thrown == null || expects(thrown)) {
      run.describeEnding(mismatch);
    } else {
      Facts.of(mismatch).cause(thrown);
      exception.describeMismatch(thrown, mismatch.appendText("the exception "));
    }
  }

  @Override
  void describeExpectation(Description description) {
    description.appendText("code throwing ").appendDescriptionOf(exception);
  }
}
