package org.charmest.runner.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.test.internal.report.Json;
import org.charmest.test.report.Event;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.TestId;
import org.junit.jupiter.api.Test;

class LiveFeedTest {
  private static final String LEFT_OUT = "\n[the rest is left out]\n";

  private final Journal journal = new Journal();
  private final Journal.Reader reader = journal.reader();
  private final LiveFeed feed = new LiveFeed(journal, true, run -> {});

  private List<String> news() throws InterruptedException {
    return reader.next(Duration.ofMillis(1));
  }

  private List<String> printed() throws InterruptedException {
    return news().stream()
        .map(Json::parse)
        .filter(line -> line.text("event").equals("output"))
        .map(line -> line.text("text"))
        .toList();
  }

  private void startTest() {
    feed.event(new Event.TestStarted(TestId.of("", "test")));
  }

  @Test
  void aRunInProgressIsNotCleared() throws InterruptedException {
    feed.runStarted(new Selection(List.of("a", "b"), true));
    feed.clear();
    feed.testsFound(3);
    feed.runFinished(new RunResult(new TestCounts(0, 0, 0), Duration.ZERO, true, null));

    assertLinesMatch(
        """
        {"event":"reset"}
        {"event":"nextRun"}
        .*runStarted.*
        {"event":"scope","text":"failed tests only, matching 'a' or 'b'"}
        {"event":"waiting","text":"Compiling"}
        {"event":"found","count":3}
        {"event":"stopped"}
        {"event":"runFinished","nanos":0}
        """
            .lines()
            .toList(),
        news());
    feed.clear();
    assertEquals(List.of(Journal.RESET), news());
    assertEquals(List.of(), news());
  }

  @Test
  void aPageThatFallsBehindReadsInBatchesAndSkipsToTheLatestRun() throws InterruptedException {
    for (int i = 0; i < 2 * Journal.LINES_IN_BATCH; i++) {
      journal.add("old");
    }
    assertEquals(Journal.LINES_IN_BATCH, news().size());

    journal.reset();
    journal.add("new");

    assertEquals(List.of(Journal.RESET, "new"), news());
  }

  @Test
  void aNewPageGetsOnlyTheRunsThatStillHaveAResultOfTheirOwn() throws InterruptedException {
    run("superseded", Selection.ALL, null, "a", "b", "gone");
    run("whole", Selection.ALL, null, "a", "b");
    run("first a", Selection.of(List.of("a")), null, "a");
    run("b", Selection.of(List.of("b")), null, "b");
    run("broken", Selection.ALL, "does not compile");
    run("second a", Selection.of(List.of("a")), null, "a");
    run("latest", Selection.of(List.of("a")), null, "a");

    // The run before the latest says what the latest has changed.
    assertEquals(List.of("whole", "b", "second a", "latest"), printed());
  }

  @Test
  void onlyARunOfEveryTestThatReachesItsEndIsComplete() throws InterruptedException {
    run("chosen", Selection.of(List.of("a")), null, "a");
    run("failed", new Selection(List.of(), true), null, "b");
    run("broken", Selection.ALL, "does not compile");
    feed.runStarted(Selection.ALL);
    feed.runFinished(new RunResult(new TestCounts(0, 1, 0), Duration.ZERO, false, null));
    assertFalse(news().contains(Journal.COMPLETE));

    run("whole", new Selection(List.of("filter of the command line"), false), null, "a");
    assertTrue(news().contains(Journal.COMPLETE));
  }

  private void run(String output, Selection selection, String problem, String... ids) {
    feed.runStarted(selection);
    List.of(ids).forEach(id -> feed.testIdentified(TestId.of("", id), id));
    feed.output(output);
    feed.runFinished(new RunResult(new TestCounts(0, 0, 0), Duration.ZERO, false, problem));
  }

  @Test
  void eachTestHasALimitOfOutput() throws InterruptedException {
    String nearlyAll = "x".repeat(LiveFeed.OUTPUT_OF_TEST - 1);
    List.of(nearlyAll, "ab", "c").forEach(feed::output);
    startTest();
    List.of(nearlyAll, "d").forEach(feed::output);

    assertEquals(List.of(nearlyAll, "a" + LEFT_OUT, nearlyAll, "d"), printed());
  }

  @Test
  void soHasEachRun() throws InterruptedException {
    String all = "x".repeat(LiveFeed.OUTPUT_OF_TEST);
    for (int i = 0; i < LiveFeed.OUTPUT_OF_RUN / all.length(); i++) {
      feed.output(all);
      startTest();
    }
    news();

    feed.output("a");
    assertEquals(List.of(LEFT_OUT), printed());
    feed.runStarted(Selection.ALL);
    feed.output("b");
    assertEquals(List.of("b"), printed());
  }
}
