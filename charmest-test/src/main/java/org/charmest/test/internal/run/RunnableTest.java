package org.charmest.test.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.charmest.Code;
import org.charmest.test.FixtureCode;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.run.TestRun.Role;
import org.charmest.test.report.Outcome;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** A test of a test case, which can be run by a call of {@code test} or by JUnit. */
public record RunnableTest(TestCaseSteps plan, String name, FixtureCode<@Nullable Object> body) {

  /** Rejects null. */
  public RunnableTest {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(body, "body");
  }

  /** Runs the test, and returns whether nothing failed. Throws failures that nobody else takes. */
  public boolean run() {
    TestContext outer = ThreadContext.current(false).pinned();
    if (outer.test() == null && outer.framework() == null && !isSelected(outer)) {
      return true;
    }
    TestRun test = run(outer, Role.CASE);
    TestFailures failures = test.failures();
    if (failures.isEmpty()) {
      return true;
    }
    TestRun taker = OutcomeRecorder.claim(outer, new Throwable());
    if (taker != null) {
      taker.failures().addAll(failures);
      taker.unclaim();
    } else if (outer.framework() != null
        || failures.hasUnheard()
        || !EventDispatcher.isHeard(outer)) {
      throw Throws.rethrow(TestErrors.combine(test.toString(), failures.list()));
    }
    return false;
  }

  /** Runs the test as a dynamic test of JUnit. */
  public void execute() throws Throwable {
    run(TestContext.current(), Role.FRAMEWORK_TEST).throwToFramework();
  }

  /** This test, with a rule for output where its test case has none. */
  public RunnableTest withDefaultOutput(@Nullable OutputRule rule) {
    return rule == null || plan.output() != null
        ? this
        : new RunnableTest(plan.with(rule), name, body);
  }

  private boolean isSelected(TestContext outer) {
    return EventDispatcher.hooks(outer).stream().allMatch(hook -> hook.selects(plan.name(), name));
  }

  private TestRun run(TestContext outer, Role role) {
    TestRun test = TestRun.open(outer, role, plan.name(), name);
    Runnable unbind = test.context().bind();
    try {
      if (!plan.all(TestCaseSteps.AllowThreads.class).isEmpty()) {
        test.allowThreads();
      }
      if (test.start(plan.output()) && isolate(test) && !isSkipped(test)) {
        new Steps(test).run();
      }
    } finally {
      unbind.run();
      test.finish(true);
    }
    return test;
  }

  private boolean isolate(TestRun test) {
    return test.step(
        "isolation",
        () ->
            plan.all(TestCaseSteps.Isolate.class)
                .forEach(it -> test.resources().isolate(it.state())));
  }

  private boolean isSkipped(TestRun test) {
    for (TestCaseSteps.Skip skip : plan.all(TestCaseSteps.Skip.class)) {
      Code check =
          () -> {
            if (Objects.requireNonNull(skip.condition().get(), "the condition gave null")) {
              Outcome.Builder outcome = Outcome.builder(Outcome.Kind.SKIP).message(skip.reason());
              test.skip(outcome, new TestAbortedException(skip.reason()));
            }
          };
      if (!test.step("skip condition", check) || test.abort() != null) {
        return true;
      }
    }
    return false;
  }

  /** The setups in order, the body, and the teardowns in reverse. */
  @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
  private final class Steps {
    private final TestRun test;
    private final Deque<Code> teardowns = new ArrayDeque<>();
    private @Nullable Object fixture;
    private boolean ready = true;

    Steps(TestRun test) {
      this.test = test;
    }

    void run() {
      for (TestCaseSteps.Step step : plan.steps()) {
        if (step instanceof TestCaseSteps.Setup setup) {
          fixture = setup.makesFixture() ? null : fixture;
          ready = ready && test.step("setup", () -> setUp(setup));
        } else if (step instanceof TestCaseSteps.Teardown teardown) {
          Object given = fixture;
          boolean missing = !ready && given == null;
          teardowns.push(() -> tearDown(teardown, given, missing));
        }
      }
      if (ready) {
        test.step(TestRun.BODY, () -> body.run(fixture));
      }
      teardowns.forEach(teardown -> test.cleanUp("teardown", teardown));
    }

    private void setUp(TestCaseSteps.Setup setup) throws Throwable {
      Object made = setup.code().get();
      if (setup.makesFixture()) {
        fixture = made;
      }
      if (made instanceof AutoCloseable resource) {
        test.resources().add(resource);
      }
    }

    private static void tearDown(
        TestCaseSteps.Teardown teardown, @Nullable Object fixture, boolean missing)
        throws Throwable {
      try {
        teardown.code().run(fixture);
      } catch (NullPointerException e) {
        // Tripping over a fixture that was never made only repeats what the setup reported.
        if (!missing) {
          throw e;
        }
      }
    }
  }
}
