package org.charmest.test.report;

import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestDescriptor.Type;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** An engine whose tests are in no class, and which itself fails after they have passed. */
final class StoryEngine implements TestEngine {
  @Override
  public String getId() {
    return "stories";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    TestDescriptor root = new EngineDescriptor(id, "Stories");
    add(root, "alone", Type.TEST);
    add(add(add(root, "Shop", Type.CONTAINER), "Basket", Type.CONTAINER), "adds", Type.TEST);
    return root;
  }

  private static TestDescriptor add(TestDescriptor parent, String name, Type type) {
    TestDescriptor child =
        new AbstractTestDescriptor(parent.getUniqueId().append("story", name), name) {
          @Override
          public Type getType() {
            return type;
          }
        };
    parent.addChild(child);
    return child;
  }

  @Override
  public void execute(ExecutionRequest request) {
    run(request.getRootTestDescriptor(), request.getEngineExecutionListener());
  }

  private static void run(TestDescriptor story, EngineExecutionListener listener) {
    listener.executionStarted(story);
    story.getChildren().forEach(child -> run(child, listener));
    listener.executionFinished(
        story,
        story.isRoot()
            ? TestExecutionResult.failed(new IllegalStateException("out of ink"))
            : TestExecutionResult.successful());
  }
}
