package org.charmest.test.report;

import static org.charmest.test.report.Runs.feed;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.charmest.test.internal.platform.PlatformEvents;
import org.charmest.test.internal.reporter.ConfiguredReporters;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class ReportingListenerTest {
  @TempDir Path folder;

  static void launch(
      Launcher launcher,
      Class<?> tests,
      Map<String, String> parameters,
      ReportingListener... listeners) {
    launcher.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(selectClass(tests))
            .filters(EngineFilter.includeEngines("junit-jupiter"))
            .configurationParameters(parameters)
            .build(),
        listeners);
  }

  private static List<Event> eventsOf(Class<?> tests, Map<String, String> parameters) {
    List<Event> events = new CopyOnWriteArrayList<>();
    launch(LauncherFactory.create(), tests, parameters, new ReportingListener(events::add));
    assertInstanceOf(Event.RunStarted.class, events.get(0));
    assertInstanceOf(Event.RunFinished.class, events.get(events.size() - 1));
    return events.subList(1, events.size() - 1);
  }

  /** Each test in brackets, with its outcomes and its status. */
  private static String transcript(Class<?> tests) {
    return transcript(eventsOf(tests, Map.of()));
  }

  private static String transcript(List<Event> events) {
    return events.stream().map(ReportingListenerTest::words).collect(Collectors.joining());
  }

  private static String words(Event event) {
    if (event instanceof Event.TestStarted start) {
      return "[" + start.test() + ": ";
    }
    if (event instanceof Event.TestFinished end) {
      String output = end.output().out().isEmpty() ? "" : " '" + end.output().out() + "'";
      return end.status() + output + (end.test().parent().isEmpty() ? "]\n" : "] ");
    }
    Outcome outcome = (Outcome) event;
    String text = outcome.label().isEmpty() ? outcome.message() : outcome.label();
    assertTrue(outcome.test().isPresent());
    return outcome.kind() + "(" + outcome.thrown().map(Thrown::message).orElse(text) + ") ";
  }

  @Test
  void reportsOrdinaryTests() {
    assertEquals(
        """
        [Plain > aborts(): SKIP(offline) SKIPPED]
        [Plain > disabled(): SKIP(later) SKIPPED]
        [Plain > factory() > made: PASSED]
        [Plain > factoryThrows(): THROW(no tests) FAILED]
        [Plain > fails(): FAILURE(expected: <1> but was: <2>) FAILED]
        [Plain > threw(): THROW(gone) FAILED]
        [Plain > Inner > passes(): PASSED]
        """,
        transcript(ListenerSamples.Plain.class));
  }

  @Test
  void whatBefallsAClassReachesEachOfItsTestsOrElseOneOfItsOwn() {
    assertEquals(
        """
        [Off > once(): SKIP(all later) SKIPPED]
        [Off > repeated(): SKIP(all later) SKIPPED]
        [Before > first(): THROW(no database) FAILED]
        [Before > second(): THROW(no database) FAILED]
        [After > passes(): PASSED]
        [After > (before or after all tests): THROW(stuck) FAILED]
        """,
        transcript(ListenerSamples.Off.class)
            + transcript(ListenerSamples.BrokenBefore.class)
            + transcript(ListenerSamples.BrokenAfter.class));
  }

  @Test
  void reportsEachExpectationAndNestedTestOnce() {
    assertEquals(
        """
        [Ours > aborts(): SKIP(offline) SKIPPED]
        [Ours > goesOn(): FAILURE(first) SUCCESS(second) THROW(third) FAILED 'printed']
        [Ours > nests(): [Ours > nests() > outer: [Ours > nests() > outer > inner: FAILURE(deep) FAILED] FAILED] FAILED]
        [Bare > expects(): FAILURE(at once) FAILED]
        [Bare > nests(): [Bare > nests() > Script > inside: SUCCESS(holds) PASSED] PASSED]
        """,
        transcript(ListenerSamples.Expecting.class)
            + transcript(ListenerSamples.WithoutTheAnnotation.class));
  }

  @Test
  void namesTheTestsOfAnEngineWithoutClasses() {
    List<Event> events = new CopyOnWriteArrayList<>();
    LauncherConfig onlyStories =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .addTestEngines(new StoryEngine())
            .build();

    LauncherFactory.create(onlyStories)
        .execute(
            LauncherDiscoveryRequestBuilder.request().build(), new ReportingListener(events::add));

    assertEquals(
        """
        [Stories > alone: PASSED]
        [Shop > Basket > adds: PASSED]
        [Stories > (before or after all tests): THROW(out of ink) FAILED]
        """,
        transcript(events.subList(1, events.size() - 1)));
  }

  @Test
  void parallelTestsKeepTheirOwnOutcomes() {
    Map<String, String> parallel =
        Map.of(
            "junit.jupiter.execution.parallel.enabled", "true",
            "junit.jupiter.execution.parallel.mode.default", "concurrent",
            "junit.jupiter.execution.parallel.config.strategy", "fixed",
            "junit.jupiter.execution.parallel.config.fixed.parallelism", "4");

    var rows = feed(Reporters.table(), eventsOf(ListenerSamples.Parallel.class, parallel)).rows();

    assertEquals(20, rows.size());
    for (TableReporter.Row row : rows) {
      assertEquals(ListenerSamples.Parallel.class.getName(), row.testCase());
      assertEquals(row.label(), row.test());
      assertEquals("1", row.expression());
    }
  }

  @Test
  @Charmest(output = Charmest.Output.DISCARD)
  void takesTheOutputThatThePlatformCaptures() {
    Map<String, String> capture =
        Map.of(
            "junit.platform.output.capture.stdout", "true",
            "junit.platform.output.capture.stderr", "true");

    var end = (Event.TestFinished) eventsOf(ListenerSamples.Printing.class, capture).get(1);

    assertEquals(new Event.Output("out", "err"), end.output());
  }

  @Test
  void ignoresTheTestsOfAnotherLauncher() {
    assertEquals("[Outer > launches(): PASSED]\n", transcript(ListenerSamples.Launching.class));
  }

  @Test
  void asksForTheDetailsOfSuccessesOnlyIfItsReporterDoes() {
    assertFalse(new PlatformEvents(Reporters.silent()).wantsSuccessDetails());
    assertTrue(new PlatformEvents(Reporters.table()).wantsSuccessDetails());
  }

  public static final class Custom implements Reporter {
    static final CollectingReporter HEARD = Reporters.collecting();

    @Override
    public void report(Event event) {
      HEARD.report(event);
    }
  }

  @Test
  void parametersSwitchOnReportsThatHoldEveryPlanOfALauncher() throws IOException {
    Map<String, String> parameters =
        Map.of(
            "charmest.report.xml", folder + "/results-{pid}.xml",
            "charmest.report.html", folder + "/results.html",
            "charmest.report.csv", folder + "/results.csv",
            "charmest.report.log", folder + "/results.log",
            "charmest.report.class", Custom.class.getName());

    try (var session = LauncherFactory.openSession()) {
      launch(session.getLauncher(), ListenerSamples.Off.class, parameters);
      launch(session.getLauncher(), ListenerSamples.BrokenAfter.class, parameters);
    }

    String xml = read("results-" + ProcessHandle.current().pid() + ".xml");
    assertTrue(
        xml.contains("<testsuites tests=\"4\" failures=\"0\" errors=\"1\" skipped=\"2\""), xml);
    assertTrue(read("results.html").contains("\"case\":\"After\""));
    assertEquals(5, read("results.csv").lines().count());
    assertTrue(read("results.log").strip().endsWith("1 passed, 1 failed, 2 skipped"));
    assertEquals(new TestCounts(1, 1, 2), Custom.HEARD.counts());
  }

  @Test
  void isOffUntilAskedFor() {
    assertEquals(Optional.empty(), configured(Map.of()));
    assertEquals(
        Optional.empty(),
        configured(Map.of("charmest.report.console", "FALSE", "charmest.report.html", " ")));
    assertTrue(configured(Map.of("charmest.report.console", "true")).isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          console | yes              | it must be true or false
          class   | a.Missing        | there is no such class
          class   | java.lang.String | it does not implement org.charmest.test.report.Reporter
          class   | org.charmest.test.report.Reporter | it needs a public constructor without parameters
          """)
  void aBadValueIsNamedAndCostsNoOtherReport(String name, String value, String cause)
      throws IOException {
    String key = "charmest.report." + name;
    Reporter reporter =
        configured(Map.of(key, value, "charmest.report.log", folder + "/log")).orElseThrow();

    reporter.report(Runs.START);
    var error = assertThrows(IllegalArgumentException.class, () -> reporter.report(Runs.END));

    assertEquals(key + "=" + value + ": " + cause, error.getMessage());
    assertEquals("0 passed, 0 failed, 0 skipped", read("log").strip());
  }

  private static Optional<Reporter> configured(Map<String, String> parameters) {
    return new ConfiguredReporters(
            key -> Optional.ofNullable(parameters.get(key)),
            Reporters::streaming,
            Map.of("log", Reporters::appendingTo, "html", Reporters::html))
        .create();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
