package org.charmest.test;

import java.util.Objects;
import org.charmest.Code;
import org.charmest.test.internal.run.OutputRule;
import org.charmest.test.internal.run.RunnableTest;
import org.charmest.test.internal.run.TestCaseSteps;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A name, a fixture and options that tests share. It never changes: each method returns a new test
 * case. Start one with {@link Testing#testCase}.
 *
 * @param <F> the type of the fixture
 */
public final class TestCase<F extends @Nullable Object> {
  private final TestCaseSteps plan;

  TestCase(TestCaseSteps plan) {
    this.plan = plan;
  }

  /** The name under which its tests are reported. */
  public String name() {
    return plan.name();
  }

  /** Makes a fresh fixture for each test, and closes it afterwards if it is AutoCloseable. */
  public <G extends @Nullable Object> TestCase<G> setup(Expression<G> fixture) {
    return with(new TestCaseSteps.Setup(Objects.requireNonNull(fixture, "fixture"), true));
  }

  /** Runs code that has no result before each test. The fixture stays as it is. */
  @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
  public TestCase<F> setup(Code code) {
    Objects.requireNonNull(code, "code");
    Expression<@Nullable Void> withoutResult =
        () -> {
          code.run();
          return null;
        };
    return with(new TestCaseSteps.Setup(withoutResult, false));
  }

  /**
   * Runs code after each test, whatever was thrown, and before the fixture is closed. Teardowns run
   * last to first. Where the setup threw, the fixture is null.
   */
  public TestCase<F> teardown(FixtureCode<? super F> code) {
    return with(new TestCaseSteps.Teardown(erase(Objects.requireNonNull(code, "code"))));
  }

  /** As {@link #teardown(FixtureCode)}, for code that does not need the fixture. */
  public TestCase<F> teardown(Code code) {
    Objects.requireNonNull(code, "code");
    return teardown(fixture -> code.run());
  }

  /** Skips each test, with its setup and teardown, where the condition holds at its start. */
  public TestCase<F> skipIf(Expression<Boolean> condition, String reason) {
    Objects.requireNonNull(condition, "condition");
    return with(new TestCaseSteps.Skip(condition, Objects.requireNonNull(reason, "reason")));
  }

  /** Puts back one more kind of state after each test. */
  public TestCase<F> isolate(TestState state) {
    return with(new TestCaseSteps.Isolate(Objects.requireNonNull(state, "state")));
  }

  /** Lets each test leave non-daemon threads running. */
  public TestCase<F> allowThreads() {
    return with(new TestCaseSteps.AllowThreads());
  }

  /** Leaves what each test prints alone, whatever {@code charmest.output} says. */
  public TestCase<F> leaveOutput() {
    return new TestCase<>(plan.with(OutputRule.LEAVE));
  }

  /** Captures what each test prints, and does not check it. */
  public TestCase<F> discardOutput() {
    return new TestCase<>(plan.with(OutputRule.DISCARD));
  }

  /** Fails each test that prints anything. */
  public TestCase<F> expectNoOutput() {
    return expectOutput("");
  }

  /** Captures what each test prints to both standard streams, which must be this text. */
  public TestCase<F> expectOutput(String text) {
    return new TestCase<>(plan.with(OutputRule.matching(Objects.requireNonNull(text, "text"))));
  }

  /** Captures what each test prints to both standard streams, which must match. */
  public TestCase<F> expectOutput(Matcher<? super String> matcher) {
    Objects.requireNonNull(matcher, "matcher");
    return new TestCase<>(plan.with(OutputRule.matching(matcher)));
  }

  @Override
  public String toString() {
    return name();
  }

  RunnableTest plan(String name, FixtureCode<? super F> body) {
    return new RunnableTest(plan, name, erase(body));
  }

  private <G extends @Nullable Object> TestCase<G> with(TestCaseSteps.Step step) {
    return new TestCase<>(plan.with(step));
  }

  @SuppressWarnings("unchecked") // The plan hands each piece of code the fixture of its own type.
  private FixtureCode<@Nullable Object> erase(FixtureCode<? super F> code) {
    return (FixtureCode<@Nullable Object>) code;
  }
}
