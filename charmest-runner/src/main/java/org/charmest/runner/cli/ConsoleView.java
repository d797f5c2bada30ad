package org.charmest.runner.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.charmest.internal.print.Escapes;
import org.charmest.runner.session.RunListener;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.internal.report.Palette;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.TestId;
import picocli.CommandLine;

/** Shows runs: with a line of progress on a terminal, and a line for each test elsewhere. */
final class ConsoleView implements RunListener {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J\u001b[3J";
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";
  private static final int MOST_NAMES = 20;
  private static final String OUTSIDE_TESTS = "(outside any test)";

  private final PrintWriter out;
  private final PrintWriter err;
  private final Palette palette;
  private final boolean terminal;
  private final List<String> failed = new ArrayList<>();
  private int found;
  private int ended;
  private boolean showsProgress;
  private boolean midLine;
  private boolean watching;

  ConsoleView(PrintWriter out, PrintWriter err, Palette palette, boolean terminal) {
    this.out = out;
    this.err = err;
    this.palette = palette;
    this.terminal = terminal;
  }

  static ConsoleView of(CommandLine command) {
    boolean terminal = Palette.isTerminal() && !"dumb".equals(System.getenv("TERM"));
    return new ConsoleView(
        command.getOut(), command.getErr(), Palette.ofStandardOutput(), terminal);
  }

  @Override
  public synchronized void runStarted(Selection selection) {
    failed.clear();
    found = 0;
    ended = 0;
    progress("Compiling");
  }

  @Override
  public synchronized void notice(String text) {
    if (terminal) {
      progress(palette.dim(Escapes.visible(text)));
    } else {
      line(err, Escapes.visible(text) + "...");
    }
  }

  @Override
  public synchronized void warning(String text) {
    line(err, palette.yellow(Escapes.visible(text)));
  }

  @Override
  public synchronized void testsFound(int count) {
    found += count;
  }

  @Override
  public synchronized void output(String text) {
    eraseProgress();
    String safe = Escapes.terminalCodes(text.replace("\r\n", "\n"));
    out.print(safe.replace("\n", System.lineSeparator()));
    out.flush();
    midLine = !text.endsWith("\n");
  }

  @Override
  public synchronized void event(Event event) {
    if (event instanceof Outcome outcome
        && outcome.kind() != Outcome.Kind.SUCCESS
        && !(watching && outcome.kind() == Outcome.Kind.SKIP)) {
      line(out, EventText.describe(outcome, palette) + (outcome.kind().fails() ? "\n" : ""));
      if (outcome.kind().fails() && outcome.test().isEmpty() && !failed.contains(OUTSIDE_TESTS)) {
        failed.add(OUTSIDE_TESTS);
      }
    } else if (event instanceof Event.TestStarted start && start.test().parent().isEmpty()) {
      String position = ended < found ? (ended + 1) + "/" + found : String.valueOf(ended + 1);
      String failures = failed.isEmpty() ? "" : palette.red(failed.size() + " failed") + " ";
      progress("[" + position + "] " + failures + nameOf(start.test()));
    } else if (event instanceof Event.TestFinished end && end.test().parent().isEmpty()) {
      ended++;
      if (end.status() == Event.Status.FAILED) {
        failed.add(nameOf(end.test()));
      } else if (end.status() == Event.Status.PASSED && !terminal) {
        line(out, "PASSED " + nameOf(end.test()) + " (" + time(end.duration()) + ")");
      }
    }
  }

  @Override
  public synchronized void runFinished(RunResult result) {
    eraseProgress();
    if (result.problem() != null) {
      line(err, CharmestCommand.complaint(result.problem()));
    }
    if (result.stopped()) {
      line(out, palette.yellow("Stopped."));
    }
    if (result.counts().equals(new TestCounts(0, 0, 0))) {
      return;
    }
    if (!failed.isEmpty() && ended > 1) {
      line(out, "Failed:");
      failed.stream().limit(MOST_NAMES).forEach(name -> line(out, "  " + name));
      if (failed.size() > MOST_NAMES) {
        line(out, "  and " + (failed.size() - MOST_NAMES) + " more");
      }
    }
    line(out, palette.dim("Took " + time(result.duration())));
    line(
        out,
        result.exitStatus() == 0 ? palette.green(result.summary()) : palette.red(result.summary()));
  }

  /** Begins a run of a watch. Its failures must stay in sight, so skips are only counted. */
  synchronized void startAfresh() {
    watching = true;
    line(out, terminal ? CLEAR_SCREEN : "");
  }

  /** Prints a line that is about the session rather than a run. */
  synchronized void say(String text) {
    line(out, palette.dim(text));
  }

  private void line(PrintWriter to, String text) {
    eraseProgress();
    if (midLine) {
      out.println();
      midLine = false;
    }
    to.println(text.replace("\n", System.lineSeparator()));
  }

  private void progress(String text) {
    if (terminal && !midLine) {
      // A line that wrapped could not be erased.
      out.print(ERASE_LINE + NO_WRAP + text + WRAP);
      out.flush();
      showsProgress = true;
    }
  }

  private void eraseProgress() {
    if (showsProgress) {
      out.print(ERASE_LINE);
      out.flush();
      showsProgress = false;
    }
  }

  private static String nameOf(TestId test) {
    return Escapes.visible(test.toString());
  }

  private static String time(Duration duration) {
    long millis = duration.toMillis();
    return millis < 1000 ? millis + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
  }
}
