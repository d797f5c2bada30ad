package org.charmest.runner.child;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * A run whose results go nowhere, which loads JUnit while the JVM waits for its request.
 *
 * <p>It must load none of the project's classes, as they may yet be compiled again, so nothing is
 * found through service files.
 */
final class WarmUpRun {

  static void perform() {
    Request request = Request.of(WarmUpRun.class.getName());
    try {
      Class<?> jupiter = Class.forName("org.junit.jupiter.engine.JupiterTestEngine");
      LauncherConfig config =
          LauncherConfig.builder()
              .enableTestEngineAutoRegistration(false)
              .enableTestExecutionListenerAutoRegistration(false)
              .enablePostDiscoveryFilterAutoRegistration(false)
              .enableLauncherSessionListenerAutoRegistration(false)
              .enableLauncherDiscoveryListenerAutoRegistration(false)
              .addTestEngines(jupiter.asSubclass(TestEngine.class).getConstructor().newInstance())
              .build();
      new JUnitRun(
              LauncherFactory.create(config),
              request,
              new EventSender(message -> {}, request),
              () -> {})
          .run(request.classes().all());
    } catch (ReflectiveOperationException | LinkageError | RuntimeException tooOld) {
      // The real run only starts more slowly, and reports whatever is wrong.
    }
  }

  /** Loads the agent's classes too, if this JVM has it. */
  static void warmAgent() {
    try {
      Class.forName("org.charmest.agent.Premain").getMethod("warmUp").invoke(null);
    } catch (ReflectiveOperationException noAgent) {
      // The tests run without it.
    }
  }

  /** Whether JUnit has no configuration, which could name classes of the project. */
  static boolean isSafe() {
    return ClassLoader.getSystemResource("junit-platform.properties") == null
        && System.getProperties().stringPropertyNames().stream()
            .noneMatch(name -> name.startsWith("junit.") && !name.contains(".discovery.issue."));
  }

  @Test
  void assertsWithAMatcher() {
    assertThat(List.of(this), not(empty()));
  }

  /** Explaining a failure loads much more, and the first failure is what the user waits for. */
  @Test
  void fails() {
    assertThat(List.of(1), is(List.of(2)));
  }
}
