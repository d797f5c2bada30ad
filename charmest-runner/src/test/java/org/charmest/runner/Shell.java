package org.charmest.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import org.charmest.runner.project.Processes;

/** A shell command that runs in a folder, with its two outputs joined. */
final class Shell implements AutoCloseable {
  private final Process process;
  private final BufferedReader screen;

  Shell(Folder folder, String command) throws IOException {
    process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.path().toFile())
            .redirectErrorStream(true)
            .start();
    screen = process.inputReader(UTF_8);
  }

  /** The exit status, a colon, and all that a command printed. */
  static String run(Folder folder, String command) throws IOException, InterruptedException {
    try (Shell shell = new Shell(folder, command)) {
      return shell.finish();
    }
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Reads to the end of the next line that holds a text. */
  String readThrough(String text) throws IOException {
    StringBuilder read = new StringBuilder();
    while (read.indexOf(text) < 0) {
      String line = screen.readLine();
      assertTrue(line != null, () -> "no '" + text + "' in\n" + read);
      read.append(line).append('\n');
    }
    return read.toString();
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  String finish() throws InterruptedException {
    String rest = String.join("\n", screen.lines().toList());
    return process.waitFor() + ": " + rest;
  }

  @Override
  public void close() {
    Processes.kill(process);
  }
}
