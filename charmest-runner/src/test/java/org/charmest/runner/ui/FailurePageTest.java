package org.charmest.runner.ui;

import static java.util.stream.Collectors.joining;
import static org.charmest.MoreMatchers.approx;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.runner.Folder;
import org.charmest.test.internal.report.EventCodec;
import org.charmest.test.internal.report.Page;
import org.charmest.test.internal.report.PageFeed;
import org.charmest.test.internal.run.Throws;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.Reporters;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * How the page shows real failures, each of which has crossed the wire as it does from a child JVM.
 */
class FailurePageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String CHANGED = ".diff .text:is(.expected, .actual)";

  @TempDir Path folder;
  private Reporter report;

  @BeforeEach
  void startAReport() {
    report = Reporters.html(folder.resolve("report.html"));
  }

  @AfterEach
  void hasNoErrorAndLoadsNothing() {
    assertEquals(List.of(), BROWSER.errors());
    assertEquals("0", BROWSER.evaluate("performance.getEntriesByType('resource').length"));
  }

  private <T> void show(T value, Matcher<? super T> matcher) {
    Verdict verdict = Verdict.of(value, matcher);
    show(
        Outcome.builder(Outcome.Kind.FAILURE)
            .expected(verdict.expected())
            .message(verdict.mismatch())
            .facts(verdict.facts()),
        "");
  }

  private void show(Outcome.Builder failure, String printed) {
    TestId test = TestId.of("Case", "test");
    EventCodec child = new EventCodec();
    EventCodec runner = new EventCodec();
    for (Event event :
        List.of(
            new Event.RunStarted(Instant.now()),
            new Event.TestStarted(test),
            failure.test(test).build(),
            new Event.TestFinished(
                test, Event.Status.FAILED, Duration.ZERO, new Event.Output(printed, "")),
            new Event.RunFinished(Duration.ZERO))) {
      report.report(runner.decode(child.encode(event)));
    }
    BROWSER.open(folder.resolve("report.html").toUri());
  }

  private static String lines(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "line " + i + "\n").collect(joining());
  }

  private static int count(String selector) {
    return Integer.parseInt(
        BROWSER.evaluate("document.querySelectorAll(arguments[0]).length", selector));
  }

  @Test
  void shortValuesAreShownOnceInOneFormat() {
    show("on Monday", is("on Friday"));

    assertEquals("Expected\"on Friday\"Actual\"on Monday\"", BROWSER.text("#content"));
    assertEquals("Fri|Mon", BROWSER.text("mark"));
  }

  @Test
  void aDiffExpandsGoesSideBySideAndCopiesTheWholeValue() {
    String actual = lines(100).replace("line 60\n", "line sixty\n");
    show(actual, equalTo(lines(100)));

    assertEquals("line 60|line sixty", BROWSER.text(CHANGED));
    assertEquals("56 equal lines|37 equal lines", BROWSER.text(".more"));
    BROWSER.click(".more");
    assertEquals(64, count(".diff .text"));

    BROWSER.press("d");
    assertEquals("60−line 6060+line sixty", BROWSER.text("tr:has(.expected)"));
    BROWSER.press("d");

    BROWSER.evaluate(
        "void (navigator.clipboard.writeText = async (text) => (window.copied = text))");
    BROWSER.click(".copy:last-child");
    assertEquals(actual, BROWSER.evaluate("window.copied"));
  }

  @Test
  void aLongLineShowsEachChangeAndExpandsToTheWhole() {
    String expected = lines(2_000).replace('\n', ' ');
    String actual = expected.replace("line 500 ", "LINE 500 ").replace(" 1500 ", " 1501 ");
    show(actual, equalTo(expected));

    assertEquals("line|LINE|0|1", BROWSER.text("mark"));
    BROWSER.evaluate("document.querySelectorAll('.more').forEach((more) => more.click())");
    assertEquals(actual, BROWSER.text(".diff .text:not(.expected)").replace("|", ""));
  }

  @Test
  void jsonIsLaidOutWithoutRoundingItsNumbers() {
    String json = "{\"id\":12345678901234567890,\"name\":\"a, [b\",\"sizes\":[1.10,2],\"tags\":{}}";
    show(json.replace("890,", "891,"), equalTo(json));

    assertEquals(
        "  \"id\": 12345678901234567890,|  \"id\": 12345678901234567891,", BROWSER.text(CHANGED));
  }

  @Test
  void layingOutHidesNoDifferenceInWhiteSpace() {
    String json = "{\"a long enough key\": [1, 2, 3], \"and another\": true}";
    show(json.replace(", 2", ",  2"), equalTo(json));
    assertEquals(" ", BROWSER.text(".diff mark"));
  }

  @Test
  void aLongValueIsCutToOneRowUntilItIsExpanded() {
    String text = "word ".repeat(3_000);
    show(text, containsString("other"));

    assertEquals("14,900 more characters", BROWSER.text(".cut .more"));
    assertTrue(
        Double.parseDouble(BROWSER.evaluate("document.querySelector('.cut').offsetHeight")) < 30);
    BROWSER.click(".cut .more");
    assertEquals(text, BROWSER.text(".value pre"));
  }

  @Test
  void everyDifferenceOfAListCanBeListed() {
    record Point(int x, int y) {}
    show(
        IntStream.range(0, 40).mapToObj(i -> new Point(i, 1)).toList(),
        equalTo(IntStream.range(0, 40).mapToObj(i -> new Point(i, 2)).toList()));

    assertEquals("30 more differences", BROWSER.text(".more"));
    BROWSER.click(".more");
    assertEquals("[39].y|2|1", BROWSER.text(".grid tbody tr:last-child td"));
  }

  @Test
  void anotherLibrarysFailureKeepsItsReason() {
    AssertionError error =
        assertThrows(AssertionError.class, () -> assertEquals("a\nb", "a\nc", "the letter"));
    show(Throws.toOutcome(error), "");

    assertEquals("the letter|b|c", BROWSER.text(".card > .body > p, " + CHANGED));
  }

  @Test
  void aSeriesIsPlottedAndItsTableStartsWithTheWorst() {
    double[] expected = IntStream.range(0, 500).mapToDouble(i -> 1000).toArray();
    double[] actual = IntStream.range(0, 500).mapToDouble(i -> i > 300 ? 1000.25 : 1000).toArray();
    actual[400] = 1007.5;
    show(actual, approx(expected));

    assertEquals(
        "Expected and actual values of the array. 199 of 500 items are outside the tolerance, from"
            + " [301] to [499]. The worst is [400]: 1007.5 instead of 1000.0 (LRE 2.125)."
            + "|The relative error of each item, on a log scale. At [400] it is 0.0075, where the"
            + " tolerance is 1e-9.",
        BROWSER.text("figure figcaption"));
    assertEquals("0.0|7.5", BROWSER.text(".grid tr:first-child mark"));
    assertEquals("189 more cells", BROWSER.text(".more"));
    BROWSER.click(".more");
    assertEquals(199, count(".grid tbody tr"));

    BROWSER.await("2", () -> "" + count("circle.worst"));
    BROWSER.evaluate("content.scrollTo(0, 0)");
    BROWSER.hover("circle.worst");
    assertEquals("[400] fails|1000.0|1007.5|0.0075|1e-9|2.125", BROWSER.text(".tip :is(b, dd)"));
  }

  @Test
  void aMillionCellsMakeASmallHeatMapThatStillHasTheWorst() {
    double[][] expected = new double[1_000][1_000];
    double[][] actual = new double[1_000][1_000];
    actual[123][456] = Double.NaN;
    show(actual, approx(expected));

    BROWSER.await("1", () -> "" + count("circle.worst"));
    BROWSER.hover("circle.worst");
    assertEquals("[123][456] fails", BROWSER.text(".tip b"));
    assertTrue(BROWSER.text("figcaption").contains("1 of 1,000,000 cells is outside"));
    assertTrue(count("*") < 500, count("*") + " elements");
  }

  @Test
  void theRootCauseComesFirstAndOwnFramesOpenTheirSource() {
    RuntimeException wrapped = new IllegalStateException("outer\nCaused by: a quotation", cause());
    show(Throws.toOutcome(wrapped), "");

    assertEquals(
        "Root causejava.lang.ArithmeticExceptionthe root",
        BROWSER.text(".body > :first-child.root-cause"));
    assertTrue(BROWSER.text(".here code").startsWith("    return new ArithmeticException("));
    assertFalse(BROWSER.text(".frames").contains("org.junit"));
    BROWSER.click(".frames .more");
    assertTrue(BROWSER.text(".frames").contains("org.junit"));
    BROWSER.click(".own-frame");
    assertEquals(
        "    return new ArithmeticException(\"the root\");", BROWSER.text(".frames .here code"));
  }

  private static RuntimeException cause() {
    return new ArithmeticException("the root");
  }

  @Test
  void theSourceHasTheExpressionMarkedItsValuesAndLinksToEditors() {
    Folder project = new Folder(folder.resolve("my shop"));
    project.write("pom.xml", "");
    String call = "assertThat(\"cart.size()\",\n    cart\n        .size(), is(3));";
    Path file = project.write("src/shop/A.java", "package shop;\n" + call + "\n}\n");
    ((PageFeed.ProjectListener) report).projectFound("shop", List.of(project.resolve("src")));
    show(
        Outcome.builder(Outcome.Kind.FAILURE)
            .source(new Source("A.java", 2, call))
            .facts(
                List.of(new Fact.ValueOf("cart.size()", List.of(new Fact.Detail("cart", "[]"))))),
        "");

    assertEquals("1|2|3|4|5", BROWSER.text(".source .gutter"));
    assertEquals("cart|.size()", BROWSER.text(".source mark"));
    assertEquals("cart|[]", BROWSER.text(".source .inside > *"));
    assertEquals(
        "vscode://file" + file.toUri().getRawPath() + ":2",
        BROWSER.evaluate("document.querySelector('.source a').href"));
    assertTrue(
        BROWSER
            .evaluate("document.querySelector('.source a:last-child').href")
            .matches(
                "jetbrains://idea/navigate/reference\\?project=my%20shop&path=src%2Fshop%2FA.java:1"
                    + "|idea://open\\?file=.*A.java&line=2"));
  }

  @Test
  void outputHasItsColoursAndStaysText() {
    show(
        Outcome.builder(Outcome.Kind.FAILURE),
        "\033[32mok\033[0m \033[1;38;5;208m<i>hot</i>\033[m \033[8mseen \033]0;title\007");
    BROWSER.press("o");

    assertEquals("ok <i>hot</i> seen \\u001B]0;title\\u0007", BROWSER.text(".printed"));
    assertEquals("ok|<i>hot</i>", BROWSER.text(".ansi"));
    assertEquals(
        "3",
        BROWSER.evaluate(
            "new Set([...document.querySelectorAll('.ansi, .printed')].map((it) => getComputedStyle(it).color)).size"));
  }

  @Test
  void thePagesAlgorithmsAgreeWithTheirOracles() {
    String scripts = Page.read(Page.class::getResourceAsStream, "align.js", "indent.js");
    String checks = Page.read(FailurePageTest.class::getResourceAsStream, "algorithm-checks.js");
    show(1, is(2));

    assertEquals("[]", BROWSER.evaluate("(() => {" + scripts + checks + "})()"));
  }
}
