package org.hamcrest;

import org.charmest.explain.internal.Crash;
import org.charmest.explain.internal.Errors;
import org.charmest.explain.internal.Failure;
import org.charmest.internal.scope.Scope;
import org.charmest.internal.settings.MessageMode;
import org.hamcrest.internal.support.EqualToProbe;
import org.hamcrest.internal.support.Expectations;
import org.jspecify.annotations.Nullable;

/** The assertions. */
public class MatcherAssert {
  private static boolean settingsChecked;

  /** There is no need for an instance. */
  public MatcherAssert() {}

  /**
   * Throws an {@link AssertionError} that says where and why, unless the value matches.
   *
   * <pre>{@code assertThat(List.of(1, 2), hasItem(2));}</pre>
   */
  public static <T extends @Nullable Object> void assertThat(T actual, Matcher<? super T> matcher) {
    assertThat("", actual, matcher);
  }

  /** Asserts that the value matches, and starts a failure's message with the reason. */
  public static <T extends @Nullable Object> void assertThat(
      String reason, T actual, Matcher<? super T> matcher) {
    if (!settingsChecked) {
      checkSettings();
    }
    Matcher<? super T> rule = Expectations.orNullValue(matcher);
    // The commonest matcher remembers nothing, so only its failure needs a scope.
    boolean judgedAhead = EqualToProbe.recognises(rule);
    if (judgedAhead && rule.matches(actual)) {
      return;
    }
    long[] scope = Scope.enter();
    try {
      if (judgedAhead || !rule.matches(actual)) {
        throw Failure.explain(actual, rule).toError(reason);
      }
    } catch (Crash crash) {
      throw crash.explain(rule).toError(reason);
    } finally {
      Scope.exit(scope);
    }
  }

  /** Throws an {@link AssertionError} whose message is the reason, unless the assertion holds. */
  public static void assertThat(String reason, boolean assertion) {
    if (!assertion) {
      throw Errors.plain(reason);
    }
  }

  /** A mistyped setting should show at once, and not on the day when a test first fails. */
  private static void checkSettings() {
    if (System.getProperty(MessageMode.PROPERTY) != null) {
      MessageMode.requireKnown();
    }
    settingsChecked = true;
  }
}
