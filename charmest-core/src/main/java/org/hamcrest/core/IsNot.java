package org.hamcrest.core;

import java.util.concurrent.atomic.AtomicBoolean;
import org.charmest.builtin.explain.NegationFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Answer;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches what another matcher does not. What that one cannot judge fails here too. */
public class IsNot<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Matcher<T> matcher;

  // Hamcrest never asks the matcher again for a mismatch text, so we do only where it may be
  // needed.
  private final AtomicBoolean wasUndecided = new AtomicBoolean();

  /** Inverts the matcher. */
  public IsNot(Matcher<T> matcher) {
    this.matcher = MatcherArguments.orNullValue(matcher);
  }

  @Override
  public boolean matches(@Nullable Object arg) {
    Answer answer = Answer.of(matcher, arg);
    if (answer.isUndecided()) {
      wasUndecided.set(true);
    }
    return answer.negate().give();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("not ").appendDescriptionOf(matcher);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    super.describeMismatch(item, description);
    if (!FactCollector.collects(description) && wasUndecided.get()) {
      NegationFacts.describeUndecided(matcher, item, description);
    } else if (!wasUndecided.get() || !Answer.of(matcher, item).isUndecided()) {
      FactCollector.addFacts(description, facts -> NegationFacts.addTo(facts, matcher, item));
    }
  }

  /** Matches what the matcher does not. */
  public static <T extends @Nullable Object> Matcher<T> not(Matcher<T> matcher) {
    return new IsNot<>(matcher);
  }

  /** Matches an unequal value. */
  public static <T extends @Nullable Object> Matcher<T> not(T value) {
    return new IsNot<>(new IsEqual<>(value));
  }
}
