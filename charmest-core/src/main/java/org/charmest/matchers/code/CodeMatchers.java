package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.charmest.Code;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.PredicateMatcher;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Builds the matchers of code and of exceptions. */
public final class CodeMatchers {

  private CodeMatchers() {}

  public static Matcher<Code> throwing(Matcher<?> exception) {
    return new Throwing(exception);
  }

  /** A null matcher leaves the message or the cause unchecked. */
  public static Matcher<Throwable> exception(
      Class<?> type, @Nullable Matcher<?> message, @Nullable Matcher<?> cause) {
    return new ExceptionMatcher(type, message, cause);
  }

  public static Matcher<Code> notThrowing() {
    return new NotThrowing();
  }

  public static Matcher<Code> taking(Matcher<?> elapsed) {
    return new OutputOrTime(null, elapsed);
  }

  public static Matcher<Code> takingAtMost(Duration limit) {
    Arguments.require(
        requireNonNull(limit, "limit").compareTo(Duration.ZERO) > 0,
        "the limit must be positive, but was " + limit);
    return taking(
        new PredicateMatcher<Duration>(
            "at most <" + limit + ">", elapsed -> elapsed.compareTo(limit) <= 0));
  }

  public static Matcher<Code> printing(Object text) {
    return new OutputOrTime(Channel.OUT, text);
  }

  public static Matcher<Code> printingToErr(Object text) {
    return new OutputOrTime(Channel.ERR, text);
  }

  public static Matcher<Code> logging(Object text) {
    return new OutputOrTime(Channel.LOG, text);
  }
}
