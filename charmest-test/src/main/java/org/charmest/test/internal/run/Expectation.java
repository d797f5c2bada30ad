package org.charmest.test.internal.run;

import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;
import org.charmest.Code;
import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.explain.tested.TestedValues;
import org.charmest.internal.print.Values;
import org.charmest.test.Expression;
import org.charmest.test.internal.source.CallSite;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Outcome.Kind;
import org.charmest.test.report.Thrown;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** One call of {@code expectThat} or its kin, from the evaluation to the report. */
public final class Expectation {
  private final TestContext context;
  private final Matcher<?> matcher;
  private final String label;
  private final long startNanos = System.nanoTime();

  /** Null for the caller, who is looked for only when somebody needs to know. */
  private final @Nullable CallSite place;

  /**
   * An expectation of the calling code, whose matcher the compiler has checked against the value.
   */
  public Expectation(@Nullable Matcher<?> matcher, String label) {
    this(TestContext.current(), matcher, label, null);
  }

  /** An expectation of the calling code, whose matcher may be meant for another type. */
  public Expectation(@Nullable Object matcherOrValue, String label) {
    this(TestContext.current(), Matching.unchecked(matcherOrValue), label, null);
  }

  Expectation(
      TestContext context,
      @Nullable Object matcherOrValue,
      String label,
      @Nullable CallSite place) {
    this.context = context;
    this.matcher = Matching.asMatcher(matcherOrValue);
    this.label = Objects.requireNonNull(label, "label");
    this.place = place;
  }

  /** Counts and reports an outcome that the user made, filling in where it happened. */
  public static boolean report(Outcome.Builder outcome) {
    TestContext context = TestContext.current();
    Outcome given = outcome.build();
    Outcome.Builder copy = given.toBuilder().test(null).number(0);
    if (given.source().isEmpty()
        && (given.kind() != Kind.SUCCESS || EventDispatcher.wantsSuccessDetails(context))) {
      CallSite caller = CallSite.ofCaller();
      copy.source(caller.source());
      if (given.expression().isEmpty() && caller.callsHelper()) {
        copy.expression(caller.expression());
      }
    }
    if (given.kind().fails()) {
      OutcomeRecorder.fail(context, copy, true, OutcomeRecorder.error(given, null));
      return false;
    }
    OutcomeRecorder.pass(context, copy, true);
    return true;
  }

  /** Evaluates the expression once, unless the matcher wants to run it, and checks the result. */
  public boolean checkExpression(Expression<?> expression) {
    Objects.requireNonNull(expression, "expression");
    boolean wantsCode;
    Object value;
    try {
      wantsCode = CodeProbe.wantsCode(matcher);
      value = wantsCode ? null : expression.get();
    } catch (Throwable thrown) {
      return threw(thrown, "");
    }
    return wantsCode ? checkUnevaluated(expression) : checkValue(value);
  }

  /** Checks code that has no result. */
  public boolean checkCode(Code code) {
    if (code instanceof Expression<?> expression) {
      return checkExpression(expression);
    }
    Objects.requireNonNull(code, "code");
    if (CodeProbe.wantsCode(matcher)) {
      return checkUnevaluated(code);
    }
    return misused("the expression has no result, so only a matcher such as throwing(...) fits it");
  }

  /** A matcher of values would judge the lambda itself, and might pass whatever its result. */
  private boolean checkUnevaluated(Code code) {
    return CodeProbe.mixesCodeAndValues(matcher)
        ? misused(
            "the matcher mixes matchers of code, such as throwing(...), with matchers of its result: give each kind an expectation of its own")
        : checkValue(code);
  }

  /** Checks a value that is already computed. */
  public boolean checkValue(@Nullable Object value) {
    Verdict verdict;
    try {
      verdict = Matching.verdictAsIs(value, matcher);
    } catch (Throwable thrown) {
      return threw(thrown, "the matcher threw on " + Values.brief(value));
    }
    if (!verdict.matched()) {

      Outcome.Builder failure = describe(Kind.FAILURE, verdict, value).message(verdict.mismatch());
      Throwable cause = verdict.cause();
      failure.thrown(cause == null ? null : Thrown.of(cause));
      OutcomeRecorder.fail(context, failure, true, verdict::toError);
      return false;
    }

    Outcome.Builder outcome;
    if (verdict.skipped()) {
      outcome = describe(Kind.SKIP, verdict, value).message(skipReasons(verdict));
    } else if (EventDispatcher.wantsSuccessDetails(context)) {
      outcome = describe(Kind.SUCCESS, verdict, value);
    } else {
      outcome = timed(Kind.SUCCESS).facts(verdict.facts());
    }
    OutcomeRecorder.pass(context, outcome, true);
    return true;
  }

  private boolean threw(Throwable thrown, String message) {
    if (Throws.isAbort(thrown)) {
      throw Throws.rethrow(thrown);
    }
    Outcome.Builder outcome =
        located(Kind.THROW)
            .message(message)
            .thrown(Thrown.of(thrown))
            .facts(TestedValues.ofExpectation());
    OutcomeRecorder.fail(context, outcome, true, OutcomeRecorder.error(outcome.build(), thrown));
    return false;
  }

  private boolean misused(String message) {
    Outcome.Builder outcome = located(Kind.FAILURE).message(message);
    OutcomeRecorder.fail(context, outcome, true, OutcomeRecorder.error(outcome.build(), null));
    return false;
  }

  private Outcome.Builder describe(Kind kind, Verdict verdict, @Nullable Object value) {
    return located(kind)
        .expected(verdict.matched() ? Matching.describe(matcher) : verdict.expected())
        .actual(value instanceof Code ? "" : Values.brief(value))
        .facts(verdict.facts());
  }

  private Outcome.Builder located(Kind kind) {
    Outcome.Builder outcome = timed(kind);
    if (place != null) {
      return outcome.source(place.source());
    }
    CallSite caller = CallSite.ofCaller();
    return outcome.source(caller.source()).expression(caller.expression());
  }

  private Outcome.Builder timed(Kind kind) {
    Duration duration = Duration.ofNanos(System.nanoTime() - startNanos);
    return Outcome.builder(kind).label(label).duration(duration);
  }

  private static String skipReasons(Verdict verdict) {
    return verdict.facts().stream()
        .filter(Fact.Skip.class::isInstance)
        .map(fact -> ((Fact.Skip) fact).reason())
        .collect(Collectors.joining("; "));
  }
}
