package org.charmest.matchers.code;

import org.hamcrest.Description;

/** Code that ends normally. */
final class NotThrowing extends CodeMatcher {

  @Override
  boolean accepts(Run run) {
    return run.thrown() == null;
  }

  @Override
  void describeRefusal(Run run, Description mismatch) {
    run.describeEnding(mismatch);
  }

  @Override
  void describeExpectation(Description description) {
    description.appendText("code throwing nothing");
  }
}
