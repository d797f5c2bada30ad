package org.charmest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.charmest.explain.judge.Answer;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** Checks, from a matcher's own tests, that it behaves as every matcher should. */
public final class MatcherContract {

  private enum Result {
    MATCHES("matches"),
    DOES_NOT_MATCH("does not match"),
    CANNOT_JUDGE("cannot judge"),
    SKIPS("skips");

    private final String words;

    Result(String words) {
      this.words = words;
    }
  }

  private final Matcher<?> matcher;
  private final List<String> breaches = new ArrayList<>();
  private final List<Throwable> thrown = new ArrayList<>();

  private MatcherContract(Matcher<?> matcher) {
    this.matcher = requireNonNull(matcher, "matcher");
  }

  /**
   * Checks that a matcher accepts one value and refuses another, survives null and a value of a
   * wrong type, gives each the same verdict twice, describes itself and explains every mismatch.
   *
   * <pre>{@code
   * MatcherContract.check(matcher("even", n -> n % 2 == 0), 2, 3);
   * }</pre>
   *
   * @throws AssertionError listing every breach
   */
  public static <T extends @Nullable Object> void check(
      Matcher<? super T> matcher, T matching, T mismatching) {
    MatcherContract contract = new MatcherContract(matcher);
    contract.requireText("describeTo", matcher::describeTo);
    contract.require(matching, Result.MATCHES, Result.SKIPS);
    contract.require(mismatching, Result.DOES_NOT_MATCH, Result.CANNOT_JUDGE);
    contract.finish();
  }

  /**
   * The same, for a matcher that calls {@code Verdict.cannotJudge}. The third value must be
   * undecided, and the second must be a plain mismatch, so that it passes under {@code not}.
   *
   * <pre>{@code
   * MatcherContract.check(parsedBy(Integer::parseInt, 1), "1", "2", "one");
   * }</pre>
   *
   * @throws AssertionError listing every breach
   */
  public static <T extends @Nullable Object> void check(
      Matcher<? super T> matcher, T matching, T mismatching, T undecided) {
    MatcherContract contract = new MatcherContract(matcher);
    contract.requireText("describeTo", matcher::describeTo);
    contract.require(matching, Result.MATCHES);
    contract.require(mismatching, Result.DOES_NOT_MATCH);
    contract.require(undecided, Result.CANNOT_JUDGE);
    contract.finish();
  }

  private void require(@Nullable Object value, Result... allowed) {
    String name = Values.brief(value);
    Result result = examine(name, value);
    if (result != null && !Arrays.asList(allowed).contains(result)) {
      boolean passesUnderNot = result == Result.DOES_NOT_MATCH && allowed[0] == Result.CANNOT_JUDGE;
      breaches.add(
          "it "
              + result.words
              + " "
              + name
              + (passesUnderNot ? ", but it should be undecided" : ""));
    }
  }

  /** The first result on a value, or null if the matcher threw. */
  private @Nullable Result examine(String name, @Nullable Object value) {
    Result result;
    try {
      result = ask(value);
      if (ask(value) != result) {
        breaches.add("a second look at " + name + " changes the verdict");
      }
    } catch (RuntimeException | AssertionError e) {
      threw("matches on " + name, e);
      return null;
    }
    if (result == Result.DOES_NOT_MATCH || result == Result.CANNOT_JUDGE) {
      requireText("describeMismatch on " + name, text -> matcher.describeMismatch(value, text));
    }
    return result;
  }

  private Result ask(@Nullable Object value) {
    Answer answer = Answer.of(matcher, value);
    if (answer.passes()) {
      return answer.isSkipped() ? Result.SKIPS : Result.MATCHES;
    }
    return answer.isUndecided() ? Result.CANNOT_JUDGE : Result.DOES_NOT_MATCH;
  }

  private void requireText(String call, Consumer<Description> writer) {
    Description text = new StringDescription();
    try {
      writer.accept(text);
      if (text.toString().isBlank()) {
        breaches.add(call + " writes nothing");
      }
    } catch (RuntimeException | AssertionError e) {
      threw(call, e);
    }
  }

  private void threw(String call, Throwable e) {
    breaches.add(call + " throws " + e.getClass().getName());
    thrown.add(e);
  }

  private void finish() {
    examine("null", null);
    examine("a value of a wrong type", new WrongType());
    if (breaches.isEmpty()) {
      return;
    }
    AssertionError error =
        new AssertionError(
            matcher.getClass().getName()
                + " breaks the matcher contract:\n  "
                + String.join("\n  ", breaches));
    thrown.forEach(error::addSuppressed);
    throw error;
  }

  private static final class WrongType {}
}
