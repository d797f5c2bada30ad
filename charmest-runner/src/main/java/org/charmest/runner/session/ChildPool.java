package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import org.charmest.runner.project.Processes;
import org.charmest.runner.session.PreparedTests.Launch;
import org.jspecify.annotations.Nullable;

/** Hands out child JVMs, and can start one ahead so that nobody waits for it to boot. */
final class ChildPool {
  private final Processes processes;
  private final Path scratch;
  private @Nullable ChildJvm spare;

  ChildPool(Processes processes, Path scratch) {
    this.processes = processes;
    this.scratch = scratch;
  }

  void startAhead(Launch launch) throws IOException {
    spare = take(launch);
  }

  /** A JVM that has run no test. */
  ChildJvm take(Launch launch) throws IOException {
    ChildJvm waiting = spare;
    spare = null;
    if (waiting != null) {
      if (waiting.canServe(launch)) {
        return waiting;
      }
      waiting.kill();
    }
    return ChildJvm.start(launch, processes, scratch);
  }
}
