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
 * <p>A loop can pass a million times in one test, so successes past a limit are only counted.
 */
public final class PageFeed implements Reporter {
  static final int LISTED_SUCCESSES = 100;

  private final EventCodec codec = new EventCodec();
  private final Map<Optional<TestId>, Long> successes = new LinkedHashMap<>();
  private final Consumer<String> lines;

  /** Sends lines to a consumer, one at a time and in order. */
  public PageFeed(Consumer<String> lines) {
    this.lines = lines;
  }

  @Override
  public synchronized void report(Event event) {
    if (event instanceof Outcome outcome
        && outcome.kind() == Outcome.Kind.SUCCESS
        && successes.merge(outcome.test(), 1L, Long::sum) > LISTED_SUCCESSES) {
      return;
    }
    if (event instanceof Event.TestFinished finished) {
      Optional<TestId> test = Optional.of(finished.test());
      sendUnlisted(test, successes.getOrDefault(test, 0L));
      successes.remove(test);
    } else if (event instanceof Event.RunFinished) {
      successes.forEach(this::sendUnlisted);
      successes.clear();
    }
    lines.accept(codec.encode(event));
  }

  private void sendUnlisted(Optional<TestId> test, long count) {
    if (count > LISTED_SUCCESSES) {
      Json line = EventCodec.kind("unlisted").with("count", count - LISTED_SUCCESSES);
      test.ifPresent(id -> line.with("test", codec.encodeTest(id)));
      lines.accept(line.toString());
    }
  }
}
