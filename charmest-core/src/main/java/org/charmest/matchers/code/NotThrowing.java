package org.charmest.matchers.code;

import org.hamcrest.Description;

/** Code that ends normally. */
final class NotThrowing extends CodeMatcher {

  @Override
  boolean accepts(CodeRun run) {
    return run.thrown() == null;
  }

  @Override
  void describeRefusal(CodeRun run, Description mismatch) {
    run.describeEnding(mismatch);
  }

  @Override
  void describeExpectation(Description description) {
    description.appendText("code throwing nothing");
  }
}
