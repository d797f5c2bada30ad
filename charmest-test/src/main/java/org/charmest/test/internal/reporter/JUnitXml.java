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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Thrown;

/** The XML that CI servers read: a suite for each test case, and an entry for each test. */
final class JUnitXml {
  private static final String FAILURE = "failure";
  private static final String ERROR = "error";
  private static final String SKIPPED = "skipped";

  /**
   * One test's end.
   *
   * @param outcomes those of its last attempt, without the successes
   * @param failedAttempts the outcomes of each earlier attempt, if a build tool ran it again
   * @param runStart when its run began
   */
  record Result(
      Event.TestFinished end,
      List<Outcome> outcomes,
      List<List<Outcome>> failedAttempts,
      Instant runStart) {
    /** Servers drop or misfile an entry whose class has no name. */
    String suite() {
      return end.test().testCase().isEmpty() ? "(no test case)" : end.test().testCase();
    }

    /** The element that says how the test went, or empty where it passed. */
    String element() {
      return switch (end.status()) {
        case PASSED -> "";
        case SKIPPED -> SKIPPED;
        case FAILED -> first(failures().get(0), Outcome.Kind.THROW).isPresent() ? ERROR : FAILURE;
      };
    }

    /** The outcomes of each attempt that failed. */
    List<List<Outcome>> failures() {
      boolean lastFailed =
          end.status() == Event.Status.FAILED
              && (failedAttempts.isEmpty() || outcomes.stream().anyMatch(it -> it.kind().fails()));
      return lastFailed
          ? Stream.concat(failedAttempts.stream(), Stream.of(outcomes)).toList()
          : failedAttempts;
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
      List<String> names = uniqueNames(suite);
      for (int i = 0; i < suite.size(); i++) {
        out.write(entry(suite.get(i), names.get(i)));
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

  /** Servers keep only the first of the entries that share a name, so the others get numbers. */
  private static List<String> uniqueNames(List<Result> suite) {
    List<String> names = suite.stream().map(result -> result.end().test().name()).toList();
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> lastNumbers = new HashMap<>();
    List<String> unique = new ArrayList<>();
    for (String name : names) {
      String numbered = name;
      if (lastNumbers.putIfAbsent(name, 1) != null) {
        while (!taken.add(numbered)) {
          numbered = name + " (" + lastNumbers.merge(name, 1, Integer::sum) + ")";
        }
      }
      unique.add(numbered);
    }
    return unique;
  }

  private static String entry(Result result, String name) {
    Event.TestFinished end = result.end();
    String start =
        "    <testcase"
            + attribute("classname", result.suite())
            + attribute("name", name)
            + attribute("time", seconds(end.duration()));
    String children =
        verdict(result)
            + output("system-out", end.output().out())
            + output("system-err", end.output().err());
    return start + (children.isEmpty() ? "/>\n" : ">\n" + children + "    </testcase>\n");
  }

  /** Attempts are written as Surefire writes them, which CI servers know. */
  private static String verdict(Result result) {
    if (result.element().equals(SKIPPED)) {
      String reason = first(result.outcomes(), Outcome.Kind.SKIP).map(Outcome::message).orElse("");
      return "      <skipped" + attribute("message", reason) + "/>\n";
    }
    StringBuilder xml = new StringBuilder();
    for (List<Outcome> attempt : result.failures()) {
      boolean passedLater = result.element().isEmpty();
      if (xml.isEmpty() && !passedLater) {
        xml.append(element(result.element(), summary(attempt), text(attempt)));
      } else {
        String name =
            (passedLater ? "flaky" : "rerun")
                + (first(attempt, Outcome.Kind.THROW).isPresent() ? "Error" : "Failure");
        xml.append("      <" + name + summary(attempt) + ">\n  ")
            .append(element("stackTrace", "", text(attempt)))
            .append("      </" + name + ">\n");
      }
    }
    return xml.toString();
  }

  private static String summary(List<Outcome> outcomes) {
    Optional<Outcome> threw = first(outcomes, Outcome.Kind.THROW);
    String type =
        threw.flatMap(Outcome::thrown).map(Thrown::type).orElse(AssertionError.class.getName());
    Optional<Outcome> main = threw.or(() -> first(outcomes, Outcome.Kind.FAILURE));
    return attribute("message", main.map(EventText::oneLine).orElse("failed"))
        + attribute("type", type);
  }

  /** Servers read only one failure of a test, so that one holds the text of them all. */
  private static String text(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> outcome.kind().fails())
        .map(EventText::describe)
        .collect(joining("\n\n"));
  }

  private static Optional<Outcome> first(List<Outcome> outcomes, Outcome.Kind kind) {
    return outcomes.stream().filter(outcome -> outcome.kind() == kind).findFirst();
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
