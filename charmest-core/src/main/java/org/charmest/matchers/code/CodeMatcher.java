package org.charmest.matchers.code;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.charmest.Code;
import org.charmest.matchers.custom.Mismatches;
import org.charmest.matchers.custom.Once;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * A matcher of what code does. All those in one assertion judge the same run, so the first of them
 * captures every channel that any of them reads.
 */
abstract class CodeMatcher extends BaseMatcher<Code> {

  private final Once<Run> runs = Once.shownForItsSubject();

  abstract boolean accepts(Run run);

  abstract void describeRefusal(Run run, Description mismatch);

  abstract void describeExpectation(Description description);

  /** The channel that this matcher reads, if any. */
  @Nullable Channel channel() {
    return null;
  }

  /** Whether this matcher asks for that exception. */
  boolean expects(Throwable thrown) {
    return false;
  }

  @Override
  public final boolean matches(@Nullable Object item) {
    if (item instanceof CodeProbe probe) {
      probe.markReached();
      return false;
    }
    return item instanceof Code code && accepts(runs.compute(code, () -> run(code)));
  }

  @Override
  public final void describeMismatch(@Nullable Object item, Description mismatch) {
    if (!(item instanceof Code code)) {
      Mismatches.wrongType(item, mismatch);
      mismatch.appendText(", not code to run");
    } else if (!(item instanceof CodeProbe)) {
      describeRefusal(runs.recall(code, () -> run(code)), mismatch);
    }
  }

  @Override
  public final void describeTo(Description description) {
    if (description instanceof CodeSurvey survey) {
      survey.add(this);
    } else {
      describeExpectation(description);
    }
  }

  private Run run(Code code) {
    List<CodeMatcher> readers = new ArrayList<>(CodeSurvey.ofCombinationsJudging(code));
    readers.add(this);
    Set<Channel> channels = EnumSet.noneOf(Channel.class);
    readers.stream().map(CodeMatcher::channel).filter(Objects::nonNull).forEach(channels::add);
    return Run.of(code, channels);
  }
}
