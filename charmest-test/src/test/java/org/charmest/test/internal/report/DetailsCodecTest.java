package org.charmest.test.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.explain.details.FailureDetails;
import org.charmest.explain.details.FailureDetails.Attachment;
import org.charmest.explain.details.NumberPlot;
import org.charmest.explain.details.ValuePair;
import org.charmest.test.report.Outcome;
import org.junit.jupiter.api.Test;

class DetailsCodecTest {
  private static final List<Fact> SHORT = List.of(new Fact.Note("and 9 more"));

  private static Outcome failure(FailureDetails details) {
    return Outcome.builder(Outcome.Kind.FAILURE)
        .facts(new DetailedFacts(SHORT, SHORT, details))
        .build();
  }

  @Test
  void detailsCrossTheWireBesideTheFactsOfTheMessage() {
    ValuePair pair = new ValuePair("a\n<", "\ud800", ValuePair.Format.JSON, true);
    NumberPlot plot =
        new NumberPlot(
            "height",
            9,
            new NumberPlot.Blocks(3, 1, 2),
            true,
            new NumberPlot.Failing(4, 5, 8, 7),
            List.of(
                new NumberPlot.Point(
                    7, "key", -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1e-9, true)));
    Fact plotted = new Fact.Note("equal to its neighbour");
    IdentityHashMap<Fact, Attachment> attachments = new IdentityHashMap<>();
    attachments.put(plotted, new Attachment(pair, List.of(plot)));
    List<Fact> facts =
        List.of(new Fact.At("[0]", List.of(new Fact.Note("equal to its neighbour"), plotted)));
    FailureDetails.Wording wording = new FailureDetails.Wording("a", "b", true, "c", false);
    FailureDetails sent = new FailureDetails(wording, pair, List.of(plot), facts, attachments);

    Outcome back = (Outcome) new EventCodec().decode(new EventCodec().encode(failure(sent)));

    FailureDetails got = DetailedFacts.detailsOf(back.toBuilder().build().facts());
    assertEquals(SHORT, back.facts());
    assertEquals(
        List.of(wording, pair, List.of(plot), facts),
        List.of(got.wording(), got.compared(), got.plots(), got.facts()));
    assertEquals(1, got.attachments().size());
    assertEquals(
        attachments.get(plotted),
        got.attachments().get(((Fact.At) got.facts().get(0)).facts().get(1)));
  }

  @Test
  void pastTheLimitOfARunAFailureKeepsItsMessageAndSaysSo() {
    String large = "x".repeat(ValuePair.LIMIT);
    FailureDetails details =
        new FailureDetails(
            null, ValuePair.of(large, large), List.of(), List.of(), new IdentityHashMap<>());
    List<String> ends = new ArrayList<>();
    PageFeed feed = new PageFeed(line -> ends.add(line.substring(line.length() - 60)), 0);

    for (int i = 0; i <= PageFeed.DETAILS_OF_RUN / (2 * large.length()); i++) {
      feed.report(failure(details));
    }

    assertEquals(1, ends.stream().filter(end -> end.contains("detailsLeftOut")).count());
    assertTrue(ends.get(ends.size() - 1).endsWith("\"and 9 more\"}],\"detailsLeftOut\":1}"));
  }
}
