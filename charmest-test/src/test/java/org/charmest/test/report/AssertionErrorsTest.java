package org.charmest.test.report;

import static org.charmest.test.Testing.test;
import static org.charmest.test.Testing.testCase;
import static org.charmest.test.Testing.withReporter;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.test.internal.report.EventText;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** What reporters hear of assertions that know nothing of them. */
class AssertionErrorsTest {

  private static List<Outcome> failuresOf(String method) {
    CollectingReporter heard = Reporters.collecting();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectMethod(ListenerSamples.Asserting.class, method))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .build(),
            new ReportingListener(heard));
    return heard.failures();
  }

  private static List<String> gistsOf(String method) {
    return failuresOf(method).stream().map(EventText::oneLine).toList();
  }

  @Test
  void assertThatArrivesInParts() {
    Outcome failure = failuresOf("withReason").get(0);

    assertEquals(
        List.of("large", "a value greater than <38>", "3", "<3> was less than <38>"),
        List.of(failure.label(), failure.expected(), failure.actual(), failure.message()));
    assertEquals("java.lang.AssertionError", failure.thrown().orElseThrow().type());
    assertEquals(
        """
        FAILED Sample > withReason() > large (ListenerSamples.java)
          assertThat("large", 3, greaterThan(38));
          Expected: a value greater than <38>
               but: <3> was less than <38>""",
        EventText.describe(failure).replaceFirst(":\\d+", ""));
  }

  @Test
  void textsOfSeveralLinesArriveWithTheirDiff() {
    List<Fact> diff = Verdict.of("a\nb\nc", equalTo("a\nB\nc")).facts();

    assertTrue(diff.stream().anyMatch(Fact.Diff.class::isInstance), diff::toString);
    assertEquals(diff, failuresOf("withFacts").get(0).facts());
    assertEquals(diff, failuresOf("jupitersLines").get(0).facts());
  }

  @Test
  void jupitersValuesArriveAsTheyAre() {
    assertEquals(
        List.of(List.of("", "a\nb", "a b", List.of()), List.of("", "a b", "a\nb", List.of())),
        failuresOf("jupitersWords").stream()
            .map(it -> List.of(it.label(), it.expected(), it.actual(), it.facts()))
            .toList());
  }

  @Test
  void eachOfSeveralFailuresArrivesUnderItsHeadings() {
    assertEquals(
        List.of(
            "person: age: Expected: <4> but: was <3>",
            "person: address: no street",
            "java.lang.IllegalStateException: stuck"),
        gistsOf("several"));
  }

  @Test
  void whatGoesWrongAfterAReportedFailureArrivesToo() {
    assertEquals(
        List.of("first: 1: Expected: <2> but: was <1>", "java.lang.IllegalStateException: stuck"),
        gistsOf("expects"));
  }

  @Test
  void aStepOtherThanTheBodyKeepsItsNameBesideTheReason() {
    CollectingReporter heard = Reporters.collecting();
    var broken = testCase("Case").teardown(unused -> assertThat("closed", 1, equalTo(0)));

    assertThrows(
        AssertionError.class,
        () ->
            withReporter(
                heard, () -> test(broken, "test", () -> assertThat("open", 0, equalTo(1)))));

    assertEquals(
        List.of("open: Expected: <1> but: was <0>", "teardown: closed: Expected: <0> but: was <1>"),
        heard.failures().stream().map(EventText::oneLine).toList());
  }
}
