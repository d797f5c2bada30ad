package org.hamcrest;

import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.builtin.search.Stateless;
import org.charmest.explain.internal.AssertionJudge;
import org.charmest.explain.internal.ErrorFactory;
import org.charmest.internal.settings.MessageMode;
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
    Matcher<? super T> rule = MatcherArguments.orNullValue(matcher);
    // The commonest matchers need no state, so only their failure begins one.
    boolean askedAhead = MatcherParts.isEqualTo(rule) || rule instanceof Stateless;
    if (askedAhead && rule.matches(actual)) {
      return;
    }
    AssertionJudge.assertMatches(reason, actual, rule, askedAhead);
  }

  /** Throws an {@link AssertionError} whose message is the reason, unless the assertion holds. */
  public static void assertThat(String reason, boolean assertion) {
    if (!assertion) {
      throw ErrorFactory.plain(reason);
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
