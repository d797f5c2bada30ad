package org.charmest.test.report;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/**
 * Something that happened in a test run.
 *
 * <p>Events never change, and their text is raw: whoever shows it must escape it. Later releases
 * may add kinds of event.
 */
public sealed interface Event
    permits Event.RunStarted, Event.RunFinished, Event.TestStarted, Event.TestFinished, Outcome {

  /**
   * A run began.
   *
   * @param time when
   */
  record RunStarted(Instant time) implements Event {
    /** Rejects null. */
    public RunStarted {
      Objects.requireNonNull(time, "time");
    }
  }

  /**
   * A run ended, which is when reporters write their files.
   *
   * @param duration how long it took
   */
  record RunFinished(Duration duration) implements Event {
    /** Rejects null. */
    public RunFinished {
      Objects.requireNonNull(duration, "duration");
    }
  }

  /**
   * A test began.
   *
   * @param test which
   */
  record TestStarted(TestId test) implements Event {
    /** Rejects null. */
    public TestStarted {
      Objects.requireNonNull(test, "test");
    }
  }

  /**
   * A test ended. Why it failed or was skipped is in the outcomes that came before.
   *
   * @param test which
   * @param status how it went, with the tests nested in it
   * @param duration how long it took
   * @param output what it printed, where that was captured
   */
  record TestFinished(TestId test, Status status, Duration duration, Output output)
      implements Event {
    /** Rejects null. */
    public TestFinished {
      Objects.requireNonNull(test, "test");
      Objects.requireNonNull(status, "status");
      Objects.requireNonNull(duration, "duration");
      Objects.requireNonNull(output, "output");
    }
  }

  /** How a test went. */
  enum Status {
    /** Nothing failed or threw. */
    PASSED,
    /** Something failed or threw. */
    FAILED,
    /** It did not run, or an assumption stopped it. */
    SKIPPED
  }

  /**
   * What a test printed.
   *
   * @param out its standard output
   * @param err its standard error
   */
  record Output(String out, String err) {
    /** Nothing was printed, or nothing captured. */
    public static final Output NONE = new Output("", "");

    /** Rejects null. */
    public Output {
      Objects.requireNonNull(out, "out");
      Objects.requireNonNull(err, "err");
    }
  }
}
