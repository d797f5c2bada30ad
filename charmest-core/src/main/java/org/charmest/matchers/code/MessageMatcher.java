package org.charmest.matchers.code;

import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Guards a matcher of an exception's message. The compiler accepts there many a matcher that was
 * meant for the exception itself, and under {@code not} that one would always pass.
 */
final class MessageMatcher extends BaseMatcher<@Nullable Object> {

  private static final String NOT_THE_EXCEPTION =
      "the matcher gets the exception's message, not the exception; to match the exception, use throwing(ofType(type, matcher))";

  private final Matcher<?> matcher;

  private MessageMatcher(Matcher<?> matcher) {
    this.matcher = Untyped.of(matcher);
  }

  static Matcher<?> of(Matcher<?> matcher) {
    return MatcherParts.isEqualTo(matcher) ? matcher : new MessageMatcher(matcher);
  }

  @Override
  public boolean matches(@Nullable Object message) {
    // A null message would hide a wrong matcher, as Hamcrest's matchers call null a mismatch.
    boolean meantForException =
        MatcherParts.find(matcher, MessageMatcher::looksAtTheClass).stream()
            .anyMatch(part -> !takesStrings(part));
    return meantForException
        ? Answer.undecided(() -> NOT_THE_EXCEPTION).give()
        : matcher.matches(message);
  }

  private static boolean looksAtTheClass(Matcher<?> part) {
    BuiltInKind kind = BuiltInKind.of(part);
    return kind == BuiltInKind.INSTANCE_OF
        || kind == BuiltInKind.HAS_PROPERTY
        || part instanceof ExceptionMatcher;
  }

  private static boolean takesStrings(Matcher<?> part) {
    Answer answer = Answer.of(Untyped.of(part), "");
    return BuiltInKind.of(part) == BuiltInKind.INSTANCE_OF
        ? answer.isMatch()
        : !answer.isUndecided();
  }

  @Override
  public void describeMismatch(@Nullable Object message, Description mismatch) {
    matcher.describeMismatch(message, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }
}
