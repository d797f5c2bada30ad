package org.charmest.runner.ui;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.charmest.test.internal.report.EventCodec;
import org.jspecify.annotations.Nullable;

/**
 * The lines of the latest run, and of the earlier runs whose results a page still shows as old.
 * Each page reads them at its own pace, so none can slow a run.
 */
final class Journal {
  static final String RESET = EventCodec.kind("reset").toString();
  static final String NEXT_RUN = EventCodec.kind("nextRun").toString();
  static final String COMPLETE = EventCodec.kind("complete").toString();
  static final int LINES_IN_BATCH = 2_000;

  private static final class RunLines {
    final List<String> lines = new ArrayList<>();
    Set<String> finishedTests = Set.of();
    boolean isComplete;
  }

  private final List<RunLines> runs = new ArrayList<>(List.of(new RunLines()));

  /** Forgets every line, and has the pages do the same. */
  synchronized void reset() {
    runs.clear();
    runs.add(new RunLines());
    notifyAll();
  }

  /** Begins a run, and forgets the runs whose results have all been replaced. */
  synchronized void startRun() {
    Set<String> replaced = new HashSet<>();
    boolean allReplaced = false;
    int latest = runs.size() - 1;
    for (int i = latest; i >= 0; i--) {
      RunLines run = runs.get(i);
      boolean hasOwnResults = replaced.addAll(run.finishedTests) || run.isComplete;
      // A page may still be reading the latest.
      if (i < latest && (allReplaced || !hasOwnResults)) {
        runs.remove(i);
      }
      allReplaced |= run.isComplete;
    }
    runs.add(new RunLines());
    add(NEXT_RUN);
  }

  /**
   * Notes the ids of the tests that the latest run has run, and whether those are all there are.
   */
  synchronized void finishRun(Set<String> tests, boolean isComplete) {
    latest().finishedTests = Set.copyOf(tests);
    latest().isComplete = isComplete;
    if (isComplete) {
      add(COMPLETE);
    }
  }

  synchronized void add(String line) {
    latest().lines.add(line);
    notifyAll();
  }

  private RunLines latest() {
    return runs.get(runs.size() - 1);
  }

  /** A reader that begins with the oldest run that is kept. */
  Reader reader() {
    return new Reader();
  }

  /** One page's place in the journal. */
  final class Reader {
    private @Nullable RunLines reading;
    private int position;

    /** The next lines, or none if none come in time. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only gives no lines.
    List<String> next(Duration patience) throws InterruptedException {
      synchronized (Journal.this) {
        if (latest().equals(reading) && position == latest().lines.size()) {
          Journal.this.wait(patience.toMillis());
        }
        List<String> batch = new ArrayList<>();
        int index = runs.indexOf(reading);
        if (index < 0) {
          batch.add(RESET);
        }
        for (RunLines run : runs.subList(Math.max(0, index), runs.size())) {
          int from = run.equals(reading) ? position : 0;
          reading = run;
          position = Math.min(run.lines.size(), from + LINES_IN_BATCH - batch.size());
          batch.addAll(run.lines.subList(from, position));
          if (batch.size() == LINES_IN_BATCH) {
            break;
          }
        }
        return batch;
      }
    }
  }
}
