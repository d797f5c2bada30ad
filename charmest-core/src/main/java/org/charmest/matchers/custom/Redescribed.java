package org.charmest.matchers.custom;

import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.judge.Answer;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** A composition of other matchers, under a description that reads better than theirs. */
public final class Redescribed<T extends @Nullable Object> extends BaseMatcher<T> {

  private final Matcher<?> matcher;
  private final SelfDescribing expectation;

  public Redescribed(Matcher<?> matcher, SelfDescribing expectation) {
    this.matcher = matcher;
    this.expectation = expectation;
  }

  @Override
  public boolean matches(@Nullable Object item) {
    Answer answer = Answer.of(matcher, item);
    // The reason would otherwise show the inner matcher's description.
    boolean refusedThisItem =
        answer.reason() instanceof Answer.Reason.Refusal refusal && refusal.matcher() == matcher;
    return (refusedThisItem ? Answer.undecided(this, item) : answer).give();
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    matcher.describeMismatch(item, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    if (!MatcherParts.reveal(matcher, description)) {
      expectation.describeTo(description);
    }
  }
}
