package org.charmest.test.junit;

import static org.charmest.test.Testing.expectValue;
import static org.charmest.test.Testing.setReporter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import org.charmest.test.report.Event;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Charmest beside extensions and reporters that it does not control. */
class OtherExtensionsTest {
  private static final String KEY = "charmest.other.extension";

  /** Registered first, so that it acts after Charmest. */
  static final class Outer implements TestExecutionExceptionHandler, AfterEachCallback {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {
      if (context.getDisplayName().equals("translated()")) {
        throw new IllegalStateException("translated");
      }
    }

    @Override
    public void afterEach(ExtensionContext context) {
      if (context.getDisplayName().equals("checkedLate()")) {
        expectValue("late", 1);
      }
    }
  }

  @Sample
  @ExtendWith(Outer.class)
  @Charmest
  @DisplayName("A")
  static class Handled {
    @Test
    void checkedLate() {}

    @Test
    void failsAndIsForgiven() throws IOException {
      expectValue(1, 2);
      throw new IOException("gone");
    }

    @Test
    void forgiven() throws IOException {
      throw new IOException("gone");
    }

    @Test
    void translated() throws IOException {
      throw new IOException("gone");
    }
  }

  @Test
  void aHandlerMayChangeAnExceptionButCannotHideAFailedExpectation() {
    SampleRun run = SampleRun.of(Handled.class);
    assertEquals(
        """
        checkedLate() FAILED "late"
        failsAndIsForgiven() FAILED [1, gone]
        forgiven() SUCCESSFUL
        translated() FAILED translated
        """,
        run.verdicts());
    assertEquals(
        """
        start A > forgiven()
        PASSED A > forgiven()
        start A > translated()
          THROW 0 | extension | java.lang.IllegalStateException: translated
        FAILED A > translated()
        """,
        run.trace().substring(run.trace().indexOf("start A > forgiven()")));
  }

  static final class StartsServer implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      System.setProperty(KEY, "for every class");
    }
  }

  @Sample
  @Charmest
  @ExtendWith(StartsServer.class)
  static class Served {
    @BeforeAll
    static void beforeAll() {
      System.setProperty(KEY + ".own", "for this class");
    }

    @Test
    void t() {}
  }

  @Test
  void whatAnotherExtensionSetsForAClassIsLeftToIt() {
    assertEquals("t() SUCCESSFUL\n", SampleRun.of(Served.class).verdicts());
    assertEquals("for every class", System.clearProperty(KEY));
    assertNull(System.getProperty(KEY + ".own"));
  }

  @Sample
  @Charmest
  static class BadlyReported {
    @BeforeAll
    static void report() {
      setReporter(event -> assertFalse(event instanceof Event.TestFinished, "full"));
    }

    @Test
    void t() {}
  }

  @Test
  void aReporterThatThrowsAtTheEndOfATestFailsIt() {
    String verdicts = SampleRun.of(BadlyReported.class).verdicts();
    assertEquals("t() FAILED a reporter threw", verdicts.replaceFirst("(?s) org\\..*", ""));
  }
}
