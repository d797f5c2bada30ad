package org.charmest.test.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.print.Counts;
import org.charmest.test.internal.output.Capture;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;

/** The capturing and checking of one test's output. */
public final class TestOutput {
  private static final String LABEL = "output";

  private final List<OutputRule> checks = new ArrayList<>();
  private boolean checksAreInherited;
  private volatile @Nullable Capture capture;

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
      capture = new Capture(TestContext::captureOfThread);
    }
  }

  @Nullable Capture capture() {
    return capture;
  }

  synchronized boolean isChecked() {
    return !checks.isEmpty();
  }

  /** Ends the capture, checks it if asked to, and returns it. */
  Event.Output finish(TestContext context, boolean check) {
    Capture ended;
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
      String limit = Counts.of(Capture.LIMIT, "character");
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
    return ended.output();
  }
}
