package org.charmest.test.internal.reporter;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Thrown;

/** The XML that CI servers read: a suite for each test case, and an entry for each test. */
final class JUnitXml {
  private static final String FAILURE = "failure";
  private static final String ERROR = "error";
  private static final String SKIPPED = "skipped";

  /** One test's end, with its outcomes other than successes and the time that its run began. */
  record Result(Event.TestFinished end, List<Outcome> outcomes, Instant runStart) {

    /** Servers drop or misfile an entry whose class has no name. */
    String suite() {
      return end.test().testCase().isEmpty() ? "(no test case)" : end.test().testCase();
    }

    /** The element that says how the test went, or empty where it passed. */
    String element() {
      return switch (end.status()) {
        case PASSED -> "";
        case SKIPPED -> SKIPPED;
        case FAILED -> first(Outcome.Kind.THROW).isPresent() ? ERROR : FAILURE;
      };
    }

    Optional<Outcome> first(Outcome.Kind kind) {
      return outcomes.stream().filter(outcome -> outcome.kind() == kind).findFirst();
    }
  }

  private JUnitXml() {}

  static void write(List<Result> results, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<testsuites" + totals(results) + ">\n");
    Map<String, List<Result>> suites =
        results.stream().collect(groupingBy(Result::suite, LinkedHashMap::new, toList()));
    for (List<Result> suite : suites.values()) {
      Result first = suite.get(0);
      out.write("  <testsuite" + attribute("name", first.suite()) + totals(suite));
      out.write(attribute("timestamp", timestamp(first.runStart())) + ">\n");
      for (Result result : suite) {
        out.write(entry(result));
      }
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
  }

  private static String totals(List<Result> results) {
    Duration time =
        results.stream()
            .map(result -> result.end().duration())
            .reduce(Duration.ZERO, Duration::plus);
    return attribute("tests", Integer.toString(results.size()))
        + attribute("failures", count(results, FAILURE))
        + attribute("errors", count(results, ERROR))
        + attribute("skipped", count(results, SKIPPED))
        + attribute("time", seconds(time));
  }

  private static String count(List<Result> results, String element) {
    return Long.toString(results.stream().filter(r -> r.element().equals(element)).count());
  }

  private static String entry(Result result) {
    Event.TestFinished end = result.end();
    String start =
        "    <testcase"
            + attribute("classname", result.suite())
            + attribute("name", end.test().name())
            + attribute("time", seconds(end.duration()));
    String children =
        verdict(result)
            + output("system-out", end.output().out())
            + output("system-err", end.output().err());
    return start + (children.isEmpty() ? "/>\n" : ">\n" + children + "    </testcase>\n");
  }

  /** Servers read only one failure of a test, so that one holds the text of them all. */
  private static String verdict(Result result) {
    String element = result.element();
    if (element.isEmpty()) {
      return "";
    }
    if (element.equals(SKIPPED)) {
      String reason = result.first(Outcome.Kind.SKIP).map(Outcome::message).orElse("");
      return "      <skipped" + attribute("message", reason) + "/>\n";
    }
    Optional<Outcome> main =
        result.first(Outcome.Kind.THROW).or(() -> result.first(Outcome.Kind.FAILURE));
    String type =
        main.filter(outcome -> outcome.kind() == Outcome.Kind.THROW)
            .flatMap(Outcome::thrown)
            .map(Thrown::type)
            .orElse(AssertionError.class.getName());
    String text =
        result.outcomes().stream()
            .filter(outcome -> outcome.kind().fails())
            .map(EventText::describe)
            .collect(joining("\n\n"));
    String message = main.map(EventText::oneLine).orElse("failed");
    return element(element, attribute("message", message) + attribute("type", type), text);
  }

  private static String output(String name, String text) {
    return text.isEmpty() ? "" : element(name, "", text);
  }

  private static String element(String name, String attributes, String text) {
    return "      <"
        + name
        + attributes
        + ">"
        + ReportEscapes.xmlContent(text)
        + "</"
        + name
        + ">\n";
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + ReportEscapes.xmlAttribute(value) + '"';
  }

  private static String seconds(Duration duration) {
    return String.format(Locale.ROOT, "%.3f", duration.toNanos() / 1e9);
  }

  /** In UTC but with no zone, which Ant's schema forbids. */
  private static String timestamp(Instant time) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
        time.truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC));
  }
}
