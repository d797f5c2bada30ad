package org.charmest.runner.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Starts processes, and can end them all together with whatever they started. */
public final class Processes implements AutoCloseable {
  private final List<Process> started = new ArrayList<>();
  private boolean closed;

  /** Starts a process, unless this is closed. */
  public synchronized Process start(ProcessBuilder builder) throws IOException {
    if (closed) {
      throw new IOException("the runner is shutting down");
    }
    started.removeIf(process -> !process.isAlive());
    Process process = builder.start();
    started.add(process);
    return process;
  }

  /** Ends a process and its descendants, and waits until it is gone. */
  public static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    // Process.destroy would also close the pipe, and lose what the process had written.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public synchronized void close() {
    closed = true;
    started.forEach(Processes::kill);
  }
}
