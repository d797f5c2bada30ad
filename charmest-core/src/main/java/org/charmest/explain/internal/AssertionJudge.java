package org.charmest.explain.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.UndecidedAssertions;
import org.charmest.internal.number.LogRelativeError;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The first step of an assertion: asks the matcher. A failure then flows one way, through {@link
 * FailureCollector}, {@link MessageBudget}, {@link FactRenderer} and {@link ErrorFactory}.
 */
public final class AssertionJudge {

  private AssertionJudge() {}

  /** Throws the error of {@code assertThat} unless it passes. What the matcher throws gets out. */
  public static void assertMatches(
      String reason, @Nullable Object value, Matcher<?> matcher, boolean knownToFail) {
    AssertionState state = AssertionState.beginAssertion(/* wantsLre= */ false);
    try {
      if (knownToFail || !matcher.matches(value)) {
        throw ErrorFactory.create(
            reason, explain(state, value, matcher, Answer.after(state, false), true));
      }
    } finally {
      state.end();
    }
  }

  /**
   * Explains an answer that does not pass. Nothing that a value or a matcher throws here gets out.
   */
  public static Failure explain(
      AssertionState state,
      @Nullable Object value,
      Matcher<?> matcher,
      Answer answer,
      boolean fromAssertThat) {
    state.beginExplaining();
    if (answer.isUndecided()) {
      UndecidedAssertions.add();
    }
    try (DetailRecorder forPage = DetailRecorder.open(value)) {
      FailureCollector.Collected collected =
          new FailureCollector(state, value, matcher, answer).collect(fromAssertThat);
      Failure failure =
          withLre(MessageBudget.fit(collected), FactCollector.in(collected.mismatch()));
      return forPage == null
          ? failure
          : new DetailCollector(state, matcher, collected).addTo(failure, forPage);
    }
  }

  /** The LRE of two unequal counts or status codes would only puzzle whoever reads the report. */
  private static boolean isWhole(Number number) {
    return !(number instanceof Double || number instanceof Float || number instanceof BigDecimal);
  }

  /** Adds the LRE of two unequal numbers for the reporters. In the message it would be noise. */
  private static Failure withLre(Failure failure, @Nullable FactCollector collector) {
    Compared pair = collector == null ? null : collector.measuredOrCompared();
    if (pair == null
        || !(pair.actual() instanceof Number actual)
        || !(pair.expected() instanceof Number expected)
        || (isWhole(actual) && isWhole(expected))) {
      return failure;
    }
    List<Fact> facts = new ArrayList<>(failure.facts());
    facts.add(new Fact.Measure(Fact.Measure.LRE, LogRelativeError.ofNumbers(actual, expected)));
    return new Failure(
        failure.value(),
        failure.expected(),
        failure.mismatch(),
        List.copyOf(facts),
        failure.message(),
        failure.cause(),
        pair);
  }
}
