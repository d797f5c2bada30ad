package org.charmest.test.report;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.junit.jupiter.api.Test;

class EventsTest {
  @Test
  void aTestPrintsItsPathAndNamesEachCaseOnce() {
    TestId outer = TestId.of("Roster", "loads");

    assertEquals("Roster > loads > all", outer.nested("Roster", "all").toString());
    assertEquals("Roster > loads > Names > sort", outer.nested("Names", "sort").toString());
    assertEquals("alone", TestId.of("", "alone").toString());
  }

  @Test
  void aSourceLeavesOutAnUnknownLine() {
    assertEquals("A.java:1", new Source("A.java", 1, "").toString());
    assertEquals("A.java", new Source("A.java", 0, "").toString());
  }

  @Test
  void anOutcomeDoesNotChangeWithWhatBuiltIt() {
    List<Fact> facts = new ArrayList<>();
    Outcome.Builder builder = Outcome.builder(Outcome.Kind.SUCCESS).facts(facts).label("first");
    Outcome outcome = builder.build();

    facts.add(new Fact.Note("late"));
    builder.label("second");

    assertEquals(List.of(), outcome.facts());
    assertEquals("first", outcome.label());
  }

  @Test
  void anExceptionKeepsItsCauses() {
    Exception error = new IllegalStateException(null, new IOException("gone"));
    error.setStackTrace(new StackTraceElement[0]);
    error.getCause().setStackTrace(new StackTraceElement[0]);

    Thrown thrown = Thrown.of(error);

    assertEquals("java.lang.IllegalStateException", thrown.toString());
    assertEquals(
        List.of("java.lang.IllegalStateException", "Caused by: java.io.IOException: gone"),
        thrown.stackTrace().lines().toList());
  }

  static final class Broken extends RuntimeException {
    @Override
    public String getMessage() {
      throw new AssertionError();
    }
  }

  @Test
  void anExceptionThatCannotBePrintedStillShowsItsFrames() {
    Broken broken = new Broken();
    broken.setStackTrace(new StackTraceElement[] {new StackTraceElement("A", "b", "A.java", 3)});

    assertEquals(
        Broken.class.getName()
            + ": (printing it threw java.lang.AssertionError)\n\tat A.b(A.java:3)",
        Thrown.of(broken).stackTrace());
  }
}
