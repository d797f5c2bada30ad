package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.charmest.Code;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.PredicateMatcher;
import org.charmest.matchers.custom.Reading;
import org.charmest.matchers.custom.Redescribed;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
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

  public static Matcher<Throwable> rootCause(Matcher<?> cause) {
    return DerivedMatcher.ofPart(
        Throwable.class,
        "an exception with root cause ",
        "root cause",
        CodeMatchers::readRootCause,
        requireNonNull(cause, "cause"));
  }

  private static Reading readRootCause(Throwable thrown) {
    if (thrown.getCause() == null) {
      return Reading.absent(mismatch -> mismatch.appendValue(thrown).appendText(" had no cause"));
    }
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable root = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (!seen.add(cause)) {
        return Reading.unreadable(mismatch -> mismatch.appendText("its causes formed a cycle"));
      }
      root = cause;
    }
    return Reading.of(root);
  }

  public static Matcher<Throwable> suppressed(Matcher<?> exception) {
    Matcher<Object> one = Arguments.retyped(requireNonNull(exception, "exception"));
    return new Redescribed<>(
        DerivedMatcher.ofForm(
            Throwable.class,
            "",
            "among its suppressed exceptions, ",
            CodeMatchers::readSuppressed,
            Matchers.hasItem(one)),
        description ->
            description.appendText("an exception that suppressed ").appendDescriptionOf(one));
  }

  private static Reading readSuppressed(Throwable thrown) {
    Throwable[] suppressed = thrown.getSuppressed();
    return suppressed.length > 0
        ? Reading.of(Arrays.asList(suppressed))
        : Reading.absent(
            mismatch -> mismatch.appendValue(thrown).appendText(" suppressed nothing"));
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
