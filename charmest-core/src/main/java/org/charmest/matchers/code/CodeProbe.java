package org.charmest.matchers.code;

import org.charmest.Code;
import org.charmest.internal.scope.Scope;
import org.hamcrest.Matcher;

/** A stand-in for code, which tells whether a matcher would hand it to a code matcher. */
public final class CodeProbe implements Code {

  private boolean reached;

  private CodeProbe() {}

  /**
   * Whether the matcher's own subject is code, as for {@code not(throwing(..))} but not for {@code
   * hasItem(throwing(..))}. Only a matcher that describes a code matcher is evaluated.
   */
  public static boolean wantsCode(Matcher<?> matcher) {
    if (CodeSurvey.of(matcher).isEmpty()) {
      return false;
    }
    CodeProbe probe = new CodeProbe();
    try {
      // In a scope of its own, so that nothing the matcher records reaches a real assertion.
      Scope.around(() -> matcher.matches(probe));
      return probe.reached;
    } catch (RuntimeException notMeantForCode) {
      return probe.reached;
    }
  }

  /** Whether a matcher that {@linkplain #wantsCode wants code} also has a part meant for values. */
  public static boolean mixesCodeAndValues(Matcher<?> matcher) {
    return CodeSurvey.hasPartWithoutCode(matcher);
  }

  /** Goes on to a matcher that real code would not reach, as it is skipped. */
  public void passThrough(Matcher<?> matcher) {
    reached |= wantsCode(matcher);
  }

  void markReached() {
    reached = true;
  }

  @Override
  public void run() {
    // A user's own matcher of code may run the stand-in.
  }
}
