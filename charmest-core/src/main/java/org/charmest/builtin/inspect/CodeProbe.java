package org.charmest.builtin.inspect;

import java.util.List;
import org.charmest.Code;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.hamcrest.Matcher;

/**
 * A stand-in for code, which finds out whether a matcher is about what code does or about a value.
 */
public final class CodeProbe implements Code {

  /** Marks a matcher that runs code. It must {@linkplain MatcherParts#reveal reveal} itself. */
  public interface RunsCode {}

  private boolean reached;
  private boolean ran;

  private CodeProbe() {}

  /** The matchers of code at any depth in a matcher. */
  public static List<Matcher<?>> codeMatchersIn(Matcher<?> matcher) {
    return MatcherParts.find(matcher, RunsCode.class::isInstance);
  }

  /**
   * Whether the matcher's own subject is code, as for {@code not(throwing(..))} but not for {@code
   * hasItem(throwing(..))}. Only a matcher that describes a code matcher is evaluated.
   */
  public static boolean wantsCode(Matcher<?> matcher) {
    if (codeMatchersIn(matcher).isEmpty()) {
      return false;
    }
    CodeProbe probe = new CodeProbe();
    probe.showTo(matcher);
    return probe.reached;
  }

  /** Whether a matcher that {@linkplain #wantsCode wants code} also has a part meant for values. */
  public static boolean mixesCodeAndValues(Matcher<?> matcher) {
    List<Matcher<?>> parts =
        matcher instanceof RunsCode ? List.of() : MatcherParts.of(matcher).matchers();
    return parts.stream()
        .anyMatch(
            part ->
                (parts.size() > 1 && codeMatchersIn(part).isEmpty()) || mixesCodeAndValues(part));
  }

  /** Whether the matcher would give a verdict on a lambda without running it. */
  public static boolean judgesTheLambdaItself(Matcher<?> matcher) {
    if (BuiltInKind.of(matcher) == BuiltInKind.ANYTHING || !codeMatchersIn(matcher).isEmpty()) {
      return false;
    }
    CodeProbe probe = new CodeProbe();
    return !probe.showTo(matcher).isSkipped() && !probe.reached && !probe.ran;
  }

  /** Asks in a state of its own, so that nothing the matcher records reaches a real assertion. */
  private Answer showTo(Matcher<?> matcher) {
    try {
      return AssertionState.hiddenFrom(() -> Answer.of(matcher, this));
    } catch (RuntimeException | AssertionError notMeantForCode) {
      return Answer.MISMATCH;
    }
  }

  /** Goes on to a matcher that real code would not reach, as it is skipped. */
  public void passThrough(Matcher<?> matcher) {
    reached |= wantsCode(matcher);
  }

  /** Called by a matcher of code that was given this stand-in. */
  public void markReached() {
    reached = true;
  }

  @Override
  public void run() {
    ran = true;
  }
}
