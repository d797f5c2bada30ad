package org.charmest.runner.child;

import java.util.List;
import java.util.logging.Logger;
import org.charmest.test.internal.mock.UnverifiedMocks;
import org.charmest.test.internal.platform.PlatformEvents;
import org.charmest.test.report.TestId;
import org.junit.platform.engine.CancellationToken;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherExecutionRequestBuilder;

/** Runs classes on whichever JUnit Platform the project has, so it keeps to API that is old. */
final class JUnitRun {
  private static final String METHOD_ORDER = "junit.jupiter.testmethod.order.default";

  /** By name, as the class cannot be loaded in a project without Jupiter. */
  private static final String FAILED_FIRST = "org.charmest.runner.child.FailedFirst";

  /** Held here, as logging forgets the filter of a logger that nobody holds. */
  private static final Logger ISSUES =
      Logger.getLogger("org.junit.platform.launcher.core.DiscoveryIssueNotifier");

  static {
    // A critical issue also fails the run, and is shown then.
    ISSUES.setFilter(log -> !String.valueOf(log.getMessage()).contains(" critical issue"));
  }

  private final Launcher launcher;
  private final Request request;
  private final EventSender sender;
  private final Runnable quit;
  private final JUnitSelection selection;

  /** Takes a way to end the JVM, which is the only way to cancel a run before JUnit 6. */
  JUnitRun(Launcher launcher, Request request, EventSender sender, Runnable quit) {
    this.launcher = launcher;
    this.request = request;
    this.sender = sender;
    this.quit = quit;
    selection = new JUnitSelection(request);
    if (!request.shard().equals(Shard.WHOLE)) {
      selection.dealShards(filter -> launcher.discover(discovery(request.classes().all(), filter)));
    }
  }

  void run(List<String> classes) {
    if (classes.isEmpty() || sender.isHalted()) {
      return;
    }
    boolean cancellable =
        request.failFast()
            && JUnitRun.class.getResource("/org/junit/platform/engine/CancellationToken.class")
                != null;
    JUnitProgress progress = new JUnitProgress(sender, cancellable ? () -> {} : quit);
    PlatformEvents events =
        new PlatformEvents(sender, (test, id) -> sender.identify(id, progress.keyOf(test)));
    LauncherDiscoveryRequest discovery = discovery(classes, selection);
    try {
      if (cancellable) {
        new Cancelling(sender).execute(launcher, discovery, progress, events);
      } else {
        launcher.execute(discovery, progress, events);
      }
    } catch (UnverifiedMocks.Faults faults) {
      sender.reportThrow(TestId.of("JUnit", "mocks"), "[mocks]", faults);
    }
  }

  private LauncherDiscoveryRequest discovery(List<String> classes, PostDiscoveryFilter filter) {
    LauncherDiscoveryRequestBuilder builder =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
            .filters(filter)
            .configurationParameter("junit.vintage.discovery.issue.reporting.enabled", "false");
    if (!request.failed().isEmpty()
        && builder.build().getConfigurationParameters().get(METHOD_ORDER).isEmpty()) {
      builder
          .configurationParameter(METHOD_ORDER, FAILED_FIRST)
          .configurationParameter(FailedFirst.KEYS, String.join("\n", request.failed()));
    }
    return builder.build();
  }

  /** Stops after a failure and still lets teardown run. It is loaded only on JUnit 6. */
  private static final class Cancelling implements TestExecutionListener {
    private final CancellationToken token = CancellationToken.create();
    private final EventSender sender;

    Cancelling(EventSender sender) {
      this.sender = sender;
    }

    void execute(
        Launcher launcher,
        LauncherDiscoveryRequest discovery,
        JUnitProgress progress,
        PlatformEvents events) {
      // Listeners hear of an end in reverse order, so this one hears after the sender has.
      launcher.execute(
          LauncherExecutionRequestBuilder.request(discovery)
              .listeners(this, progress, events)
              .cancellationToken(token)
              .build());
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (sender.isHalted()) {
        token.cancel();
      }
    }
  }
}
