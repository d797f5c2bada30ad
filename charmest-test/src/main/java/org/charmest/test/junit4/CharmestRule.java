package org.charmest.test.junit4;

import java.util.Objects;
import org.charmest.test.internal.mock.FieldMocks;
import org.charmest.test.internal.run.FrameworkNode;
import org.charmest.test.internal.run.OutputRule;
import org.charmest.test.internal.run.PoolLifetime;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.TestRun;
import org.charmest.test.internal.run.TestRun.Role;
import org.jspecify.annotations.Nullable;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/**
 * Gives JUnit 4 tests expectations that let them go on, isolation, output checking and mock
 * verification.
 *
 * <pre>
 * &#64;Rule public final CharmestRule charmest = new CharmestRule();
 * </pre>
 *
 * <p>A second one, as a {@code @ClassRule}, does the same for {@code @BeforeClass} and
 * {@code @AfterClass}. A rule never changes: each option returns a new one.
 */
@SuppressWarnings("exports") // Only a program that has JUnit 4 can use a rule.
public final class CharmestRule implements TestRule {
  private final @Nullable OutputRule output;
  private final boolean allowsThreads;

  /** A rule with the default options. */
  public CharmestRule() {
    this(null, false);
  }

  private CharmestRule(@Nullable OutputRule output, boolean allowsThreads) {
    this.output = output;
    this.allowsThreads = allowsThreads;
  }

  /** Lets each test leave non-daemon threads running. */
  public CharmestRule allowThreads() {
    return new CharmestRule(output, true);
  }

  /** Leaves what each test prints alone, whatever {@code charmest.output} says. */
  public CharmestRule leaveOutput() {
    return new CharmestRule(OutputRule.LEAVE, allowsThreads);
  }

  /** Captures what each test prints, and does not check it. */
  public CharmestRule discardOutput() {
    return new CharmestRule(OutputRule.DISCARD, allowsThreads);
  }

  /** Fails each test that prints anything. */
  public CharmestRule expectNoOutput() {
    return new CharmestRule(OutputRule.CHECK, allowsThreads);
  }

  @Override
  public Statement apply(Statement base, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        run(base, description);
      }
    };
  }

  private void run(Statement base, Description description) throws Throwable {
    boolean isClass = description.getMethodName() == null;
    if (isClass && output != null) {
      throw new IllegalStateException("give options for output to the @Rule, not the @ClassRule");
    }
    TestRun test = open(description);
    if (allowsThreads) {
      test.allowThreads();
    }
    Runnable unbind = test.context().bind();
    try {
      if (!isClass) {
        FieldMocks.moveTo(test, description.getClassName());
      }
      if (isClass || test.start(output)) {
        base.evaluate();
      }
    } catch (MultipleFailureException several) {
      several.getFailures().forEach(thrown -> test.threw(TestRun.BODY, thrown));
    } catch (Throwable thrown) {
      test.threw(TestRun.BODY, thrown);
    } finally {
      unbind.run();
      test.finish(true);
    }
    test.throwToFramework();
  }

  private static TestRun open(Description description) {
    String method = Objects.requireNonNullElse(description.getMethodName(), "");
    Class<?> testClass = description.getTestClass();
    // A parameterized test is named as in adds[0].
    FrameworkNode node = FrameworkNode.of(testClass, method.replaceFirst("(?s)\\[.*", ""), false);
    TestRun test =
        TestRun.open(
            TestContext.ofEnclosingClass().under(node),
            method.isEmpty() ? Role.CONTAINER : Role.FRAMEWORK_TEST,
            testClass == null ? description.getClassName() : testClass.getSimpleName(),
            method.isEmpty() ? "(class)" : method);
    // Spring starts its context inside a class rule, and keeps it for later classes.
    test.setIdle(
        method.isEmpty() && testClass != null && PoolLifetime.of(testClass) == PoolLifetime.SUITE);
    return test;
  }
}
