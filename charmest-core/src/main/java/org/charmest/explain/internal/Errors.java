package org.charmest.explain.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.charmest.internal.settings.MessageMode;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/** Makes the errors that assertions throw. */
public final class Errors {
  private static volatile boolean lacksOpenTest;

  private static volatile @Nullable Consumer<AssertionError> observer;

  private Errors() {}

  /** Shows each error from now on to the test framework, on the thread that made it. */
  public static void showTo(Consumer<AssertionError> framework) {
    observer = framework;
  }

  /** A plain error, whose stack trace begins in the caller's code. */
  public static AssertionError plain(@Nullable String message) {
    return shown(withoutOwnFrames(new AssertionError(message)));
  }

  static AssertionError create(
      String message, @Nullable Throwable cause, @Nullable Compared compared) {
    AssertionError error = compared == null ? null : withDiffView(message, compared);
    if (error == null) {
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
    return shown(withoutOwnFrames(error));
  }

  private static AssertionError shown(AssertionError error) {
    Consumer<AssertionError> framework = observer;
    if (framework != null) {
      framework.accept(error);
    }
    return error;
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
          "org.charmest.explain.internal.Failure",
          "org.charmest.explain.internal.Errors",
          "org.charmest.explain.internal.Errors$OpenTest" ->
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
      return ValueWrapper.create(value, Compared.text(value));
    }
  }
}
