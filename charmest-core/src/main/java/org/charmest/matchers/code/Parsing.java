package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import org.charmest.Parser;
import org.charmest.explain.Facts;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.charmest.matchers.custom.Once;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/**
 * Text that a parser accepts, with a matcher on the value, or rejects, with one on the exception.
 */
public final class Parsing extends TypeSafeMatcher<String> {

  private record Result(@Nullable Object value, @Nullable Exception rejection) {}

  private final Parser<?> parser;
  private final boolean rejects;
  private final Matcher<?> matcher;
  private final Once<Result> results;

  private Parsing(Parser<?> parser, boolean rejects, Matcher<?> matcher) {
    super(String.class);
    this.parser = requireNonNull(parser, "parser");
    this.rejects = rejects;
    this.matcher = matcher;
    this.results = new Once<>(parser);
  }

  public static Matcher<String> accepted(Parser<?> parser, @Nullable Object expected) {
    return new Parsing(parser, false, Arguments.asMatcher(expected));
  }

  /** A null matcher accepts any message. */
  public static Matcher<String> rejected(Parser<?> parser, @Nullable Matcher<?> message) {
    return new Parsing(parser, true, new ExceptionMatcher(Throwable.class, message, null));
  }

  /** An Error, such as a stack overflow, is a fault in the parser and not a rejection. */
  private Result parse(String text) {
    try {
      return new Result(parser.parse(text), null);
    } catch (Exception rejection) {
      return new Result(null, rejection);
    }
  }

  @Override
  protected boolean matchesSafely(String text) {
    Result result = results.compute(text, () -> parse(text));
    return rejects
        ? matcher.matches(result.rejection())
        : result.rejection() == null && matcher.matches(result.value());
  }

  @Override
  protected void describeMismatchSafely(String text, Description mismatch) {
    Result result = results.recall(text, () -> parse(text));
    Exception rejection = result.rejection();
    mismatch.appendText("parsing ").appendValue(text).appendText(" ");
    if (rejection != null) {
      Mismatches.threw(rejection, mismatch);
      if (rejects) {
        Facts.of(mismatch).part("exception", matcher, rejection);
      }
    } else if (rejects) {
      mismatch.appendText("gave ").appendValue(result.value());
    } else {
      matcher.describeMismatch(result.value(), mismatch.appendText("succeeded, but the result "));
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText(rejects ? "text that the parser rejects by " : "text that parses to ")
        .appendDescriptionOf(matcher);
  }
}
