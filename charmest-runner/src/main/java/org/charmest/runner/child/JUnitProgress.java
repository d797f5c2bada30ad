package org.charmest.runner.child;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.runner.child.Message.Kind;
import org.charmest.test.internal.platform.PlatformNames;
import org.charmest.test.report.TestId;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Tells the runner what JUnit plans and where it is, so that a crash can be laid at the right door.
 */
final class JUnitProgress implements TestExecutionListener {
  private final EventSender sender;
  private final Runnable onHalt;
  private final Map<String, String> dynamicKeys = new ConcurrentHashMap<>();
  private volatile @Nullable TestPlan plan;

  /** Takes what to do when another test would start although the run has halted. */
  JUnitProgress(EventSender sender, Runnable onHalt) {
    this.sender = sender;
    this.onHalt = onHalt;
  }

  String keyOf(TestIdentifier test) {
    return dynamicKeys.getOrDefault(test.getUniqueId(), test.getUniqueId());
  }

  @Override
  public void testPlanExecutionStarted(TestPlan started) {
    plan = started;
    List<String> fields = new ArrayList<>();
    for (TestIdentifier engine : started.getRoots()) {
      for (TestIdentifier test : started.getDescendants(engine)) {
        if (started.getChildren(test).isEmpty()) {
          fields.addAll(describe(test));
        }
      }
    }
    sender.send(new Message(Kind.PLANNED, fields));
  }

  @Override
  public void dynamicTestRegistered(TestIdentifier test) {
    String parent = test.getParentId().orElseThrow();
    dynamicKeys.put(test.getUniqueId(), dynamicKeys.getOrDefault(parent, parent));
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    if (sender.isHalted()) {
      onHalt.run();
    }
    if (isScope(test)) {
      sender.send(new Message(Kind.ENTERED, describe(test)));
    }
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    sender.send(Message.of(Kind.LEFT, test.getUniqueId()));
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (isScope(test)) {
      sender.send(Message.of(Kind.LEFT, test.getUniqueId()));
    }
  }

  private boolean isScope(TestIdentifier test) {
    return !test.isTest()
        && test.getParentId().isPresent()
        && !dynamicKeys.containsKey(test.getUniqueId());
  }

  private List<String> describe(TestIdentifier test) {
    TestId name = PlatformNames.newId(Objects.requireNonNull(plan), test);
    return List.of(test.getUniqueId(), name.testCase(), name.name());
  }
}
