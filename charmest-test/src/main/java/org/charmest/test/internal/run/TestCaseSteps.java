package org.charmest.test.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.charmest.test.Expression;
import org.charmest.test.FixtureCode;
import org.charmest.test.TestState;
import org.jspecify.annotations.Nullable;

/**
 * What a test case does around each of its tests.
 *
 * @param output null for the default
 */
public record TestCaseSteps(String name, List<Step> steps, @Nullable OutputRule output) {

  /** One thing that a test case was told to do. */
  public sealed interface Step {}

  /** Skips the test where the condition holds. */
  public record Skip(Expression<Boolean> condition, String reason) implements Step {}

  /** Puts back one more kind of state. */
  public record Isolate(TestState state) implements Step {}

  /** Lets threads outlive the test. */
  public record AllowThreads() implements Step {}

  /** Makes a fixture, or prepares something else and leaves the fixture as it is. */
  public record Setup(Expression<?> code, boolean makesFixture) implements Step {}

  /** Is given the fixture of the setup before it. */
  public record Teardown(FixtureCode<@Nullable Object> code) implements Step {}

  /** Rejects a missing name. */
  public TestCaseSteps {
    Objects.requireNonNull(name, "name");
  }

  /** This plan with one more step. */
  public TestCaseSteps with(Step step) {
    return new TestCaseSteps(name, Stream.concat(steps.stream(), Stream.of(step)).toList(), output);
  }

  /** This plan with another rule for output. */
  public TestCaseSteps with(OutputRule rule) {
    return new TestCaseSteps(name, steps, rule);
  }

  <S extends Step> List<S> all(Class<S> kind) {
    return steps.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
