package org.charmest.explain;

import java.util.List;
import java.util.Objects;
import org.charmest.explain.internal.AssertionJudge;
import org.charmest.explain.internal.ErrorFactory;
import org.charmest.explain.internal.FactRenderer;
import org.charmest.explain.internal.Failure;
import org.charmest.explain.internal.FailureCollector;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.shadowing.Shadowing;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The result of one assertion, for those who report it their own way.
 *
 * <pre>{@code
 * Verdict verdict = Verdict.of(List.of(1, 2), contains(1, 3));
 * if (!verdict.matched()) {
 *   System.out.println(verdict.message());
 * }
 * }</pre>
 */
public final class Verdict {
  private static final Verdict MATCHED = new Verdict(Answer.MATCH, null, List.of());

  static {
    Shadowing.check();
  }

  private final Answer answer;
  private final @Nullable Failure failure;
  private final List<Fact> facts;

  private Verdict(Answer answer, @Nullable Failure failure, List<Fact> facts) {
    this.answer = answer;
    this.failure = failure;
    this.facts = facts;
  }

  /** Matches the value and, if it fails, explains why. What the matcher throws is not caught. */
  public static <T extends @Nullable Object> Verdict of(T value, Matcher<? super T> matcher) {
    Objects.requireNonNull(matcher, "matcher");
    AssertionState state = AssertionState.beginAssertion(/* wantsLre= */ true);
    try {
      Answer answer = Answer.of(state, matcher, value);
      if (!answer.passes()) {
        Failure failure = AssertionJudge.explain(state, value, matcher, answer, false);
        return new Verdict(answer, failure, failure.facts());
      }
      List<Fact> facts = FailureCollector.skips(state);
      if (state.lowestLre() != Double.POSITIVE_INFINITY) {
        facts.add(new Fact.Measure(Fact.Measure.LRE, state.lowestLre()));
      }
      return facts.isEmpty() ? MATCHED : new Verdict(answer, null, List.copyOf(facts));
    } finally {
      state.end();
    }
  }

  /**
   * Says, from inside {@code matches}, that a matcher cannot judge its value. The assertion then
   * fails, even under {@code not}, and shows the reason.
   *
   * <pre>{@code
   * matcher("short", (String text) -> text.isBlank() ? Verdict.cannotJudge("it is blank") : text.length() < 9);
   * }</pre>
   *
   * @return false, for {@code matches} to return
   */
  public static boolean cannotJudge(String reason) {
    Objects.requireNonNull(reason, "reason");
    return Answer.undecided(() -> reason).give();
  }

  /** Lays facts out as indented text that is safe for a terminal and fits one screen. */
  public static String layOut(List<Fact> facts) {
    return FactRenderer.within(facts, Limits.messageLength());
  }

  /** Whether the value matched. */
  public boolean matched() {
    return failure == null;
  }

  /**
   * Whether it failed because the matcher could not judge the value, so that its negation fails
   * too.
   */
  public boolean undecided() {
    return answer.isUndecided();
  }

  /** Whether it counts as matched only because every check in it was skipped. */
  public boolean skipped() {
    return answer.isSkipped();
  }

  /** The matcher's description, shortened if long; empty if the value matched. */
  public String expected() {
    return failure == null ? "" : failure.expected();
  }

  /** The mismatch text, shortened if long; empty if the value matched. */
  public String mismatch() {
    return failure == null ? "" : failure.mismatch();
  }

  /**
   * What else is known. Where the value matched, only the checks that were skipped and the lowest
   * log relative error of the numbers that matched.
   */
  public List<Fact> facts() {
    return facts;
  }

  /** The exception behind the failure, if there is one. */
  public @Nullable Throwable cause() {
    return failure == null ? null : failure.cause();
  }

  /**
   * The message of {@code assertThat}, from its leading line feed on; empty if the value matched.
   */
  public String message() {
    return failure == null ? "" : failure.message();
  }

  /**
   * The error that {@code assertThat} would throw with this reason.
   *
   * @throws IllegalStateException if the value matched
   */
  public AssertionError toError(String reason) {
    if (failure == null) {
      throw new IllegalStateException("The value matched, so there is no error");
    }
    return ErrorFactory.create(reason, failure);
  }
}
