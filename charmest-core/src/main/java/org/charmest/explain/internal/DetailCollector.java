package org.charmest.explain.internal;

import java.util.List;
import org.charmest.Code;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.explain.details.DetailedFacts;
import org.charmest.explain.details.FailureDetails;
import org.charmest.explain.details.ValuePair;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a failure what the browser page shows beyond its message, which is already made.
 *
 * <p>Where the facts leave something out, the matcher is asked to describe the mismatch once more,
 * with wider limits. So each "and 189 more" can be expanded, and no matcher has to know of the
 * page.
 */
final class DetailCollector {

  /** A message lists ten places, with a few facts about each. */
  private static final int FACTS_OF_ONE_LIST = 60;

  private final AssertionState state;
  private final Matcher<?> matcher;
  private final FailureCollector.Collected collected;
  private final @Nullable Object value;

  DetailCollector(AssertionState state, Matcher<?> matcher, FailureCollector.Collected collected) {
    this.state = state;
    this.matcher = matcher;
    this.collected = collected;
    this.value = collected.value();
  }

  /** The failure with details in its facts, or as it is if they cannot be had. */
  Failure addTo(Failure failure, DetailRecorder recorder) {
    try {
      FactCollector mismatch = FactCollector.in(collected.mismatch());
      List<Fact> own = mismatch == null ? List.of() : mismatch.facts();
      FailureDetails details = details(recorder, canSayMore(own) ? allFacts(own) : own);
      return new Failure(
          value,
          failure.expected(),
          failure.mismatch(),
          new DetailedFacts(failure.facts(), own, details),
          failure.message(),
          failure.cause(),
          failure.compared());
    } catch (Throwable tooLargeOrUnreadable) {
      // The page then shows what the message does.
      return failure;
    }
  }

  /** A guess from the wording is enough here, as it only saves work. */
  private boolean canSayMore(List<Fact> facts) {
    if (value == null || !FailureCollector.bearsSecondLook(value) || state.lostItems()) {
      return false;
    }
    String text = FactRenderer.within(facts, Limits.messageLength());
    return Limits.capped()
        && (countOf(facts) >= Limits.shown() || text.contains("…") || text.contains(" more "));
  }

  private List<Fact> allFacts(List<Fact> known) {
    // Lists inside lists multiply, so the more facts there are already, the less each list grows.
    int count = countOf(known);
    return Limits.widened(
        count < FACTS_OF_ONE_LIST ? 1_000 : count < 10 * FACTS_OF_ONE_LIST ? 100 : 20,
        () -> {
          FactCollector again = new FactCollector("", true);
          again.describeMismatch(matcher, value);
          return again.facts();
        });
  }

  private static int countOf(List<Fact> facts) {
    int count = 0;
    for (Fact fact : facts) {
      if (fact instanceof Fact.At at) {
        count += countOf(at.facts());
      } else if (fact instanceof Fact.Group group) {
        count += countOf(group.facts());
      } else {
        count += fact instanceof Fact.Grid grid ? grid.rows().size() : 1;
      }
    }
    return count;
  }

  private FailureDetails details(DetailRecorder recorder, List<Fact> facts) {
    Compared pair = collected.compared();
    if (pair == null || pair.actual() != value) {
      return recorder.ofMismatch(wording(), facts);
    }
    boolean onlyEquality =
        says(collected.expected(), "", pair.expected())
            || says(collected.expected(), "is ", pair.expected());
    return recorder.ofUnequal(onlyEquality ? null : wording(), facts, pair.expected(), value);
  }

  private FailureDetails.Wording wording() {
    String mismatch = collected.mismatch().wholeText();
    boolean hasNoText = value instanceof Code || state.standInFor(value) != null;
    String actual;
    if (value instanceof String text) {
      actual = Texts.clip(text, ValuePair.LIMIT);
    } else {
      actual = hasNoText ? "" : Values.brief(value, ValuePair.LIMIT);
    }
    boolean repeatsActual = !hasNoText && says(collected.mismatch(), "was ", value);
    return new FailureDetails.Wording(
        collected.expected().wholeText(),
        repeatsActual && mismatch.length() > Limits.messageLength() ? "" : mismatch,
        repeatsActual,
        actual,
        value instanceof String);
  }

  /** Whether a description is just some words and then a value. */
  private static boolean says(BoundedDescription told, String words, @Nullable Object value) {
    BoundedDescription plain = new BoundedDescription("", told.isCapped());
    plain.appendText(words).appendValue(value);
    return plain.text(Limits.messageLength()).equals(told.text(Limits.messageLength()))
        || (value instanceof String text && told.wholeText().equals(words + '"' + text + '"'));
  }
}
