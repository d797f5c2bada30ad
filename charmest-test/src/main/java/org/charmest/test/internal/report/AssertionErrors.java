package org.charmest.test.internal.report;

import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.explain.internal.Explanation;
import org.charmest.explain.tested.TestedValues;
import org.charmest.test.report.Outcome;
import org.hamcrest.core.IsEqual;
import org.opentest4j.AssertionFailedError;

/** Reads from an assertion's error what it knows as data, and not only as a message. */
public final class AssertionErrors {
  private AssertionErrors() {}

  /** Fills in what the error knows: all of {@code assertThat}'s parts, or JUnit's two values. */
  public static void explain(Throwable error, Outcome.Builder outcome) {
    Explanation parts = Explanation.of(error).orElse(null);
    List<Fact> attached = TestedValues.attachedTo(error);
    outcome.facts(attached);
    if (parts != null) {
      outcome
          .label(parts.reason().strip())
          .expected(parts.expected())
          .actual(parts.actual())
          .message(parts.mismatch())
          .facts(DetailedFacts.joined(attached, parts.facts()));
    } else if (error instanceof AssertionFailedError pair
        && pair.isExpectedDefined()
        && pair.isActualDefined()) {
      String expected = pair.getExpected().getStringRepresentation();
      String actual = pair.getActual().getStringRepresentation();
      outcome.expected(expected).actual(actual);
      // What the agent attached holds a diff already.
      if (attached.isEmpty()) {
        outcome.facts(diffOfLines(expected, actual));
      }
    }
  }

  private static List<Fact> diffOfLines(String expected, String actual) {
    boolean hasLines = expected.contains("\n") && actual.contains("\n");
    return hasLines ? Verdict.of(actual, IsEqual.equalTo(expected)).facts() : List.of();
  }
}
