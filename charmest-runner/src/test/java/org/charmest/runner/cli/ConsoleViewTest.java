package org.charmest.runner.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.test.internal.report.Palette;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.TestId;
import org.junit.jupiter.api.Test;

class ConsoleViewTest {
  @Test
  void printsALineForEachTestWithoutATerminal() {
    assertEquals(
        """
        FAILED A > bad
          broke

        hello
        PASSED A > good\\n (7 ms)
        Failed:
          A > bad
        Took 1.5 s
        1 passed, 1 failed, 0 skipped
        """,
        show(false));
  }

  @Test
  void keepsOneLineOfProgressOnATerminal() {
    assertEquals(
        """
        <erase>Compiling<erase>[1/2] A > bad<erase>FAILED A > bad
          broke

        <erase>[2/2] 1 failed A > good\\n<erase>hello
        Failed:
          A > bad
        Took 1.5 s
        1 passed, 1 failed, 0 skipped
        """,
        show(true).replace("\r\u001b[K", "<erase>").replaceAll("\u001b\\[\\?7[lh]", ""));
  }

  @Test
  void aWatchClearsTheScreenAndOnlyCountsSkips() {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    Watch watch = new Watch(new ConsoleView(out, out, Palette.PLAIN, true), List.of());

    watch.runStarted(Selection.ALL);
    watch.event(Outcome.builder(Outcome.Kind.SKIP).test(TestId.of("A", "later")).build());
    watch.runFinished(new RunResult(new TestCounts(0, 0, 1), Duration.ZERO, false, null));

    assertTrue(text.toString().startsWith("\u001b[H\u001b[2J"), text::toString);
    assertTrue(text.toString().contains("0 passed, 0 failed, 1 skipped"), text::toString);
    assertFalse(text.toString().contains("later"), text::toString);
  }

  private static String show(boolean terminal) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ConsoleView view = new ConsoleView(out, out, Palette.PLAIN, terminal);
    TestId bad = TestId.of("A", "bad");
    TestId good = TestId.of("A", "good\n");
    view.runStarted(Selection.ALL);
    view.testsFound(2);
    view.event(new Event.TestStarted(bad));
    view.event(Outcome.builder(Outcome.Kind.FAILURE).test(bad).message("broke").build());
    view.event(new Event.TestFinished(bad, Event.Status.FAILED, Duration.ZERO, Event.Output.NONE));
    view.event(new Event.TestStarted(good));
    view.output("hello");
    view.event(
        new Event.TestFinished(good, Event.Status.PASSED, Duration.ofMillis(7), Event.Output.NONE));
    view.runFinished(new RunResult(new TestCounts(1, 1, 0), Duration.ofMillis(1500), false, null));
    return text.toString().replace("\r\n", "\n");
  }
}
