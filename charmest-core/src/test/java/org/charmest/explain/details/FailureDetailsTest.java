package org.charmest.explain.details;

import static org.charmest.MoreMatchers.approx;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.Verdict;
import org.charmest.internal.settings.Limits;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FailureDetailsTest {
  private static final String LOG = "a line of the log\n".repeat(2_000);

  @AfterEach
  void wantNoDetails() {
    System.clearProperty(DetailRecorder.PROPERTY);
  }

  private static <T> Verdict verdict(boolean forPage, T value, Matcher<? super T> matcher) {
    System.setProperty(DetailRecorder.PROPERTY, Boolean.toString(forPage));
    return Verdict.of(value, matcher);
  }

  /** Also checks that the details change nothing else, and are not made unless they are wanted. */
  private static <T> FailureDetails details(T value, Matcher<? super T> matcher) {
    Verdict plain = verdict(false, value, matcher);
    Verdict detailed = verdict(true, value, matcher);
    assertNull(DetailedFacts.detailsOf(plain.facts()));
    assertEquals(plain.message(), detailed.message());
    assertEquals(plain.facts(), detailed.facts());
    assertEquals(10, Limits.shown());
    return DetailedFacts.detailsOf(detailed.facts());
  }

  @Test
  void unequalValuesAreKeptWholeAndNeedNoWords() {
    FailureDetails texts = details(LOG + "x", is(LOG + "y"));
    assertEquals(
        new ValuePair(LOG + "y", LOG + "x", ValuePair.Format.TEXT, false), texts.compared());
    assertNull(texts.wording());

    assertEquals(
        new ValuePair("[\"a\"]", "null", ValuePair.Format.PRINTED, false),
        details(null, equalTo(List.of("a"))).compared());
  }

  @Test
  void textsPastTheLimitKeepTheirFirstDifferenceAndGainNoOther() {
    String far = "0123456789".repeat(ValuePair.LIMIT / 5);

    ValuePair pair = details(far + "extra" + far, equalTo(far + far)).compared();

    assertTrue(pair.cut() && pair.actual().length() <= ValuePair.LIMIT);
    assertEquals(pair.expected().length() + 5, pair.actual().length());
    assertEquals(pair.expected(), pair.actual().replace("extra", ""));
  }

  @Test
  void anotherMatcherKeepsItsWordsAndTheValueOnce() {
    assertEquals(
        new FailureDetails.Wording("a string containing \"saved\"", "", true, LOG, true),
        details(LOG, containsString("saved")).wording());
    assertEquals(
        new FailureDetails.Wording(
            "a value less than <1>", "<2> was greater than <1>", false, "2", false),
        details(2, lessThan(1)).wording());
  }

  @Test
  void aTextInsideAValueIsAttachedToItsDiff() {
    FailureDetails details =
        details(new Exception(LOG + "x"), hasProperty("message", equalTo(LOG + "y")));

    assertEquals(
        List.of(LOG + "x"),
        details.attachments().values().stream().map(it -> it.texts().actual()).toList());
  }

  @Test
  void listsWhatTheMessageOnlyCountsUpToALimit() {
    assertEquals(
        15, places(details(Collections.nCopies(15, 5), equalTo(Collections.nCopies(15, 1)))));
    assertEquals(40, places(details(Collections.nCopies(40, 5), everyItem(is(1)))));
    assertTrue(places(details(Collections.nCopies(5_000, 5), everyItem(is(1)))) <= 1_000);
  }

  @Test
  void listsInsideListsAndManyLongTextsStayBounded() {
    List<List<Integer>> square = Collections.nCopies(500, Collections.nCopies(500, 5));
    long nested = places(details(square, everyItem(everyItem(is(1)))));
    assertTrue(nested > 100 && nested <= 10_000, nested + " places");

    assertEquals(
        56, details(Collections.nCopies(70, LOG + "x"), everyItem(is(LOG))).attachments().size());
  }

  private static long places(FailureDetails details) {
    return details.facts().stream().filter(Fact.At.class::isInstance).count();
  }

  @Test
  void aSeriesHasAPlotAndAllItsCellsWorstFirst() {
    double[] expected = IntStream.range(0, 500).mapToDouble(i -> 100).toArray();
    double[] actual =
        IntStream.range(0, 500).mapToDouble(i -> 100 + Math.max(0, i - 300)).toArray();

    FailureDetails details = details(actual, approx(expected).relativeEpsilon(1e-3));

    Fact.Grid grid = (Fact.Grid) details.facts().get(1);
    assertEquals(199, grid.rows().size());
    assertEquals("[499]", grid.rows().get(0).get(0));
    NumberPlot plot = details.attachments().get(grid).plots().get(0);
    assertEquals(new NumberPlot.Failing(199, 301, 499, 499), plot.failures());
    assertEquals(new NumberPlot.Point(400, "", 100, 200, 0, 1e-3, true), plot.points().get(400));
  }

  @Test
  void unequalArraysOfOneShapeHaveAPlot() {
    float[][] actual = new float[3][4];
    actual[2][1] = 0.1f;

    NumberPlot plot = details(actual, equalTo(new float[3][4])).plots().get(0);

    assertEquals(4, plot.grid().columns());
    assertEquals(0.1, plot.points().get(plot.failures().worst()).actual());
    assertEquals(List.of(), details(actual, equalTo(new float[4][3])).plots());
    assertEquals(List.of(), details(new float[3][], equalTo(new float[3][4])).plots());
  }

  @Test
  void aMatcherIsAskedAgainOnlyIfItLeftSomethingOutAndASecondLookIsHarmless() {
    assertEquals(1, timesDescribed(true, "value", "all there is"));
    assertEquals(1, timesDescribed(false, "value", "… 5 more"));
    assertEquals(1, timesDescribed(true, List.of(1).iterator(), "… 5 more"));
    assertEquals(2, timesDescribed(true, "value", "… 5 more"));
  }

  private static int timesDescribed(boolean forPage, Object value, String note) {
    AtomicInteger times = new AtomicInteger();
    Matcher<Object> matcher =
        new BaseMatcher<>() {
          @Override
          public boolean matches(Object actual) {
            return false;
          }

          @Override
          public void describeTo(Description description) {}

          @Override
          public void describeMismatch(Object actual, Description mismatch) {
            times.incrementAndGet();
            Facts.of(mismatch.appendText("was wrong")).note(note);
          }
        };
    assertFalse(verdict(forPage, value, matcher).matched());
    return times.get();
  }

  @Test
  void factsThatAreAddedLaterReachThePageInTheirPlace() {
    List<Fact> facts = verdict(true, Collections.nCopies(40, 5), everyItem(is(1))).facts();
    List<Fact> before = List.of(new Fact.Note("before"));
    List<Fact> after = List.of(new Fact.Note("after"));

    List<Fact> all = DetailedFacts.joined(DetailedFacts.joined(before, facts), after);

    assertEquals(
        DetailedFacts.joined(
            DetailedFacts.joined(before, DetailedFacts.detailsOf(facts).facts()), after),
        DetailedFacts.detailsOf(DetailedFacts.copyOf(all)).facts());
  }
}
