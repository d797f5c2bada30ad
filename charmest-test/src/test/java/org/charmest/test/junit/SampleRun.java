package org.charmest.test.junit;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.test.Scripts;
import org.charmest.test.Testing;
import org.charmest.test.report.Event;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** A run of sample tests in the Platform's test kit, with what a reporter heard of it. */
record SampleRun(EngineExecutionResults results, List<Event> events) {

  static SampleRun of(Class<?> samples) {
    return of(samples, Map.of());
  }

  /**
   * A fork-join pool now and then leaves a task queued, so samples that meet would wait in vain.
   */
  static SampleRun inParallel(Class<?> samples) {
    return inParallel(samples, "WORKER_THREAD_POOL");
  }

  static SampleRun inParallel(Class<?> samples, String executor) {
    String prefix = "junit.jupiter.execution.parallel.";
    return of(
        samples,
        Map.of(
            prefix + "enabled", "true",
            prefix + "mode.default", "concurrent",
            prefix + "config.executor-service", executor,
            prefix + "config.strategy", "fixed",
            prefix + "config.fixed.parallelism", "4"));
  }

  static SampleRun of(Class<?> samples, Map<String, String> configuration) {
    List<EngineExecutionResults> results = new ArrayList<>();
    List<Event> events = new CopyOnWriteArrayList<>();
    Testing.withReporter(
        events::add,
        () ->
            results.add(
                EngineTestKit.engine("junit-jupiter")
                    .configurationParameter(Sample.ENABLED, "true")
                    .configurationParameter(
                        "junit.jupiter.testmethod.order.default",
                        "org.junit.jupiter.api.MethodOrderer$MethodName")
                    .configurationParameters(configuration)
                    .selectors(selectClass(samples))
                    .execute()));
    return new SampleRun(results.get(0), events.subList(1, events.size() - 1));
  }

  /** One line for each test, and for each container that failed, in the order of their names. */
  String verdicts() {
    return results.allEvents().finished().stream()
        .flatMap(
            event -> {
              TestExecutionResult result = event.getRequiredPayload(TestExecutionResult.class);
              String why =
                  result.getThrowable().map(thrown -> " " + Scripts.shapeOf(thrown)).orElse("");
              return event.getTestDescriptor().isTest() || !why.isEmpty()
                  ? Stream.of(
                      event.getTestDescriptor().getDisplayName()
                          + " "
                          + result.getStatus()
                          + why
                          + "\n")
                  : Stream.empty();
            })
        .sorted()
        .collect(Collectors.joining());
  }

  Throwable thrownBy(String displayName) {
    return results.allEvents().failed().stream()
        .filter(event -> event.getTestDescriptor().getDisplayName().equals(displayName))
        .flatMap(
            event -> event.getRequiredPayload(TestExecutionResult.class).getThrowable().stream())
        .findFirst()
        .orElseThrow();
  }

  String trace() {
    return Scripts.trace(events);
  }
}
