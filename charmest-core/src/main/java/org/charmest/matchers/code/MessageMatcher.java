package org.charmest.matchers.code;

import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.charmest.matchers.custom.OfType;
import org.charmest.matchers.object.ClassName;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.object.HasToString;
import org.jspecify.annotations.Nullable;

/**
 * Guards a matcher of an exception's message. The compiler accepts there many a matcher that was
 * meant for the exception itself, and under {@code not} that one would always pass.
 */
final class MessageMatcher extends BaseMatcher<@Nullable Object> {

  private static final String NOT_THE_EXCEPTION =
      "the matcher gets the exception's message, not the exception; to match the exception, use throwingException(type, matcher)";

  private final Matcher<?> matcher;

  MessageMatcher(Matcher<?> matcher) {
    this.matcher = Untyped.of(matcher);
  }

  @Override
  public boolean matches(@Nullable Object message) {
    // A null message would hide a wrong matcher, as Hamcrest's matchers call null a mismatch.
    return MatcherParts.find(matcher, MessageMatcher::isMeantForTheException).isEmpty()
        ? matcher.matches(message)
        : Answer.undecided(() -> NOT_THE_EXCEPTION).give();
  }

  private static boolean isMeantForTheException(Matcher<?> part) {
    BuiltInKind kind = BuiltInKind.of(part);
    if (kind == BuiltInKind.INSTANCE_OF) {
      return !part.matches("");
    }
    if (kind == BuiltInKind.HAS_PROPERTY) {
      return Answer.of(Untyped.of(part), "").isUndecided();
    }
    return part instanceof ExceptionMatcher
        || part instanceof ClassName<?>
        || part instanceof HasToString<?>
        || (part instanceof OfType<?> typed && !typed.admits(String.class))
        || MatcherParts.of(part).values().stream().anyMatch(Throwable.class::isInstance);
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
