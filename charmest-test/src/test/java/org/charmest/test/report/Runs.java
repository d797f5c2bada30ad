package org.charmest.test.report;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.charmest.test.report.Event.Status;
import org.charmest.test.report.Outcome.Kind;

/** Events for the reporters' tests. */
public final class Runs {
  public static final Event START = new Event.RunStarted(Instant.parse("2026-03-04T05:06:07.8Z"));
  public static final Event END = new Event.RunFinished(Duration.ofSeconds(2));

  private Runs() {}

  /** A pass, a failure, a throw and a skip, in two test cases. */
  public static List<Event> mixed() {
    TestId passes = TestId.of("Roster", "loads");
    TestId fails = TestId.of("Roster", "has everyone");
    TestId threw = TestId.of("Archive", "opens");
    TestId skipped = TestId.of("Archive", "syncs");
    Thrown thrown =
        new Thrown("java.io.IOException", "gone", "java.io.IOException: gone\n\tat A.b(A.java:3)");
    Outcome.Builder large =
        outcome(Kind.FAILURE, fails)
            .number(1)
            .label("large")
            .expression("r.size()")
            .expected("a value greater than <38>")
            .actual("3")
            .message("<3> was less than <38>")
            .source(new Source("RosterTest.java", 12, ""))
            .duration(Duration.ofNanos(1500));
    List<Event> events = new ArrayList<>(List.of(START));
    events.addAll(test(passes, Status.PASSED, outcome(Kind.SUCCESS, passes).number(1)));
    events.addAll(
        test(threw, Status.FAILED, outcome(Kind.THROW, threw).label("setup").thrown(thrown)));
    events.addAll(test(fails, Status.FAILED, large));
    events.addAll(test(skipped, Status.SKIPPED, outcome(Kind.SKIP, skipped).message("offline")));
    events.add(END);
    return events;
  }

  public static List<Event> test(TestId test, Status status, Outcome.Builder... outcomes) {
    List<Event> events = new ArrayList<>(List.of(new Event.TestStarted(test)));
    for (Outcome.Builder outcome : outcomes) {
      events.add(outcome.test(test).build());
    }
    events.add(finished(test, status));
    return events;
  }

  public static Outcome.Builder outcome(Kind kind, TestId test) {
    return Outcome.builder(kind).test(test);
  }

  public static Event finished(TestId test, Status status) {
    return new Event.TestFinished(test, status, Duration.ofMillis(250), Event.Output.NONE);
  }

  public static <R extends Reporter> R feed(R reporter, List<? extends Event> events) {
    events.forEach(reporter::report);
    return reporter;
  }
}
