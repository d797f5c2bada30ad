package org.charmest.builtin.search;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.charmest.Code;
import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.equality.Equality;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Asks the parts of {@code allOf} or {@code anyOf} about one value. The parts share one run of
 * code, or one reading of an iterable, also when another library calls the matcher.
 */
public final class Combination {

  private static final Answer LAMBDA_JUDGED =
      Answer.undecided(
          () ->
              "beside a matcher of code such as notThrowing(), the other matchers get the lambda and not its result; give each kind an assertion of its own");

  private Combination() {}

  /** The answer of {@code allOf}. It stops at the first plain mismatch. */
  public static Answer ofAll(
      Matcher<?> whole, Iterable<? extends Matcher<?>> parts, @Nullable Object value) {
    return combine(whole, parts, value, true);
  }

  /** The answer of {@code anyOf}. It stops at the first match. */
  public static Answer ofAny(
      Matcher<?> whole, Iterable<? extends Matcher<?>> parts, @Nullable Object value) {
    return combine(whole, parts, value, false);
  }

  private static Answer combine(
      Matcher<?> whole, Iterable<? extends Matcher<?>> parts, @Nullable Object value, boolean all) {
    AssertionState state = AssertionState.current();
    if (state == null) {
      return AssertionState.within(opened -> combine(whole, parts, value, all));
    }
    boolean runsLambda = enter(state, whole, value);
    Answer answer = all ? Answer.ALL_OF_NOTHING : Answer.ANY_OF_NOTHING;
    for (Matcher<?> listed : parts) {
      Matcher<?> part = MatcherArguments.orNullValue(listed);
      if (runsLambda && CodeProbe.judgesTheLambdaItself(part)) {
        answer = all ? answer.and(LAMBDA_JUDGED) : answer.or(LAMBDA_JUDGED);
      } else {
        answer =
            all
                ? answer.and(askAfter(answer, state, part, value))
                : answer.or(Answer.of(state, part, value));
      }
      if (all ? answer.isMismatch() : answer.isMatch()) {
        break;
      }
    }
    return answer;
  }

  /** A part may count on the earlier ones as a guard, and throw where the guard was undecided. */
  private static Answer askAfter(
      Answer earlier, AssertionState state, Matcher<?> part, @Nullable Object value) {
    try {
      return Answer.of(state, part, value);
    } catch (RuntimeException unguarded) {
      if (earlier.isUndecided()) {
        return earlier;
      }
      throw unguarded;
    }
  }

  /** Notes that a combination judges the value, and returns whether it runs it as a lambda. */
  public static boolean enter(AssertionState state, Matcher<?> whole, @Nullable Object value) {
    if (value == null || !isCode(value) || value instanceof CodeProbe) {
      return false;
    }
    judging(state, value).add(whole);
    return value.getClass().isSynthetic() && !CodeProbe.codeMatchersIn(whole).isEmpty();
  }

  /** The combinations that have been asked about this code in this assertion. */
  public static Set<Matcher<?>> judging(AssertionState state, Object code) {
    return state.once(
        Combination.class, code, () -> Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean isCode(@Nullable Object value) {
    // Ruling out an interface is slow, so the commonest values leave first.
    return !Equality.isPlain(value) && value instanceof Code;
  }
}
