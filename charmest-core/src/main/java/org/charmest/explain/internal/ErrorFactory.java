package org.charmest.explain.internal;

import java.io.Serializable;
import java.util.Arrays;
import org.charmest.Code;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.MessageMode;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/** The last step of a failing assertion: makes the error that it throws. */
public final class ErrorFactory {
  private static volatile boolean lacksOpenTest;

  private ErrorFactory() {}

  /** A plain error, whose stack trace begins in the caller's code. */
  public static AssertionError plain(@Nullable String message) {
    return withoutOwnFrames(new AssertionError(message));
  }

  /** The error of a failed assertion. */
  public static AssertionError create(@Nullable String reason, Failure failure) {
    String message = reason + failure.message();
    Throwable cause = failure.cause();
    AssertionError error =
        failure.compared() == null ? null : withDiffView(message, failure.compared());
    if (cause != null && !Serialization.works(cause)) {
      error = new Serialization.ErrorWithLocalCause(message);
    } else if (error == null) {
      error = new AssertionError(message);
    }
    if (cause != null) {
      error.initCause(cause);
    }
    try {
      MessageMode.requireKnown();
    } catch (IllegalArgumentException unknownMode) {
      unknownMode.addSuppressed(withoutOwnFrames(error));
      throw unknownMode;
    }
    if (Explanation.isWanted()) {
      String actual = failure.value() instanceof Code ? "" : Values.brief(failure.value());
      new Explanation(
              reason == null ? "" : reason,
              failure.expected(),
              actual,
              failure.mismatch(),
              failure.facts())
          .keepFor(error);
    }
    return withoutOwnFrames(error);
  }

  private static @Nullable AssertionError withDiffView(String message, Compared compared) {
    try {
      return lacksOpenTest ? null : OpenTest.error(message, compared);
    } catch (NoClassDefFoundError | IllegalAccessError absent) {
      lacksOpenTest = true;
      return null;
    } catch (Throwable unprintable) {
      return null;
    }
  }

  private static AssertionError withoutOwnFrames(AssertionError error) {
    StackTraceElement[] frames = error.getStackTrace();
    int first = 0;
    while (first < frames.length && isOwn(frames[first].getClassName())) {
      first++;
    }
    error.setStackTrace(Arrays.copyOfRange(frames, first, frames.length));
    return error;
  }

  private static boolean isOwn(String className) {
    return switch (className) {
      case "org.hamcrest.MatcherAssert",
          "org.charmest.explain.Verdict",
          "org.charmest.explain.internal.AssertionJudge",
          "org.charmest.explain.internal.ErrorFactory",
          "org.charmest.explain.internal.ErrorFactory$OpenTest" ->
          true;
      default -> false;
    };
  }

  /** A class of its own, which fails to load where opentest4j is absent. */
  private static final class OpenTest {
    static AssertionError error(String message, Compared compared) {
      Compared bounded = compared.bounded();
      return new AssertionFailedError(message, wrap(bounded.expected()), wrap(bounded.actual()));
    }

    private static ValueWrapper wrap(@Nullable Object value) {
      // A wrapper takes along whatever calls itself serializable, such as a list of what is not.
      String text = Compared.text(value);
      return ValueWrapper.create(
          value instanceof Serializable && !Serialization.works(value) ? text : value, text);
    }
  }
}
