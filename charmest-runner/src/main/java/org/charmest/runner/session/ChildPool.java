package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.charmest.runner.project.Processes;

/** Hands out child JVMs, and can start some ahead so that nobody waits for them to boot. */
final class ChildPool {
  /** A starting JVM keeps about two cores busy. */
  private static final int MOST_STARTING =
      Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

  private static final long POLL_MILLIS = 10;

  private final Processes processes;
  private final Path scratch;
  private final Map<Launch, ChildJvm> spares = new HashMap<>();

  ChildPool(Processes processes, Path scratch) {
    this.processes = processes;
    this.scratch = scratch;
  }

  void startAhead(Launch launch) throws IOException {
    if (launch.canWait()) {
      spares.put(launch, take(launch));
    }
  }

  /**
   * Starts JVMs a few at a time until one is needed. All at once would slow a run that begins
   * meanwhile, and for that reason one that is still starting by then is ended.
   */
  void startInTurn(List<Launch> launches, BooleanSupplier needed)
      throws IOException, InterruptedException {
    Iterator<Launch> rest = launches.iterator();
    while (!needed.getAsBoolean() && (rest.hasNext() || starting() > 0)) {
      if (rest.hasNext() && starting() < MOST_STARTING) {
        startAhead(rest.next());
      } else {
        Thread.sleep(POLL_MILLIS);
      }
    }
    for (Launch launch : launches) {
      ChildJvm spare = spares.get(launch);
      if (spare != null && spare.isStarting()) {
        spares.remove(launch);
        spare.kill();
      }
    }
  }

  private long starting() {
    return spares.values().stream().filter(ChildJvm::isStarting).count();
  }

  /** Ends the waiting JVMs that serve none of some launches. */
  void keepOnly(List<Launch> launches) throws IOException {
    for (Map.Entry<Launch, ChildJvm> spare : Map.copyOf(spares).entrySet()) {
      if (!launches.contains(spare.getKey())) {
        spares.remove(spare.getKey());
        spare.getValue().kill();
      }
    }
  }

  /** A JVM that has run no test. */
  ChildJvm take(Launch launch) throws IOException {
    ChildJvm waiting = spares.remove(launch);
    if (waiting != null) {
      if (waiting.isAlive()) {
        return waiting;
      }
      waiting.kill();
    }
    return ChildJvm.start(launch, processes, scratch);
  }
}
