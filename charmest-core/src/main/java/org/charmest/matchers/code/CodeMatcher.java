package org.charmest.matchers.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.charmest.Code;
import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.builtin.search.Combination;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A matcher of what code does. All those in one assertion judge the same run, so the first of them
 * captures every channel that any of them reads.
 */
abstract class CodeMatcher extends BaseMatcher<Code> implements CodeProbe.RunsCode {

  private final RememberedResult<CodeRun> runs = new RememberedResult<>(CodeRun.class);

  abstract boolean accepts(CodeRun run);

  abstract void describeRefusal(CodeRun run, Description mismatch);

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
    if (!(item instanceof Code code)) {
      return Answer.undecided(this, item).give();
    }
    return accepts(runs.compute(code, () -> run(code), () -> standsTwiceBeside(code)));
  }

  @Override
  public final void describeMismatch(@Nullable Object item, Description mismatch) {
    if (!(item instanceof Code code)) {
      TypedMatcher.describeWrongType(item, mismatch);
      mismatch.appendText(", not code to run");
    } else if (!(item instanceof CodeProbe)) {
      describeRefusal(runs.recall(code, () -> run(code)), mismatch);
    }
  }

  @Override
  public final void describeTo(Description description) {
    if (!MatcherParts.reveal(this, description)) {
      describeExpectation(description);
    }
  }

  /** The code matchers in the combinations that judge this code in the assertion under way. */
  static List<CodeMatcher> judging(Code code) {
    List<CodeMatcher> found = new ArrayList<>();
    combinations(code)
        .forEach(
            whole ->
                MatcherParts.find(whole, CodeMatcher.class::isInstance)
                    .forEach(part -> found.add((CodeMatcher) part)));
    return found;
  }

  private boolean standsTwiceBeside(Code code) {
    return combinations(code).stream()
        .anyMatch(whole -> Collections.frequency(CodeProbe.codeMatchersIn(whole), this) > 1);
  }

  private static Set<Matcher<?>> combinations(Code code) {
    return AssertionState.within(state -> Combination.judging(state, code));
  }

  private CodeRun run(Code code) {
    List<CodeMatcher> readers = judging(code);
    readers.add(this);
    Set<Channel> channels = EnumSet.noneOf(Channel.class);
    readers.stream().map(CodeMatcher::channel).filter(Objects::nonNull).forEach(channels::add);
    return CodeRun.of(code, channels);
  }
}
