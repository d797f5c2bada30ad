package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Code that throws what a matcher accepts. */
final class Throwing extends CodeMatcher {

  private final Matcher<?> exception;

  Throwing(Matcher<?> exception) {
    this.exception = Untyped.of(requireNonNull(exception, "exception"));
  }

  @Override
  boolean expects(Throwable thrown) {
    return Answer.of(exception, thrown).passes();
  }

  @Override
  boolean accepts(CodeRun run) {
    Throwable thrown = run.thrown();
    return thrown != null && exception.matches(thrown);
  }

  @Override
  void describeRefusal(CodeRun run, Description mismatch) {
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
