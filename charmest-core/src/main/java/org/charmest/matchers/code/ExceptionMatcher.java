package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** An exception of a type, with a message and a cause where those are given. */
final class ExceptionMatcher extends BaseMatcher<Throwable> {

  private final Class<?> type;
  private final @Nullable Matcher<?> message;
  private final @Nullable Matcher<?> cause;

  ExceptionMatcher(Class<?> type, @Nullable Matcher<?> message, @Nullable Matcher<?> cause) {
    this.type = requireNonNull(type, "type");
    this.message = message == null ? null : new MessageMatcher(message);
    this.cause = cause == null ? null : Untyped.of(cause);
  }

  @Override
  public boolean matches(@Nullable Object item) {
    if (!(item instanceof Throwable thrown)) {
      return Answer.undecided(this, item).give();
    }
    if (!type.isInstance(thrown)) {
      return false;
    }
    Answer answer =
        message == null ? Answer.ALL_OF_NOTHING : Answer.of(message, thrown.getMessage());
    if (cause != null && !answer.isMismatch()) {
      Answer ofCause = Answer.of(cause, thrown.getCause());
      // An exception with no cause plainly lacks the wanted one.
      answer =
          answer.and(
              ofCause.isUndecided() && thrown.getCause() == null ? Answer.MISMATCH : ofCause);
    }
    return answer.give();
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    if (item instanceof Throwable thrown && type.isInstance(thrown)) {
      if (message != null && !message.matches(thrown.getMessage())) {
        Facts.describeMismatchAt(
            "message", message, thrown.getMessage(), mismatch.appendText("message "));
        return;
      }
      if (cause != null) {
        Facts.describeMismatchAt("cause", cause, thrown.getCause(), mismatch.appendText("cause "));
        return;
      }
    }
    super.describeMismatch(item, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(type == Throwable.class ? "an exception" : type.getName());
    if (message != null) {
      description.appendText(" with message ").appendDescriptionOf(message);
    }
    if (cause != null) {
      description
          .appendText(message == null ? " with cause " : " and cause ")
          .appendDescriptionOf(cause);
    }
  }
}
