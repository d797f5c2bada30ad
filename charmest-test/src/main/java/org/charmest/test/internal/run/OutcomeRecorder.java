package org.charmest.test.internal.run;

import static org.charmest.test.internal.report.EventText.joinPresent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.internal.print.Escapes;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Counts an outcome against its test, reports it, and sees to it that no failure is lost. */
public final class OutcomeRecorder {
  private static final String STRAY =
      "this failed on a thread that belongs to no test; carry one over with currentScope()";

  private OutcomeRecorder() {}

  /** Reports an outcome that does not fail. */
  public static void pass(TestContext context, Outcome.Builder outcome, boolean numbered) {
    TestRun test = openTest(context);
    AssertionError broken = EventDispatcher.send(context, assign(outcome, test, numbered));
    if (broken != null) {
      if (test == null) {
        throw broken;
      }
      test.reporterBroke(broken);
    }
  }

  /**
   * Reports a failure or a throw. Throws its error if no test takes it, and either JUnit runs the
   * code or no reporter is there to hear.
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
    TestRun test = claim(context);
    try {
      String remark = remark(context.test(), test);
      if (!remark.isEmpty()) {
        List<Fact> facts = new ArrayList<>(outcome.build().facts());
        facts.add(new Fact.Note(remark));
        outcome.facts(facts);
      }
      TestContext home = test == null || test == context.test() ? context : test.context();
      Outcome event = assign(outcome, test, numbered);
      Throwable failure = withoutOwnFrames(error.apply(heading(event, test, remark)));
      Hooks.markReported(failure);
      boolean heard = EventDispatcher.isHeard(home);
      AssertionError broken = EventDispatcher.send(home, event);
      if (test != null) {
        test.failures().add(failure, heard);
        if (broken != null) {
          test.reporterBroke(broken);
        }
        return null;
      }
      if (broken != null) {
        failure.addSuppressed(broken);
      }
      return broken != null || !heard || home.isUnderJUnit() ? failure : null;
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
      return new AssertionFailedError(Escapes.forTerminal(text) + facts, cause);
    };
  }

  /** Makes the stack trace of one of our errors begin in the user's code. */
  private static Throwable withoutOwnFrames(Throwable error) {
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
  static @Nullable TestRun claim(TestContext context) {
    for (TestRun test = context.test(); test != null; test = test.parent()) {
      if (test.claim()) {
        return test;
      }
    }
    // Nobody may be listening to what this thread throws, and JUnit would pass.
    if (context.recorder() == null && !ThreadKind.isCalledByJUnit()) {
      TestRun any = RunningTests.anyUnderJUnit();
      return any != null && any.claim() ? any : null;
    }
    return null;
  }

  private static String remark(@Nullable TestRun own, @Nullable TestRun taker) {
    if (own == taker) {
      return "";
    }
    return own == null ? STRAY : "this failed after its test had ended: " + own.id();
  }

  private static Outcome assign(Outcome.Builder outcome, @Nullable TestRun test, boolean numbered) {
    if (test != null) {
      test.announce();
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
            joinPresent(": ", name, outcome.label()),
            joinPresent(" ", outcome.expression(), place),
            remark));
  }
}
