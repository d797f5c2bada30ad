package org.charmest.test.internal.run;

import static org.charmest.test.internal.report.EventText.joinPresent;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.internal.print.Escapes;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;

/** Counts an outcome against its test, reports it, and sees to it that no failure is lost. */
public final class OutcomeRecorder {
  private static final String STRAY =
      "this failed on a thread that belongs to no test; carry one over with currentScope()";

  private OutcomeRecorder() {}

  /** Reports an outcome that does not fail. */
  public static void pass(TestContext context, Outcome.Builder outcome, boolean numbered) {
    TestRun test = openTest(context);
    Outcome event = assign(outcome, test, numbered);
    if (test != null) {
      test.events().send(context, event);
      return;
    }
    AssertionError broken = EventDispatcher.send(context, event);
    if (broken != null) {
      throw broken;
    }
  }

  /**
   * Reports a failure or a throw. Throws its error if no test takes it, and either a framework runs
   * the code or no reporter is there to hear.
   *
   * @param error makes the error from the lines that say which check failed, and where
   */
  public static void fail(
      TestContext context,
      Outcome.Builder outcome,
      boolean numbered,
      Function<String, Throwable> error) {
    Throwable unclaimed = record(context, outcome, numbered, error);
    if (unclaimed != null) {
      throw Throws.rethrow(unclaimed);
    }
  }

  /** As {@link #fail}, but returns what that would throw. */
  public static @Nullable Throwable record(
      TestContext context,
      Outcome.Builder outcome,
      boolean numbered,
      Function<String, Throwable> error) {
    return record(context, outcome, numbered, error, new Throwable());
  }

  /** Records what no code caught on some thread, and returns it if no test takes it. */
  static @Nullable Throwable recordUncaught(
      TestContext context, Outcome.Builder outcome, Throwable failure) {
    return record(context, outcome, false, heading -> failure, failure);
  }

  private static @Nullable Throwable record(
      TestContext ofThread,
      Outcome.Builder outcome,
      boolean numbered,
      Function<String, Throwable> error,
      Throwable stack) {
    TestRun written =
        ofThread.test() == null && isUnwatched(ofThread) ? RunningTests.testOnStack(stack) : null;
    TestContext context = written == null ? ofThread : written.context();
    TestRun test = claim(context, stack);
    try {
      String remark = remark(context.test(), test);
      if (!remark.isEmpty()) {
        outcome.facts(
            DetailedFacts.joined(outcome.build().facts(), List.of(new Fact.Note(remark))));
      }
      TestContext home = test == null || test == context.test() ? context : test.context();
      Outcome event = assign(outcome, test, numbered);
      Throwable failure = withoutOwnFrames(error.apply(heading(event, test, remark)));
      Hooks.markReported(failure);
      boolean heard = EventDispatcher.isHeard(home);
      Outcome located = TestLine.addTo(event, failure);
      if (test != null) {
        test.failures().add(failure, heard);
        test.events().send(home, located);
        return null;
      }
      AssertionError broken = EventDispatcher.send(home, located);
      if (broken != null) {
        failure.addSuppressed(broken);
      }
      return broken != null || !heard || home.isUnderFramework() ? failure : null;
    } finally {
      if (test != null) {
        test.unclaim();
      }
    }
  }

  /** Makes an error that says what the outcome says, for a failure that no matcher explains. */
  public static Function<String, Throwable> error(Outcome outcome, @Nullable Throwable cause) {
    String threw =
        outcome.thrown().map(it -> "threw " + (cause == null ? it.stackTrace() : it)).orElse("");
    String facts = outcome.facts().isEmpty() ? "" : "\n\n" + Verdict.layOut(outcome.facts());
    return heading -> {
      String text = joinPresent("\n", heading, EventText.account(outcome), threw);
      return TestErrors.failure(
          Escapes.forTerminal(text.replace(System.lineSeparator(), "\n")) + facts, cause);
    };
  }

  /** Makes the stack trace of one of our errors begin in the user's code. */
  public static <T extends Throwable> T withoutOwnFrames(T error) {
    if (error instanceof AssertionError) {
      error.setStackTrace(
          Stream.of(error.getStackTrace())
              .dropWhile(frame -> isOwn(frame.getClassName()))
              .toArray(StackTraceElement[]::new));
    }
    return error;
  }

  private static boolean isOwn(String className) {
    return className.startsWith("org.charmest.test.internal.")
        || className.equals("org.charmest.test.Testing");
  }

  private static @Nullable TestRun openTest(TestContext context) {
    TestRun test = context.test();
    while (test != null && !test.isOpen()) {
      test = test.parent();
    }
    return test;
  }

  /** The test that takes a failure, and that does not end before it has. */
  static @Nullable TestRun claim(TestContext context, Throwable stack) {
    for (TestRun test = context.test(); test != null; test = test.parent()) {
      if (test.claim()) {
        return test;
      }
    }
    TestRun any = isUnwatched(context) ? RunningTests.anyUnderFramework(stack) : null;
    return any != null && any.claim() ? any : null;
  }

  /**
   * Whether what this thread throws may reach nobody, so that the framework would pass the test.
   */
  private static boolean isUnwatched(TestContext context) {
    return context.buffer() == null && !ThreadKind.isCalledByFramework();
  }

  private static String remark(@Nullable TestRun own, @Nullable TestRun taker) {
    if (own == taker) {
      return "";
    }
    return own == null ? STRAY : "this failed after its test had ended: " + own.id();
  }

  private static Outcome assign(Outcome.Builder outcome, @Nullable TestRun test, boolean numbered) {
    if (test != null) {
      outcome.test(test.id()).number(numbered ? test.nextNumber() : 0);
    }
    return outcome.build();
  }

  private static String heading(Outcome outcome, @Nullable TestRun test, String remark) {
    // JUnit shows the name of its own test.
    String name = test != null && test.role() == TestRun.Role.CASE ? test.id().toString() : "";
    String place = outcome.source().map(source -> "at " + source).orElse("");
    return Escapes.forTerminal(
        joinPresent(
            "\n",
            joinPresent(": ", name, EventText.shownLabel(outcome)),
            joinPresent(" ", outcome.expression(), place),
            remark));
  }
}
