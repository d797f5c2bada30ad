package org.charmest.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.charmest.explain.internal.Crash;
import org.charmest.explain.internal.Failure;
import org.charmest.explain.internal.Layout;
import org.charmest.internal.scope.Scope;
import org.charmest.internal.scope.Shadowing;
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
  private static final Verdict MATCHED = new Verdict(null, List.of());

  static {
    Shadowing.check();
  }

  private final @Nullable Failure failure;
  private final List<Fact> facts;

  private Verdict(@Nullable Failure failure, List<Fact> facts) {
    this.failure = failure;
    this.facts = facts;
  }

  /** Matches the value and, if it fails, explains why. What the matcher throws is not caught. */
  public static <T extends @Nullable Object> Verdict of(T value, Matcher<? super T> matcher) {
    Objects.requireNonNull(matcher, "matcher");
    long[] scope = Scope.enterMeasuring();
    try {
      if (!matcher.matches(value)) {
        Failure failure = Failure.explain(value, matcher);
        return new Verdict(failure, failure.facts());
      }
      List<Fact> facts = factsOfMatch();
      return facts.isEmpty() ? MATCHED : new Verdict(null, facts);
    } catch (Crash crash) {
      Failure failure = crash.explain(matcher);
      return new Verdict(failure, failure.facts());
    } finally {
      Scope.exitMeasuring(scope);
    }
  }

  private static List<Fact> factsOfMatch() {
    double lre = Scope.lowestLre();
    if (lre == Double.POSITIVE_INFINITY) {
      return Failure.skips();
    }
    List<Fact> facts = new ArrayList<>(Failure.skips());
    facts.add(new Fact.Measure(Fact.Measure.LRE, lre));
    return List.copyOf(facts);
  }

  /** Lays facts out as indented text that is safe for a terminal and fits one screen. */
  public static String layOut(List<Fact> facts) {
    return Layout.within(facts, Failure.MESSAGE_CAP);
  }

  /** Whether the value matched. */
  public boolean matched() {
    return failure == null;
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
    return failure.toError(reason);
  }
}
