package org.charmest.test.report;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.charmest.explain.Fact;
import org.charmest.explain.details.DetailedFacts;
import org.jspecify.annotations.Nullable;

/**
 * The result of one expectation, or of a step of a test that threw or was skipped.
 *
 * <p>Text that is unknown, or that no reporter {@linkplain Reporter#wantsSuccessDetails wants}, is
 * empty.
 */
public final class Outcome implements Event {

  /** What came of a check. */
  public enum Kind {
    /** It held. */
    SUCCESS,
    /** It did not hold. */
    FAILURE,
    /** An exception that nobody expected was thrown. */
    THROW,
    /** It was not made. */
    SKIP;

    /** Whether an outcome of this kind fails its test. */
    public boolean fails() {
      return this == FAILURE || this == THROW;
    }
  }

  private final Kind kind;
  private final @Nullable TestId test;
  private final long number;
  private final String label;
  private final String expression;
  private final String expected;
  private final String actual;
  private final String message;
  private final List<Fact> facts;
  private final @Nullable Source source;
  private final @Nullable Thrown thrown;
  private final Duration duration;
  private final @Nullable Object payload;

  private Outcome(Builder builder) {
    kind = builder.kind;
    test = builder.test;
    number = builder.number;
    label = builder.label;
    expression = builder.expression;
    expected = builder.expected;
    actual = builder.actual;
    message = builder.message;
    facts = builder.facts;
    source = builder.source;
    thrown = builder.thrown;
    duration = builder.duration;
    payload = builder.payload;
  }

  /** Starts an outcome whose other fields are all empty. */
  public static Builder builder(Kind kind) {
    return new Builder(kind);
  }

  /** Starts an outcome whose fields are all as in this one. */
  public Builder toBuilder() {
    return new Builder(kind)
        .test(test)
        .number(number)
        .label(label)
        .expression(expression)
        .expected(expected)
        .actual(actual)
        .message(message)
        .facts(facts)
        .source(source)
        .thrown(thrown)
        .duration(duration)
        .payload(payload);
  }

  /** What came of the check. */
  public Kind kind() {
    return kind;
  }

  /** The test that it belongs to, unless it happened outside any. */
  public Optional<TestId> test() {
    return Optional.ofNullable(test);
  }

  /** The name of its test case. */
  public String testCase() {
    return test == null ? "" : test.testCase();
  }

  /** The name of its test. */
  public String testName() {
    return test == null ? "" : test.name();
  }

  /** Its place among the expectations of its test, from 1; 0 for what is not an expectation. */
  public long number() {
    return number;
  }

  /** What the user called the expectation, or the step that threw, such as {@code setup}. */
  public String label() {
    return label;
  }

  /** The source text of what was checked, such as {@code r.size()}. */
  public String expression() {
    return expression;
  }

  /** What the matcher wanted. */
  public String expected() {
    return expected;
  }

  /** The value, printed. */
  public String actual() {
    return actual;
  }

  /** The matcher's account of the mismatch, such as {@code was <3>}, or why a check was skipped. */
  public String message() {
    return message;
  }

  /** Where and why the value did not match. */
  public List<Fact> facts() {
    return facts;
  }

  /** The lowest log relative error among the facts, at any depth. */
  public OptionalDouble lre() {
    return lowestLre(facts);
  }

  /** Where the check is written. */
  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  /** The exception that was thrown, or that lies behind a failure. */
  public Optional<Thrown> thrown() {
    return Optional.ofNullable(thrown);
  }

  /** How long the expression and the matcher took. */
  public Duration duration() {
    return duration;
  }

  /** Whatever the test attached for a reporter of its own. */
  public Optional<Object> payload() {
    return Optional.ofNullable(payload);
  }

  private static OptionalDouble lowestLre(List<Fact> facts) {
    return facts.stream().flatMapToDouble(fact -> lreOf(fact).stream()).min();
  }

  private static OptionalDouble lreOf(Fact fact) {
    if (fact instanceof Fact.Measure measure && measure.name().equals(Fact.Measure.LRE)) {
      return OptionalDouble.of(measure.value());
    }
    if (fact instanceof Fact.At at) {
      return lowestLre(at.facts());
    }
    return fact instanceof Fact.Group group ? lowestLre(group.facts()) : OptionalDouble.empty();
  }

  /** Gathers the fields of an outcome. */
  public static final class Builder {
    private final Kind kind;
    private @Nullable TestId test;
    private long number;
    private String label = "";
    private String expression = "";
    private String expected = "";
    private String actual = "";
    private String message = "";
    private List<Fact> facts = List.of();
    private @Nullable Source source;
    private @Nullable Thrown thrown;
    private Duration duration = Duration.ZERO;
    private @Nullable Object payload;

    private Builder(Kind kind) {
      this.kind = Objects.requireNonNull(kind, "kind");
    }

    /** Sets {@link Outcome#test()}. */
    public Builder test(@Nullable TestId test) {
      this.test = test;
      return this;
    }

    /** Sets {@link Outcome#number()}. */
    public Builder number(long number) {
      this.number = number;
      return this;
    }

    /** Sets {@link Outcome#label()}. */
    public Builder label(String label) {
      this.label = Objects.requireNonNull(label, "label");
      return this;
    }

    /** Sets {@link Outcome#expression()}. */
    public Builder expression(String expression) {
      this.expression = Objects.requireNonNull(expression, "expression");
      return this;
    }

    /** Sets {@link Outcome#expected()}. */
    public Builder expected(String expected) {
      this.expected = Objects.requireNonNull(expected, "expected");
      return this;
    }

    /** Sets {@link Outcome#actual()}. */
    public Builder actual(String actual) {
      this.actual = Objects.requireNonNull(actual, "actual");
      return this;
    }

    /** Sets {@link Outcome#message()}. */
    public Builder message(String message) {
      this.message = Objects.requireNonNull(message, "message");
      return this;
    }

    /** Sets {@link Outcome#facts()}. */
    public Builder facts(List<Fact> facts) {
      this.facts = DetailedFacts.copyOf(facts);
      return this;
    }

    /** Sets {@link Outcome#source()}. */
    public Builder source(@Nullable Source source) {
      this.source = source;
      return this;
    }

    /** Sets {@link Outcome#thrown()}. */
    public Builder thrown(@Nullable Thrown thrown) {
      this.thrown = thrown;
      return this;
    }

    /** Sets {@link Outcome#duration()}. */
    public Builder duration(Duration duration) {
      this.duration = Objects.requireNonNull(duration, "duration");
      return this;
    }

    /** Sets {@link Outcome#payload()}. */
    public Builder payload(@Nullable Object payload) {
      this.payload = payload;
      return this;
    }

    /** Makes the outcome. */
    public Outcome build() {
      return new Outcome(this);
    }
  }
}
