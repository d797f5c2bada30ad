package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.charmest.runner.project.Processes;

/** Hands out child JVMs, and can start some ahead so that nobody waits for them to boot. */
final class ChildPool {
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
