package org.charmest.runner.ui;

import static org.charmest.test.internal.report.EventCodec.kind;
import static org.charmest.test.internal.report.EventText.joinPresent;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.charmest.runner.session.RunListener;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.test.internal.report.PageFeed;
import org.charmest.test.report.Event;
import org.charmest.test.report.TestId;

/** Writes each run into the journal, as the lines that the page reads. */
final class LiveFeed implements RunListener {
  static final int OUTPUT_OF_TEST = 100_000;
  static final int OUTPUT_OF_RUN = 20_000_000;

  /** The page's own user may read the whole of each file that a failure names. */
  private static final int SOURCE_REACH = Integer.MAX_VALUE;

  private final Journal journal;
  private final boolean failFast;
  private final Consumer<RunResult> afterRun;
  private final Set<String> testsRun = new HashSet<>();
  private PageFeed events;
  private ChosenTests chosen = new ChosenTests("", Set.of());
  private boolean isPartial;
  private boolean running;
  private long printedInTest;
  private long keptInRun;

  LiveFeed(Journal journal, boolean failFast, Consumer<RunResult> afterRun) {
    this.journal = journal;
    this.failFast = failFast;
    this.afterRun = afterRun;
    events = new PageFeed(journal::add, SOURCE_REACH);
  }

  /** Notes what the page calls the tests that it has chosen. */
  synchronized void describe(ChosenTests tests) {
    chosen = tests;
  }

  /** Forgets the results. A run in progress stays, as its later lines refer to its earlier ones. */
  synchronized void clear() {
    if (!running) {
      journal.reset();
    }
  }

  @Override
  public synchronized void runStarted(Selection selection) {
    running = true;
    printedInTest = 0;
    keptInRun = 0;
    testsRun.clear();
    // Filters come from the command line and never change, so no result lies outside them.
    isPartial = selection.failedOnly() || !selection.ids().isEmpty();
    journal.startRun();
    events = new PageFeed(journal::add, SOURCE_REACH);
    events.report(new Event.RunStarted(Instant.now()));
    say("scope", scopeOf(selection));
    notice("Compiling");
  }

  @Override
  public void notice(String text) {
    say("waiting", text);
  }

  @Override
  public void warning(String text) {
    say("warning", text);
  }

  @Override
  public synchronized void projectFound(String name, List<Path> sourceRoots) {
    events.projectFound(name, sourceRoots);
  }

  @Override
  public synchronized void testIdentified(TestId test, String id) {
    testsRun.add(id);
    journal.add(
        kind("identified").with("test", id).with("class", Selection.classOf(id)).toString());
  }

  @Override
  public void testsFound(int count) {
    journal.add(kind("found").with("count", count).toString());
  }

  @Override
  public synchronized void event(Event event) {
    if (event instanceof Event.TestStarted || event instanceof Event.TestFinished) {
      printedInTest = 0;
    }
    events.report(event);
  }

  /** A test that prints without end must not fill the memory of the runner or of the page. */
  @Override
  public synchronized void output(String text) {
    if (printedInTest > OUTPUT_OF_TEST) {
      return;
    }
    long room = Math.min(OUTPUT_OF_TEST - printedInTest, OUTPUT_OF_RUN - keptInRun);
    if (text.length() <= room) {
      say("output", text);
      printedInTest += text.length();
      keptInRun += text.length();
    } else {
      say("output", text.substring(0, (int) room) + "\n[the rest is left out]\n");
      printedInTest = OUTPUT_OF_TEST + 1;
      keptInRun += room;
    }
  }

  @Override
  public synchronized void runFinished(RunResult result) {
    if (result.stopped()) {
      journal.add(kind("stopped").toString());
    }
    if (result.problem() != null) {
      say("problem", result.problem());
    }
    events.report(new Event.RunFinished(result.duration()));
    boolean cutShort = failFast && result.counts().failed() > 0;
    boolean ended = !result.stopped() && result.problem() == null && !cutShort;
    journal.finishRun(result.stopped() ? Set.of() : testsRun, ended && !isPartial);
    running = false;
    afterRun.accept(result);
  }

  private void say(String what, String text) {
    journal.add(kind(what).with("text", text).toString());
  }

  private String scopeOf(Selection selection) {
    String filters = String.join("' or '", selection.filters());
    return joinPresent(
        ", ",
        selection.ids().equals(chosen.ids()) ? chosen.label() : "",
        selection.failedOnly() ? "failed tests only" : "",
        filters.isEmpty() ? "" : "matching '" + filters + "'");
  }
}
