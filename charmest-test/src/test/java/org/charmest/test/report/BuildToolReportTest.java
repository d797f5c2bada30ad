package org.charmest.test.report;

import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.test.MockFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** What the report holds after a build tool has run tests in its own ways. */
class BuildToolReportTest {
  private static final String ON = "samples.of.build.tool";

  @TempDir Path folder;

  static final class OnlyAsSample implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return context.getConfigurationParameter(ON).isPresent()
          ? ConditionEvaluationResult.enabled("")
          : ConditionEvaluationResult.disabled("");
    }
  }

  /** Runs a class, or some of its methods, in a new launcher. */
  private void launch(Class<?> samples, String... methods) {
    var request =
        LauncherDiscoveryRequestBuilder.request()
            .configurationParameter(ON, "true")
            .configurationParameter(
                "junit.jupiter.testmethod.order.default", MethodOrderer.MethodName.class.getName())
            .configurationParameter("charmest.report.xml", folder + "/results.xml");
    if (methods.length == 0) {
      request.selectors(DiscoverySelectors.selectClass(samples));
    }
    Stream.of(methods)
        .forEach(name -> request.selectors(DiscoverySelectors.selectMethod(samples, name)));
    LauncherFactory.create().execute(request.build());
  }

  /** The totals, and each test with the elements that say how it went. */
  private String report() throws IOException {
    return Pattern.compile("<testsuites (.*) time|<testcase .* name=\"(.*?)\"|<(\\w+) message")
        .matcher(Files.readString(folder.resolve("results.xml")))
        .results()
        .map(
            it ->
                it.group(2) != null
                    ? "\n" + it.group(2)
                    : it.group(3) != null ? " " + it.group(3) : it.group(1))
        .collect(Collectors.joining("", "", "\n"))
        .replace("\"", "");
  }

  @ExtendWith(OnlyAsSample.class)
  static class Flaky {
    static int attempt;

    @Test
    void broken() {
      fail("always");
    }

    @Test
    void flaky() {
      assertEquals(2, attempt);
    }

    @Test
    void passes() {}

    @Test
    void skipsLater() {
      Assumptions.assumeTrue(attempt == 1);
      fail("once");
    }

    @AfterAll
    static void afterAll() {
      assertEquals(2, attempt);
    }
  }

  @Test
  void aRerunIsAnotherAttemptOfTheSameTest() throws IOException {
    Flaky.attempt = 1;
    launch(Flaky.class);
    Flaky.attempt = 2;
    launch(Flaky.class, "broken", "flaky", "skipsLater");
    assertEquals(
        """
        tests=5 failures=2 errors=0 skipped=0
        broken() failure rerunFailure
        flaky() flakyFailure
        passes()
        skipsLater() failure
        (before or after all tests) flakyFailure
        """,
        report());
  }

  @ExtendWith(OnlyAsSample.class)
  static class Namesakes {
    @Test
    @DisplayName("adds")
    void a() {}

    @Test
    @DisplayName("adds")
    void b() {
      fail();
    }

    @Test
    @DisplayName("adds (2)")
    void c() {}
  }

  @Test
  void testsThatShareANameGetNumbers() throws IOException {
    launch(Namesakes.class);
    assertEquals(
        "tests=3 failures=1 errors=0 skipped=0\nadds\nadds (3) failure\nadds (2)\n", report());
  }

  @ExtendWith(OnlyAsSample.class)
  static class Forgetful {
    static MockFunction<Runnable> mock;

    @Test
    void t() {
      mock = mockFunction(Runnable.class);
      mock.expectCall();
    }
  }

  @Test
  void anUnverifiedMockIsAFailedTest() throws IOException {
    launch(Forgetful.class);
    Forgetful.mock.fn().run();
    assertEquals("tests=2 failures=1 errors=0 skipped=0\nt()\nmock failure\n", report());
  }
}
