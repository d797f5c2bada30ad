package org.charmest.runner.ui;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.charmest.test.internal.report.EventCodec;

/** The lines of the latest run, which each page reads at its own pace, so none can slow a run. */
final class Journal {
  static final String RESET = EventCodec.kind("reset").toString();
  static final int LINES_IN_BATCH = 2_000;

  private List<String> lines = new ArrayList<>(List.of(RESET));

  /** Forgets every line, and has the pages do the same. */
  synchronized void reset() {
    lines = new ArrayList<>();
    add(RESET);
  }

  synchronized void add(String line) {
    lines.add(line);
    notifyAll();
  }

  /** A reader that begins at the start of the latest run. */
  Reader reader() {
    return new Reader();
  }

  /** One page's place in the journal. */
  final class Reader {
    private List<String> reading = List.of();
    private int position;

    /** The next lines, or none if none come in time. */
    @SuppressWarnings({"ReferenceEquality", "WaitNotInLoop"}) // Waking early only gives no lines.
    List<String> next(Duration patience) throws InterruptedException {
      synchronized (Journal.this) {
        if (reading == lines && position == lines.size()) {
          Journal.this.wait(patience.toMillis());
        }
        int from = reading == lines ? position : 0;
        reading = lines;
        position = Math.min(lines.size(), from + LINES_IN_BATCH);
        return List.copyOf(lines.subList(from, position));
      }
    }
  }
}
