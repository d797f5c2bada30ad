package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.Parser;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.jspecify.annotations.Nullable;

/** Text that a parser accepts, with a matcher on the value, or rejects, with one on the message. */
public final class Parsing extends TypedMatcher<String> {
  private record Result(@Nullable Object value, @Nullable Exception rejection) {}

  private final Parser<?> parser;
  private final boolean rejects;
  private final String expectation;
  private final Matcher<?> matcher;
  private final RememberedResult<Result> results;

  private Parsing(
      Parser<?> parser, boolean rejects, String expectation, @Nullable Object expected) {
    super(String.class);
    this.parser = requireNonNull(parser, "parser");
    this.rejects = rejects;
    this.expectation = expectation;
    this.matcher =
        rejects
            ? new MessageMatcher(Arguments.asMatcher(expected))
            : Arguments.asPartMatcher(expected);
    this.results = new RememberedResult<>(parser);
  }

  public static Matcher<String> accepted(Parser<?> parser, @Nullable Object expected) {
    return new Parsing(parser, false, "text that parses to ", expected);
  }

  public static Matcher<String> rejected(Parser<?> parser) {
    return new Parsing(parser, true, "", Matchers.anything("text that the parser rejects"));
  }

  public static Matcher<String> rejected(Parser<?> parser, @Nullable Object message) {
    return new Parsing(parser, true, "text that the parser rejects with message ", message);
  }

  /** An Error, such as a stack overflow, is a fault in the parser and not a rejection. */
  private Result parse(String text) {
    return AssertionState.hiddenFrom(
        () -> {
          try {
            return new Result(parser.parse(text), null);
          } catch (Exception rejection) {
            return new Result(null, rejection);
          }
        });
  }

  @Override
  protected boolean matchesSafely(String text) {
    Result result = results.compute(text, () -> parse(text), () -> true);
    Exception rejection = result.rejection();
    if (rejection == null) {
      return !rejects && matcher.matches(result.value());
    }
    return rejects ? matcher.matches(rejection.getMessage()) : cannotJudge(text);
  }

  @Override
  protected void describeMismatchSafely(String text, Description mismatch) {
    Result result = results.recall(text, () -> parse(text));
    Exception rejection = result.rejection();
    mismatch.appendText("parsing ").appendValue(text).appendText(" ");
    if (rejection == null && rejects) {
      mismatch.appendText("gave ").appendValue(result.value());
    } else if (rejection == null) {
      matcher.describeMismatch(result.value(), mismatch.appendText("succeeded, but the result "));
    } else if (rejects) {
      Facts.of(mismatch).cause(rejection);
      Facts.describeMismatchAt(
          "message",
          matcher,
          rejection.getMessage(),
          mismatch.appendText("failed, but the message "));
    } else {
      Mismatches.threw(rejection, mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(expectation).appendDescriptionOf(matcher);
  }
}
