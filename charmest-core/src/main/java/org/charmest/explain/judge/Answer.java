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

  public static final Answer MATCH = new Answer(true, null, false);
  public static final Answer MISMATCH = new Answer(false, null, false);
  public static final Answer SKIPPED = new Answer(true, null, false);

  /** Where a chain of {@link #and} starts. It is a match only if nothing follows. */
  public static final Answer ALL_OF_NOTHING = new Answer(true, null, false);

  /** Where a chain of {@link #or} starts. It is a mismatch only if nothing follows. */
  public static final Answer ANY_OF_NOTHING = new Answer(false, null, false);

  /** Why there is no verdict. */
  public sealed interface Reason {

    /** The matcher's own {@code describeMismatch} says why it cannot judge the value. */
    record Refusal(Matcher<?> matcher, @Nullable Object value) implements Reason {}

    /** A sentence, which is made only if it is shown. */
    record Text(Supplier<String> text) implements Reason {}

    // Made here, so that a passing assertion does not load these classes.
    static Reason of(Matcher<?> matcher, @Nullable Object value) {
      return new Refusal(matcher, value);
    }

    static Reason of(Supplier<String> text) {
      return new Text(text);
    }
  }

  private final boolean passes;
  private final @Nullable Reason reason;
  private final boolean negated;

  private Answer(boolean passes, @Nullable Reason reason, boolean negated) {
    this.passes = passes;
    this.reason = reason;
    this.negated = negated;
  }

  /** Undecided, for the reason that the matcher's {@code describeMismatch} gives. */
  public static Answer undecided(Matcher<?> matcher, @Nullable Object value) {
    return new Answer(false, Reason.of(matcher, value), false);
  }

  /** Undecided, for this reason. */
  public static Answer undecided(Supplier<String> why) {
    return new Answer(false, Reason.of(why), false);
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
    return (state == null || state.holdsAnswer())
        ? ofAfresh(matcher, value)
        : after(state, matcher.matches(value));
  }

  /** The answer of a matcher that the caller has just asked, in a state that held none. */
  public static Answer after(AssertionState state, boolean matched) {
    return state.holdsAnswer() ? take(state, matched) : of(matched);
  }

  /** Where there is no state, or where it holds the answer of a matcher that was asked earlier. */
  private static Answer ofAfresh(Matcher<?> matcher, @Nullable Object value) {
    return AssertionState.within(
        state -> {
          Answer earlier = state.given;
          state.given = null;
          try {
            return of(state, matcher, value);
          } finally {
            state.given = earlier;
          }
        });
  }

  /** A user's matcher may have overruled its part, and then its verdict stands. */
  private static Answer take(AssertionState state, boolean matched) {
    Answer given = requireNonNull(state.given);
    state.given = null;
    return given.passes == matched ? given : of(matched);
  }

  /** Makes this the answer of the matcher that is being asked, and returns its verdict. */
  public boolean give() {
    AssertionState state = isUndecided() || isSkipped() ? AssertionState.current() : null;
    if (state != null && (isUndecided() || state.given == null)) {
      state.given = this;
    }
    return passes;
  }

  /** A mismatch if either is one. Otherwise undecided if either is. */
  public Answer and(Answer other) {
    return this == other && passes ? this : combine(other, false);
  }

  /** A match if either is one. Otherwise undecided if either is. */
  public Answer or(Answer other) {
    return this == other ? this : combine(other, true);
  }

  private Answer combine(Answer other, boolean decisive) {
    if (this == ALL_OF_NOTHING || this == ANY_OF_NOTHING || isSkipped()) {
      return other.isUndecided() || other.isSkipped() ? other : of(other.passes);
    }
    if (decisive ? isMatch() || other.isMatch() : isMismatch() || other.isMismatch()) {
      return of(decisive);
    }
    return !isUndecided() && other.isUndecided() ? other : this;
  }

  /** Swaps match and mismatch, and keeps the other two. */
  public Answer negate() {
    if (isUndecided()) {
      return new Answer(false, reason, true);
    }
    return isSkipped() ? this : of(!passes);
  }

  /** Whether an assertion with this answer passes: a match or a skip. */
  public boolean passes() {
    return passes;
  }

  public boolean isMatch() {
    return passes && !isSkipped();
  }

  public boolean isMismatch() {
    return !passes && !isUndecided();
  }

  public boolean isUndecided() {
    return reason != null;
  }

  public boolean isSkipped() {
    return this == SKIPPED;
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
    return isMatch() ? "MATCH" : isMismatch() ? "MISMATCH" : isSkipped() ? "SKIPPED" : "UNDECIDED";
  }
}
