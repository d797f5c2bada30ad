package org.charmest.test.internal.platform;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.charmest.test.internal.hook.Hook;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Reporter;
import org.charmest.test.report.TestId;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Merges what the JUnit Platform and our expectations each know into one stream of events.
 *
 * <p>The Platform starts and ends each test and has the last word on its status. The hook supplies
 * the outcomes and nested tests in between. This class hooks itself in for the length of a plan.
 */
public final class PlatformEvents implements TestExecutionListener, Hook {
  private final Reporter reporter;
  private final BiConsumer<TestIdentifier, TestId> beforeStart;
  private final Map<String, PlatformTestProgress> tests = new ConcurrentHashMap<>();

  @SuppressWarnings("ThreadLocalUsage") // Each launcher has tests of its own.
  private final ThreadLocal<@Nullable OnThread> onThread = new ThreadLocal<>();

  /** Our identity for each one that the hook has named. */
  private final Map<TestId, TestId> adopted = Collections.synchronizedMap(new WeakHashMap<>());

  /** The Platform's test for each of JUnit 4 or TestNG, whose other threads give no unique id. */
  private final Map<TestId, PlatformTestProgress> withoutId =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The tests that failed in an earlier plan. A build tool may run them again. */
  private final Map<String, TestId> failedBefore = new ConcurrentHashMap<>();

  private volatile @Nullable TestPlan plan;
  private volatile long planStart;

  private record OnThread(PlatformTestProgress test, @Nullable OnThread outer) {}

  /** Sends events to a reporter. */
  public PlatformEvents(Reporter reporter) {
    this(reporter, (identifier, test) -> {});
  }

  /** Also tells which of the Platform's tests each one is, just before it starts. */
  public PlatformEvents(Reporter reporter, BiConsumer<TestIdentifier, TestId> beforeStart) {
    this.reporter = reporter;
    this.beforeStart = beforeStart;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan started) {
    tests.forEach(
        (uniqueId, test) -> test.failedId().ifPresent(id -> failedBefore.put(uniqueId, id)));
    tests.clear();
    plan = started;
    planStart = System.nanoTime();
    Hooks.add(this);
    send(new Event.RunStarted(Instant.now()));
  }

  @Override
  public void testPlanExecutionFinished(TestPlan finished) {
    Hooks.remove(this);
    send(new Event.RunFinished(Duration.ofNanos(System.nanoTime() - planStart)));
  }

  @Override
  public void executionStarted(TestIdentifier identifier) {
    PlatformTestProgress test = follow(identifier);
    onThread.set(new OnThread(test, onThread.get()));
    if (identifier.isTest()) {
      test.announce();
    }
  }

  @Override
  public void executionSkipped(TestIdentifier identifier, @Nullable String reason) {
    Outcome skip =
        Outcome.builder(Outcome.Kind.SKIP).message(Objects.requireNonNullElse(reason, "")).build();
    for (TestIdentifier leaf : leavesThatNeverRan(identifier)) {
      follow(leaf).finish(Event.Status.SKIPPED, List.of(skip));
    }
  }

  @Override
  public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
    PlatformTestProgress test = follow(identifier);
    OnThread top = onThread.get();
    if (top != null && top.test() == test) {
      onThread.set(top.outer());
    }
    boolean passed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
    List<TestIdentifier> neverRan = passed ? List.of() : leavesThatNeverRan(identifier);
    for (TestIdentifier leaf : neverRan) {
      follow(leaf).finish(result);
    }
    // A container is a test of its own only where nothing else would carry its failure.
    if (test.isAnnounced() || test.isRerun() || (!passed && neverRan.isEmpty())) {
      test.finish(result);
    }
  }

  @Override
  public boolean wantsSuccessDetails() {
    return reporter.wantsSuccessDetails();
  }

  @Override
  public void onFrameworkTest(TestId test) {
    ownerOf(null).ifPresent(owner -> withoutId.put(test, owner));
  }

  @Override
  public void onOutput(Event.Output output, @Nullable String junitId) {
    ownerOf(junitId).ifPresent(test -> test.addOutput(output));
  }

  @Override
  public void onEvent(Event event, @Nullable String junitId) {
    Optional<PlatformTestProgress> owner = ownerOf(junitId);
    if (owner.isEmpty() && junitId == null && event instanceof Outcome outcome) {
      owner = outcome.test().map(withoutId::get);
    }
    if (owner.isEmpty() && junitId != null) {
      return; // It belongs to another launcher in this JVM.
    }
    if (event instanceof Outcome outcome) {
      onOutcome(outcome, owner.orElse(null));
    } else if (event instanceof Event.TestStarted start) {
      send(new Event.TestStarted(adopt(start.test(), owner.orElse(null))));
    } else if (event instanceof Event.TestFinished end) {
      TestId test = adopted.getOrDefault(end.test(), end.test());
      send(new Event.TestFinished(test, end.status(), end.duration(), end.output()));
    }
  }

  private void onOutcome(Outcome outcome, @Nullable PlatformTestProgress owner) {
    TestId test = outcome.test().map(adopted::get).orElse(null);
    if (owner != null) {
      owner.noteOutcome(outcome);
      if (test == null && !owner.isAnnounced() && !outcome.kind().fails()) {
        return; // A success in @BeforeAll must not add a test to the counts.
      }
      test = test == null ? owner.announce() : test;
    }
    send(outcome.toBuilder().test(test).build());
  }

  /** Puts a test that our own framework started under the Platform's test that it runs in. */
  private TestId adopt(TestId started, @Nullable PlatformTestProgress owner) {
    TestId parent = started.parent().map(adopted::get).orElse(null);
    if (parent == null && owner != null && owner.isAnnounced()) {
      parent = owner.announce();
    }
    TestId test =
        parent == null
            ? TestId.of(started.testCase(), started.name())
            : parent.nested(started.testCase(), started.name());
    adopted.put(started, test);
    return test;
  }

  private Optional<PlatformTestProgress> ownerOf(@Nullable String junitId) {
    return junitId == null
        ? Optional.ofNullable(onThread.get()).map(OnThread::test)
        : Optional.ofNullable(tests.get(junitId));
  }

  /**
   * A test template that never ran has no children, and stands for the tests it would have made.
   */
  private List<TestIdentifier> leavesThatNeverRan(TestIdentifier top) {
    List<TestIdentifier> leaves = new ArrayList<>();
    if (plan().getChildren(top).isEmpty() && !tests.containsKey(top.getUniqueId())) {
      leaves.add(top);
    }
    plan().getChildren(top).forEach(child -> leaves.addAll(leavesThatNeverRan(child)));
    return leaves;
  }

  private PlatformTestProgress follow(TestIdentifier identifier) {
    return tests.computeIfAbsent(
        identifier.getUniqueId(),
        unused -> {
          TestId earlier = failedBefore.remove(identifier.getUniqueId());
          TestId id = earlier == null ? PlatformNames.newId(plan(), identifier) : earlier;
          return new PlatformTestProgress(
              id, earlier != null, () -> beforeStart.accept(identifier, id), this::send);
        });
  }

  private TestPlan plan() {
    return Objects.requireNonNull(plan, "the test plan has not started");
  }

  private void send(Event event) {
    Hooks.uncaptured(() -> reporter.report(event));
  }
}
