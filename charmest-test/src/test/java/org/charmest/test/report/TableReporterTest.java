package org.charmest.test.report;

import static org.charmest.test.report.Event.Status.*;
import static org.charmest.test.report.Outcome.Kind.*;
import static org.charmest.test.report.Runs.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.test.internal.reporter.CsvReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TableReporterTest {
  private static final String MIXED =
      """
      testCase,test,label,number,outcome,expression,expected,actual,message,lre,file,line,seconds,payload\r
      Roster,loads,,1,SUCCESS,,,,,,,0,0,\r
      Archive,opens,setup,0,THROW,,,,java.io.IOException: gone,,,0,0,\r
      Roster,has everyone,large,1,FAILURE,r.size(),a value greater than <38>,3,<3> was less than <38>,,RosterTest.java,12,0.0000015,\r
      Archive,syncs,,0,SKIP,,,,offline,,,0,0,\r
      """;

  @Test
  void savesARowPerOutcome(@TempDir Path folder) throws IOException {
    feed(Reporters.table(), mixed()).saveCsv(folder.resolve("table.csv"));

    assertEquals(MIXED, Files.readString(folder.resolve("table.csv")));
  }

  @Test
  void theCsvReporterSavesWhenTheRunEnds(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("table.csv");
    List<Event> events = mixed();

    Reporter csv = feed(Reporters.csv(file), events.subList(0, events.size() - 1));
    assertFalse(Files.exists(file));
    csv.report(END);

    assertEquals(MIXED, Files.readString(file));
  }

  @Test
  void aTestWithoutOutcomesGetsARowOfItsOwn() {
    TestId outer = TestId.of("Case", "outer");
    TableReporter table = Reporters.table();
    table.report(new Event.TestStarted(outer));
    Stream.of(PASSED, FAILED, SKIPPED).forEach(it -> feed(table, test(outer.nested("", "in"), it)));
    feed(
        table,
        List.of(finished(outer, FAILED), new Event.TestStarted(TestId.of("", "hangs")), END));

    assertEquals(
        List.of("in SUCCESS 0.25", "in FAILURE 0.25", "in SKIP 0.25", "hangs FAILURE 0.0"),
        table.rows().stream().map(r -> r.test() + " " + r.outcome() + " " + r.seconds()).toList());
  }

  @Test
  void keepsTheLowestLreAndThePayload() throws IOException {
    List<Fact> facts =
        List.of(
            new Fact.Measure("other", -9),
            lre(12),
            new Fact.Group(
                "g", List.of(new Fact.Note("n"), new Fact.At("[1]", List.of(lre(-0.5))))));

    assertEquals(
        ",,,0,SUCCESS,,,,,-0.5,,0,0,\"[1, 2]\"",
        line(Outcome.builder(SUCCESS).facts(facts).payload(List.of(1, 2))));
    assertEquals(
        ",,,0,SUCCESS,,,,,'-Infinity,,0,0,'=text",
        line(Outcome.builder(SUCCESS).facts(List.of(lre(-1 / 0.0))).payload("=text")));
  }

  static Stream<Arguments> cells() {
    return Stream.of(
        arguments("=1+1", "'=1+1"),
        arguments("+1", "'+1"),
        arguments("-1", "'-1"),
        arguments("@SUM(A1)", "'@SUM(A1)"),
        arguments(" =1", "' =1"),
        arguments("\t=1", "\"'\t=1\""),
        arguments("a=1", "a=1"),
        arguments("a;=1", "\"a;=1\""),
        arguments("a,b", "\"a,b\""),
        arguments("say \"x\"", "\"say \"\"x\"\"\""),
        arguments("a\rb", "\"a\rb\""),
        arguments("a\nb", "\"a\nb\""),
        arguments("\0\u001b\ud800😀", "\\u0000\\u001B\\uD800😀"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cells")
  void textStaysTextInEveryColumn(String text, String cell) throws IOException {
    Outcome.Builder outcome =
        outcome(FAILURE, TestId.of(text, text))
            .label(text)
            .expression(text)
            .expected(text)
            .actual(text)
            .message(text)
            .source(new Source(text, 1, ""))
            .payload(text);

    assertEquals("#,#,#,0,FAILURE,#,#,#,#,,#,1,0,#".replace("#", cell), line(outcome));
  }

  private static Fact lre(double value) {
    return new Fact.Measure(Fact.Measure.LRE, value);
  }

  private static String line(Outcome.Builder outcome) throws IOException {
    StringWriter csv = new StringWriter();
    CsvReport.write(feed(Reporters.table(), List.of(outcome.build())).rows(), csv);
    return csv.toString().split("\r\n")[1];
  }
}
