package org.charmest.runner.ui;

import static org.charmest.test.report.Outcome.Kind.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Fact.Diff.Line;
import org.charmest.explain.Fact.Diff.Side;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Reporters;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page that the HTML report and the live page share, opened as a report's file. */
class ReportPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String ROWS = ".row .name";
  private static final String SELECTED = ".row[aria-selected=true] .name";

  private Path file;
  private Reporter report;
  private int millis;

  @BeforeEach
  void startAReport(@TempDir Path folder) {
    file = folder.resolve("report.html");
    report = Reporters.html(file);
    report.report(new Event.RunStarted(Instant.now()));
  }

  @AfterEach
  void hasNoErrorAndLoadsNothing() {
    assertEquals(List.of(), BROWSER.errors());
    assertEquals("0", BROWSER.evaluate("performance.getEntriesByType('resource').length"));
  }

  private void add(String testCase, String name, Outcome.Builder outcome) {
    add(TestId.of(testCase, name), outcome);
  }

  private void add(TestId test, Outcome.Builder outcome) {
    Outcome only = outcome.test(test).build();
    Event.Status status =
        switch (only.kind()) {
          case SUCCESS -> Event.Status.PASSED;
          case SKIP -> Event.Status.SKIPPED;
          case FAILURE, THROW -> Event.Status.FAILED;
        };
    report.report(new Event.TestStarted(test));
    report.report(only);
    report.report(
        new Event.TestFinished(
            test,
            status,
            Duration.ofMillis(++millis),
            new Event.Output("from " + test.name(), "")));
  }

  private void open() {
    report.report(new Event.RunFinished(Duration.ofSeconds(2)));
    BROWSER.open(file.toUri());
  }

  private void openMixed() {
    add("Archive", "opens", Outcome.builder(SUCCESS).label("open"));
    add("Archive", "syncs", Outcome.builder(SKIP).message("offline"));
    add("Roster", "loads", Outcome.builder(SUCCESS).label("loaded"));
    add("Roster", "counts", Outcome.builder(FAILURE).label("large").expected("thirty"));
    add("Roster", "closes", Outcome.builder(THROW).thrown(new Thrown("a.Gone", "", "a.Gone")));
    open();
  }

  @Test
  void opensAtTheFirstFailureAndFollowsTheKeys() {
    openMixed();

    assertEquals("2 passed, 2 failed, 1 skipped", BROWSER.text("#counts"));
    assertEquals("Roster|counts|closes|loads|Archive|opens|syncs", BROWSER.text(ROWS));
    assertEquals("counts", BROWSER.text(SELECTED));
    assertEquals("closes", selectedAfter("n"));
    assertEquals("counts", selectedAfter("p"));
    assertEquals("Archive", selectedAfter(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_DOWN));
    assertEquals("syncs", selectedAfter(Keys.END, Keys.ARROW_RIGHT));
    BROWSER.press("o");
    assertEquals("from syncs", BROWSER.text("#content pre"));
    BROWSER.press("o", Keys.ESCAPE);
    assertEquals("All tests|Failed|Slowest", BROWSER.text("#detail h2, #detail h3"));
  }

  private static String selectedAfter(CharSequence... keys) {
    BROWSER.press(keys);
    return BROWSER.text(SELECTED);
  }

  @Test
  void theAddressNamesTheSelectedTestAndLeadsBackToIt() {
    add("Roster", "first", Outcome.builder(FAILURE));
    add("Roster", "a/b #1 é", Outcome.builder(SUCCESS));
    add("Roster", "a/b #1 é", Outcome.builder(SKIP).message("the namesake"));
    open();

    BROWSER.press(Keys.END);
    String link = "#/Roster/a%2Fb+%231+%C3%A9@2";
    BROWSER.await(link, () -> BROWSER.evaluate("location.hash"));
    BROWSER.open(URI.create("about:blank"));
    BROWSER.open(URI.create(file.toUri() + link));
    assertEquals("the namesake", BROWSER.text("#content dd"));
    BROWSER.open(URI.create("about:blank"));
    BROWSER.open(URI.create(file.toUri() + "#/Roster/deleted"));
    assertEquals("first", BROWSER.text(SELECTED));
  }

  @Test
  void theHeaderHasTheProjectAndTheDate() {
    openMixed();

    assertEquals("charmest-runner", BROWSER.text("#project"));
    assertTrue(
        BROWSER.text("#timing").contains(Year.now(ZoneOffset.UTC).toString().substring(0, 3)));
  }

  @Test
  void marksWhatChangedSinceTheReportThatItReplaces() {
    openMixed();
    assertEquals("", BROWSER.text(".badge"));

    report = Reporters.html(file);
    report.report(new Event.RunStarted(Instant.now()));
    add("Roster", "loads", Outcome.builder(FAILURE));
    add("Roster", "counts", Outcome.builder(SUCCESS));
    add("Roster", "closes", Outcome.builder(FAILURE));
    add("Roster", "is new", Outcome.builder(FAILURE));
    open();

    assertEquals("loads|is new", BROWSER.text(".row:has(.failing) .name"));
    assertEquals("counts", BROWSER.text(".row:has(.fixed) .name"));
    assertEquals("2 newly failing|1 fixed", BROWSER.text("#changes .badge"));
  }

  @Test
  void aTestThatPassesWhenItIsRunAgainCountsOnceAndKeepsItsFailure() {
    TestId test = TestId.of("Roster", "loads");
    add(test, Outcome.builder(FAILURE).message("too soon"));
    add(test, Outcome.builder(SUCCESS));
    open();

    assertEquals("1 passed, 0 failed, 0 skipped", BROWSER.text("#counts"));
    BROWSER.press(Keys.END);
    assertEquals("flaky|attempt 1|too soon", BROWSER.text("#detail .badge, #detail dd"));
  }

  @Test
  void filtersSearchesAndSorts() {
    openMixed();

    BROWSER.press("f");
    assertEquals("Roster|counts|closes", BROWSER.text(ROWS));
    BROWSER.click("#filters [value=skipped]");
    assertEquals("Archive|syncs", BROWSER.text(ROWS));
    BROWSER.click("#filters [value=all]");
    BROWSER.press("/", "THIRTY ros");
    assertEquals("Roster|counts", BROWSER.text(ROWS));
    BROWSER.press("x");
    assertEquals("No test matches.", BROWSER.text("#rows"));
    BROWSER.press(Keys.ESCAPE);
    BROWSER.click("#order [value=slowest]");
    assertEquals("closes|counts|loads|syncs|opens", BROWSER.text(".row.test .name"));
  }

  @Test
  void drawsTheSourceTheValuesADiffAndATable() {
    List<Fact> facts =
        List.of(
            new Fact.Diff(
                List.of(
                    new Line(Side.BOTH, 1, "Dear all,"),
                    new Line(Side.EXPECTED, 2, "on Friday"),
                    new Line(Side.ACTUAL, 2, "on Monday"))),
            new Fact.Grid(List.of("row", "expected", "actual"), List.of(List.of("1", "12", "13"))),
            new Fact.At("[0]", List.of(new Fact.Measure("LRE", 2.5))));
    add(
        "Roster",
        "exports",
        Outcome.builder(FAILURE)
            .expression("r.text()")
            .source(new Source("A.java", 7, "  expectThat(() -> r.text(), TEXT);"))
            .expected("this")
            .actual("that")
            .facts(facts));
    open();

    assertEquals("7|  expectThat(() -> r.text(), TEXT);", BROWSER.text(".here > *"));
    assertEquals("Fri|Mon|r.text()", BROWSER.text(".source mark, .diff mark"));
    assertEquals("Expected|this|LRE|2.500", BROWSER.text("dt, dd"));
    assertEquals("row|expected|actual|1|12|13", BROWSER.text(".grid th, .grid td"));
    assertEquals(
        "3",
        BROWSER.evaluate(
            "new Set([...document.querySelectorAll('.diff .text')].map(it => getComputedStyle(it).backgroundColor)).size"));
  }

  @Test
  void showsAMessageOnlyWhereItAddsToTheValues() {
    add("A", "a", failure("<P[n=A, s=1]>", "P[n=\"A\", s=2]", "was <P[n=A, s=2]>"));
    add("A", "b", failure("ab", "ac", "expected: <ab> but was: <ac>"));
    add("A", "c", failure("a large one", "3", "<3> was small"));
    open();

    String shown = "dt, dd pre, dd mark";
    assertEquals("Expected|<P[n=A, s=1]>|1|Actual|<P[n=A, s=2]>|2", BROWSER.text(shown));
    BROWSER.press("n");
    assertEquals("Expected|ab|b|Actual|ac|c", BROWSER.text(shown));
    BROWSER.press("n");
    assertEquals("Expected|a large one|But|<3> was small", BROWSER.text(shown));
  }

  private static Outcome.Builder failure(String expected, String actual, String message) {
    return Outcome.builder(FAILURE).expected(expected).actual(actual).message(message);
  }

  @Test
  void markupAndInvisibleCharactersStayText() {
    String text = "</script><i>&amp;\u0000\ud800\u202e";
    List<Fact> facts =
        List.of(
            new Fact.Note(text),
            new Fact.Hint(text),
            new Fact.Skip(text),
            new Fact.Group(text, List.of(new Fact.Detail(text, text))),
            new Fact.Difference(text, text),
            new Fact.Items(text, List.of(text), 1),
            new Fact.Diff(List.of(new Line(Side.ACTUAL, 1, text))),
            new Fact.Grid(List.of(text), List.of(List.of(text))));
    add(
        text,
        text,
        Outcome.builder(THROW)
            .label(text)
            .expected(text)
            .message(text)
            .facts(facts)
            .source(new Source(text, 1, text))
            .thrown(new Thrown(text, text, text))
            .payload(text));
    open();

    assertEquals("</script><i>&amp;\\u0000\\uD800\\u202E", BROWSER.text("h2"));
    assertEquals("0", BROWSER.evaluate("document.querySelectorAll('i').length"));
  }

  @Test
  void tenThousandTestsPutOnlyTheRowsInSightInTheDocument() {
    for (int i = 1; i <= 10_000; i++) {
      add("Many", "test " + i, Outcome.builder(i == 9_000 ? FAILURE : SUCCESS).label("check"));
    }
    open();

    assertEquals("9,999 passed, 1 failed, 0 skipped", BROWSER.text("#counts"));
    assertEquals("test 9000", BROWSER.text(SELECTED));
    assertEquals("test 10000", selectedAfter(Keys.END));
    int elements = Integer.parseInt(BROWSER.evaluate("document.querySelectorAll('*').length"));
    assertTrue(elements < 500, elements + " elements");
    BROWSER.press("/", "7777");
    assertEquals("Many|test 7777", BROWSER.text(ROWS));
  }
}
