package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.internal.Crash;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Matches how long code took or what it wrote, provided it threw nothing that was not asked for.
 */
final class Effect extends CodeMatcher {

  private final @Nullable Channel channel;
  private final Matcher<?> matcher;

  /** With no channel, the effect is the elapsed time. */
  Effect(@Nullable Channel channel, Object expected) {
    this.channel = channel;
    this.matcher = Arguments.asMatcher(requireNonNull(expected, "expected"));
  }

  @Override
  @Nullable Channel channel() {
    return channel;
  }

  @Override
  boolean accepts(Run run) {
    Throwable crash = crash(run);
    if (crash != null) {
      throw new Crash(crash);
    }
    return matcher.matches(effect(run));
  }

  private static @Nullable Throwable crash(Run run) {
    Throwable thrown = run.thrown();
    return thrown == null
            || CodeSurvey.ofCombinationsJudging(run.code()).stream()
                .anyMatch(other -> other.expects(thrown))
        ? null
        : thrown;
  }

  private Object effect(Run run) {
    if (channel == null) {
      return run.elapsed();
    }
    String text = run.output().get(channel);
    if (text == null) {
      throw new IllegalStateException(
          "The code had already run for another matcher, without "
              + channel.title()
              + " being captured. Combine the matchers of one piece of code with allOf or anyOf.");
    }
    return text;
  }

  @Override
  void describeRefusal(Run run, Description mismatch) {
    Throwable crash = crash(run);
    if (crash != null) {
      Mismatches.threw(crash, mismatch);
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
