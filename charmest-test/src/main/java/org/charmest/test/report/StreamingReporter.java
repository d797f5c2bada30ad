package org.charmest.test.report;

import java.util.function.Consumer;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.internal.report.Palette;
import org.charmest.test.internal.reporter.TestCounter;

/**
 * Prints each failure, throw and skip as it happens, and the counts when the run ends. See {@link
 * Reporters#streaming()}.
 */
public final class StreamingReporter implements Reporter {
  private final TestCounter tally = new TestCounter();
  private final Consumer<String> out;
  private final Palette palette;
  private final boolean showsSkips;

  StreamingReporter(Consumer<String> out, Palette palette, boolean showsSkips) {
    this.out = out;
    this.palette = palette;
    this.showsSkips = showsSkips;
  }

  /** A new reporter like this one that counts skips but does not print them. */
  public StreamingReporter ignoringSkips() {
    return new StreamingReporter(out, palette, false);
  }

  /** A new reporter like this one that uses colour or does not, whatever it prints to. */
  public StreamingReporter withColor(boolean color) {
    return new StreamingReporter(out, color ? Palette.COLOR : Palette.PLAIN, showsSkips);
  }

  @Override
  public synchronized void report(Event event) {
    tally.add(event).forEach(this::print);
    if (event instanceof Outcome outcome) {
      if (outcome.kind().fails() || (showsSkips && outcome.kind() == Outcome.Kind.SKIP)) {
        print(outcome);
      }
    } else if (event instanceof Event.RunFinished) {
      TestCounts counts = tally.counts();
      String line = counts.toString();
      write((counts.failed() > 0 ? palette.red(line) : palette.green(line)) + "\n");
    }
  }

  @Override
  public boolean wantsSuccessDetails() {
    return false;
  }

  private void print(Outcome outcome) {
    write(EventText.describe(outcome, palette) + "\n\n");
  }

  private void write(String text) {
    out.accept(text.replace("\n", System.lineSeparator()));
  }
}
