package org.charmest.explain.judge;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * What a matcher says about a value: match, mismatch, undecided or skipped.
 *
 * <p>{@code Matcher.matches} can return only a boolean: false for undecided, and true for skipped.
 * So {@link #give} also notes the answer in the {@link AssertionState}, where {@link #of} finds it.
 * A matcher that only hands on another's verdict thus hands on its answer too.
 *
 * <p>{@link #and}, {@link #or} and {@link #negate} follow Kleene's three-valued logic, and leave a
 * skipped part out.
 */
public final class Answer {

  private enum Kind {
    MATCH,
    MISMATCH,
    UNDECIDED,
    SKIPPED
  }

  public static final Answer MATCH = new Answer(Kind.MATCH, null, false);
  public static final Answer MISMATCH = new Answer(Kind.MISMATCH, null, false);
  public static final Answer SKIPPED = new Answer(Kind.SKIPPED, null, false);

  /** Where a chain of {@link #and} starts. It is a match only if nothing follows. */
  public static final Answer ALL_OF_NOTHING = new Answer(Kind.MATCH, null, false);

  /** Where a chain of {@link #or} starts. It is a mismatch only if nothing follows. */
  public static final Answer ANY_OF_NOTHING = new Answer(Kind.MISMATCH, null, false);

  /** Why there is no verdict. */
  public sealed interface Reason {

    /** The matcher's own {@code describeMismatch} says why it cannot judge the value. */
    record Refusal(Matcher<?> matcher, @Nullable Object value) implements Reason {}

    /** A sentence, which is made only if it is shown. */
    record Text(Supplier<String> text) implements Reason {}
  }

  private final Kind kind;
  private final @Nullable Reason reason;
  private final boolean negated;

  private Answer(Kind kind, @Nullable Reason reason, boolean negated) {
    this.kind = kind;
    this.reason = reason;
    this.negated = negated;
  }

  /** Undecided, for the reason that the matcher's {@code describeMismatch} gives. */
  public static Answer undecided(Matcher<?> matcher, @Nullable Object value) {
    return new Answer(Kind.UNDECIDED, new Reason.Refusal(matcher, value), false);
  }

  /** Undecided, for this reason. */
  public static Answer undecided(Supplier<String> why) {
    return new Answer(Kind.UNDECIDED, new Reason.Text(why), false);
  }

  /** Skipped, for a reason that the reporters show. */
  public static Answer skipped(String why) {
    AssertionState state = AssertionState.current();
    if (state != null) {
      state.memory().skipReasons.add(why);
    }
    return SKIPPED;
  }

  /** A plain match or mismatch. */
  public static Answer of(boolean matched) {
    return matched ? MATCH : MISMATCH;
  }

  /** Asks a matcher. The answer reaches the caller's caller only through {@link #give}. */
  public static Answer of(Matcher<?> matcher, @Nullable Object value) {
    return of(AssertionState.current(), matcher, value);
  }

  /** The same, for a loop that looks the current state up only once. */
  public static Answer of(
      @Nullable AssertionState state, Matcher<?> matcher, @Nullable Object value) {
    if (state == null) {
      return AssertionState.within(opened -> of(opened, matcher, value));
    }
    int undecided = state.undecidedCount;
    int skips = state.skipCount;
    Answer earlier = state.latestUndecided;
    boolean matched = matcher.matches(value);
    if (state.undecidedCount == undecided && state.skipCount == skips) {
      return of(matched);
    }
    Answer answer;
    if (matched) {
      answer = state.skipCount == skips ? MATCH : SKIPPED;
    } else {
      answer = state.undecidedCount == undecided ? MISMATCH : requireNonNull(state.latestUndecided);
    }
    state.undecidedCount = undecided;
    state.skipCount = skips;
    state.latestUndecided = earlier;
    return answer;
  }

  /** Makes this the answer of the matcher that is being asked, and returns its verdict. */
  public boolean give() {
    AssertionState state =
        kind == Kind.UNDECIDED || kind == Kind.SKIPPED ? AssertionState.current() : null;
    if (state != null && kind == Kind.SKIPPED) {
      state.skipCount++;
    } else if (state != null) {
      state.undecidedCount++;
      state.latestUndecided = this;
    }
    return passes();
  }

  /** A mismatch if either is one. Otherwise undecided if either is. */
  public Answer and(Answer other) {
    return combine(other, Kind.MISMATCH);
  }

  /** A match if either is one. Otherwise undecided if either is. */
  public Answer or(Answer other) {
    return combine(other, Kind.MATCH);
  }

  private Answer combine(Answer other, Kind decisive) {
    if (this == ALL_OF_NOTHING || this == ANY_OF_NOTHING || kind == Kind.SKIPPED) {
      return other.kind == Kind.MATCH || other.kind == Kind.MISMATCH ? of(other.passes()) : other;
    }
    if (kind == decisive || other.kind == decisive) {
      return of(decisive == Kind.MATCH);
    }
    return kind != Kind.UNDECIDED && other.kind == Kind.UNDECIDED ? other : this;
  }

  /** Swaps match and mismatch, and keeps the other two. */
  public Answer negate() {
    if (kind == Kind.UNDECIDED) {
      return new Answer(kind, reason, true);
    }
    return kind == Kind.SKIPPED ? this : of(!passes());
  }

  /** Whether an assertion with this answer passes: a match or a skip. */
  public boolean passes() {
    return kind == Kind.MATCH || kind == Kind.SKIPPED;
  }

  public boolean isMatch() {
    return kind == Kind.MATCH;
  }

  public boolean isMismatch() {
    return kind == Kind.MISMATCH;
  }

  public boolean isUndecided() {
    return kind == Kind.UNDECIDED;
  }

  public boolean isSkipped() {
    return kind == Kind.SKIPPED;
  }

  /** Why the answer is undecided, or null if it is not. */
  public @Nullable Reason reason() {
    return reason;
  }

  /** Whether an undecided answer went through a negation, whose mismatch text hides the reason. */
  public boolean wasNegated() {
    return negated;
  }

  @Override
  public String toString() {
    return kind.name();
  }
}
