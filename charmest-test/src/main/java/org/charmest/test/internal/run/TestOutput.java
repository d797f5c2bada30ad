package org.charmest.test.internal.run;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.output.StandardStream;
import org.charmest.internal.output.StreamCapture;
import org.charmest.internal.print.Counts;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;

/** The capturing and checking of one test's output. */
public final class TestOutput {
  private static final String LABEL = "output";

  /** The most characters that are kept. */
  private static final int LIMIT = 1_000_000;

  private final List<OutputRule> checks = new ArrayList<>();
  private boolean checksAreInherited;
  private volatile @Nullable StreamCapture capture;

  TestOutput() {}

  /** Applies the rule of the test case, annotation or default, which the body may replace. */
  synchronized void start(@Nullable OutputRule rule) {
    if (capture == null) {
      apply(rule == null ? OutputRule.byDefault() : rule);
      checksAreInherited = true;
    }
  }

  /** Captures from now on if the rule says so, and adds its check to those of the test itself. */
  public synchronized void apply(OutputRule rule) {
    if (checksAreInherited) {
      checks.clear();
      checksAreInherited = false;
    }
    if (rule.matcher() != null) {
      checks.add(rule);
    }
    if (rule.captures() && capture == null) {
      capture = StreamCapture.ofTest(this::ownsCurrentThread, LIMIT, TestOutput::alsoCaptures);
    }
  }

  private boolean ownsCurrentThread() {
    StreamCapture own = capture;
    return own != null && own == TestContext.captureOfThread();
  }

  /** A check of what such a stream captured would pass by mistake if we hid the output from it. */
  private static boolean alsoCaptures(PrintStream stream) {
    return !RunningTests.isConsole(stream)
        || stream.getClass().getName().startsWith("org.springframework.boot.test.");
  }

  @Nullable StreamCapture capture() {
    return capture;
  }

  synchronized boolean isChecked() {
    return !checks.isEmpty();
  }

  /** Ends the capture, checks it if asked to, and returns it. */
  Event.Output finish(TestContext context, boolean check) {
    StreamCapture ended;
    List<OutputRule> rules;
    synchronized (this) {
      ended = capture;
      capture = null;
      rules = check ? List.copyOf(checks) : List.of();
    }
    if (ended == null) {
      return Event.Output.NONE;
    }
    ended.close();
    if (ended.overflowed() && !rules.isEmpty()) {
      String limit = Counts.of(LIMIT, "character");
      Outcome.Builder failure =
          Outcome.builder(Outcome.Kind.FAILURE)
              .label(LABEL)
              .message("the test printed more than " + limit + ", which is too much to check");
      OutcomeRecorder.fail(context, failure, true, OutcomeRecorder.error(failure.build(), null));
    } else {
      for (OutputRule rule : rules) {
        new Expectation(context, rule.matcher(), LABEL, rule.place()).checkValue(ended.text());
      }
    }
    return new Event.Output(ended.rawText(StandardStream.OUT), ended.rawText(StandardStream.ERR));
  }
}
