package org.charmest.test.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;

/**
 * Turns events into the lines that the page reads.
 *
 * <p>A loop can have a million outcomes in one test, so those past a limit are only counted.
 */
public final class PageFeed implements Reporter {
  static final int LISTED_FAILURES = 1_000;
  static final int LISTED_OTHERS = 100;

  /** One test's outcomes so far. Failures have room of their own, which nothing else can take. */
  private static final class Heard {
    long failures;
    long others;

    boolean admits(Outcome outcome) {
      return outcome.kind().fails() ? ++failures <= LISTED_FAILURES : ++others <= LISTED_OTHERS;
    }

    long unlisted() {
      return Math.max(0, failures - LISTED_FAILURES) + Math.max(0, others - LISTED_OTHERS);
    }
  }

  private final EventCodec codec = new EventCodec();
  private final Map<Optional<TestId>, Heard> heard = new LinkedHashMap<>();
  private final Consumer<String> lines;

  /** Sends lines to a consumer, one at a time and in order. */
  public PageFeed(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public synchronized void report(Event event) {
    if (event instanceof Outcome outcome
        && !heard.computeIfAbsent(outcome.test(), unused -> new Heard()).admits(outcome)) {
      return;
    }
    if (event instanceof Event.TestFinished finished) {
      Optional<TestId> test = Optional.of(finished.test());
      Optional.ofNullable(heard.remove(test)).ifPresent(outcomes -> sendUnlisted(test, outcomes));
    } else if (event instanceof Event.RunFinished) {
      heard.forEach(this::sendUnlisted);
      heard.clear();
    }
    lines.accept(codec.encode(event));
  }

  private void sendUnlisted(Optional<TestId> test, Heard outcomes) {
    if (outcomes.unlisted() > 0) {
      Json line = EventCodec.kind("unlisted").with("count", outcomes.unlisted());
      test.ifPresent(id -> line.with("test", codec.encodeTest(id)));
      lines.accept(line.toString());
    }
  }
}
