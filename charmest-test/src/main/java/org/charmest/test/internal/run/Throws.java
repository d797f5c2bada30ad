package org.charmest.test.internal.run;

import org.charmest.test.internal.report.AssertionErrors;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.internal.source.CallSite;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Outcome.Kind;
import org.charmest.test.report.Thrown;
import org.opentest4j.TestAbortedException;

/** What an exception means for a test. */
public final class Throws {
  private Throws() {}

  /** A skip for a failed assumption, a failure for an assertion error, and otherwise a throw. */
  public static Outcome.Builder toOutcome(Throwable thrown) {
    Thrown text = Thrown.of(thrown);
    Outcome.Builder outcome;
    if (isAbort(thrown)) {
      outcome = Outcome.builder(Kind.SKIP).message(text.message());
    } else if (thrown instanceof AssertionError) {
      outcome = Outcome.builder(Kind.FAILURE).message(text.message().strip()).thrown(text);
      AssertionErrors.explain(thrown, outcome);
    } else {
      outcome = Outcome.builder(Kind.THROW).thrown(text);
    }
    return outcome.source(CallSite.of(thrown).source());
  }

  /** The same, with the name of the step that threw before any label of the assertion's own. */
  public static Outcome.Builder toOutcome(String step, Throwable thrown) {
    Outcome.Builder outcome = toOutcome(thrown);
    String own = outcome.build().label();
    boolean goesWithoutSaying = step.equals(TestRun.BODY) && !own.isEmpty();
    return goesWithoutSaying ? outcome : outcome.label(EventText.joinPresent(": ", step, own));
  }

  /** Whether it is a failed assumption of Jupiter or, known by name, of JUnit 4. */
  public static boolean isAbort(Throwable thrown) {
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      if (type == TestAbortedException.class
          || type.getName().equals("org.junit.internal.AssumptionViolatedException")) {
        return true;
      }
    }
    return false;
  }

  /** Throws any exception as it is. Declared to return one, so that callers can write throw. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
