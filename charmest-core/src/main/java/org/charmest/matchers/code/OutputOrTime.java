package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches how long code took or what it wrote, provided it threw nothing that was not asked for.
 */
final class OutputOrTime extends CodeMatcher {

  private final @Nullable Channel channel;
  private final Matcher<?> matcher;

  /** With no channel, the effect is the elapsed time. */
  OutputOrTime(@Nullable Channel channel, Object expected) {
    this.channel = channel;
    this.matcher = Arguments.asPartMatcher(requireNonNull(expected, "expected"));
  }

  @Override
  @Nullable Channel channel() {
    return channel;
  }

  @Override
  boolean accepts(CodeRun run) {
    return (crash(run) != null || !wasCaptured(run))
        ? Answer.undecided(this, run.code()).give()
        : matcher.matches(effect(run));
  }

  private static @Nullable Throwable crash(CodeRun run) {
    Throwable thrown = run.thrown();
    return thrown == null || judging(run.code()).stream().anyMatch(other -> other.expects(thrown))
        ? null
        : thrown;
  }

  private boolean wasCaptured(CodeRun run) {
    return channel == null || run.output().containsKey(channel);
  }

  private Object effect(CodeRun run) {
    return channel == null ? run.elapsed() : requireNonNull(run.output().get(channel));
  }

  @Override
  void describeRefusal(CodeRun run, Description mismatch) {
    Throwable crash = crash(run);
    if (crash != null) {
      Mismatches.threw(crash, mismatch);
    } else if (!wasCaptured(run)) {
      mismatch.appendText(
          "had already run for another matcher, without "
              + requireNonNull(channel).title()
              + " being captured");
      Facts.of(mismatch).hint("combine the matchers of one piece of code with allOf or anyOf");
    } else {
      mismatch.appendText(channel == null ? "the elapsed time " : "the output ");
      matcher.describeMismatch(effect(run), mismatch);
    }
  }

  @Override
  void describeExpectation(Description description) {
    description
        .appendText(channel == null ? "code taking " : "code writing to " + channel.title() + " ")
        .appendDescriptionOf(matcher);
  }
}
