package org.charmest.matchers.platform;

import static java.util.Objects.requireNonNull;

import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.explain.judge.Answer;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Stands in for a matcher without evaluating it. */
public final class Skipped<T extends @Nullable Object> extends BaseMatcher<T> {

  /** What the check that was not made counts as. */
  public enum Outcome {
    SKIP,
    SUCCESS,
    FAILURE
  }

  private final Matcher<?> matcher;
  private final String reason;
  private final Outcome outcome;

  public Skipped(Matcher<?> matcher, String reason, Outcome outcome) {
    this.matcher = requireNonNull(matcher, "matcher");
    this.reason = Arguments.requireText(reason, "reason");
    this.outcome = outcome;
  }

  @Override
  public boolean matches(@Nullable Object item) {
    if (item instanceof CodeProbe probe) {
      // Code that is meant for a skipped matcher must stay unevaluated too.
      probe.passThrough(matcher);
    }
    if (outcome == Outcome.SKIP) {
      return Answer.skipped(reason).give();
    }
    return outcome != Outcome.FAILURE;
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    mismatch.appendText("was not checked");
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher).appendText(" (skipped: " + reason + ")");
  }
}
