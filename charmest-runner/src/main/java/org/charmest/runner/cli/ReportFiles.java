package org.charmest.runner.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.charmest.runner.session.RunListener;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.test.internal.report.PageFeed;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Reporters;

/** Feeds a run to the reporters that write files, on its way to the console. */
final class ReportFiles extends ForwardingListener {
  private static final int MOST_OUTPUT = 100_000;

  private final List<Reporter> each;
  private final Reporter files;
  private final StringBuilder printed = new StringBuilder();
  private int exitStatus = CharmestCommand.COULD_NOT_RUN;

  ReportFiles(List<Reporter> files, RunListener console) {
    super(console);
    this.each = files;
    this.files = Reporters.composite(files.toArray(Reporter[]::new));
  }

  /** That of the run, unless a report could not be written. */
  int exitStatus() {
    return exitStatus;
  }

  @Override
  public void runStarted(Selection selection) {
    files.report(new Event.RunStarted(Instant.now()));
    super.runStarted(selection);
  }

  @Override
  public void projectFound(String name, List<Path> sourceRoots) {
    for (Reporter file : each) {
      if (file instanceof PageFeed.ProjectListener page) {
        page.projectFound(name, sourceRoots);
      }
    }
    super.projectFound(name, sourceRoots);
  }

  @Override
  public void output(String text) {
    if (printed.length() <= MOST_OUTPUT) {
      printed.append(text);
    }
    super.output(text);
  }

  @Override
  public void event(Event event) {
    if (event instanceof Event.TestFinished end && end.test().parent().isEmpty()) {
      files.report(withOutput(end));
      printed.setLength(0);
    } else {
      if (event instanceof Event.TestStarted start && start.test().parent().isEmpty()) {
        printed.setLength(0);
      }
      files.report(event);
    }
    super.event(event);
  }

  @Override
  public void runFinished(RunResult result) {
    String problem = result.stopped() ? "the run was stopped" : result.problem();
    if (problem != null) {
      // A report of a run that broke off must not read as a pass.
      files.report(
          Outcome.builder(Outcome.Kind.THROW).label("could not run").message(problem).build());
    }
    RunResult shown = result;
    try {
      files.report(new Event.RunFinished(result.duration()));
    } catch (UncheckedIOException e) {
      String both =
          result.problem() == null ? e.getMessage() : result.problem() + "\n" + e.getMessage();
      shown = new RunResult(result.counts(), result.duration(), result.stopped(), both);
    }
    exitStatus = shown.exitStatus();
    super.runFinished(shown);
  }

  private Event withOutput(Event.TestFinished end) {
    String text =
        printed.length() > MOST_OUTPUT
            ? printed.substring(0, MOST_OUTPUT) + "\n[the rest is left out]"
            : printed.toString();
    return new Event.TestFinished(
        end.test(),
        end.status(),
        end.duration(),
        new Event.Output(end.output().out() + text, end.output().err()));
  }
}
