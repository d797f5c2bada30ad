package org.charmest.runner.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Calls Maven: the project's own wrapper if it has one, or else {@code mvn}. */
public final class Maven {
  static final String DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0";

  private final Processes processes;
  private final Consumer<String> notices;

  /** Takes who owns the processes, and who tells the user why there is a wait. */
  public Maven(Processes processes, Consumer<String> notices) {
    this.processes = processes;
    this.notices = notices;
  }

  /** Runs Maven in a folder for a purpose, such as "find the class path". */
  void run(Path folder, String purpose, List<String> arguments)
      throws IOException, CannotRunException {
    notices.accept("Asking Maven to " + purpose);
    List<String> command = new ArrayList<>(List.of(executable(folder), "--batch-mode", "--quiet"));
    command.add("-Dstyle.color=never");
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // What Maven compiles must load in the JVM that runs the tests.
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process;
    try {
      process = processes.start(builder);
    } catch (IOException e) {
      throw new CannotRunException(
          "Maven is needed to "
              + purpose
              + ", but "
              + command.get(0)
              + " did not start. Install it, or give the whole class path with --class-path.");
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (process.onExit().join().exitValue() != 0) {
      String plain = output.replaceAll("\u001b\\[[0-9;]*m", "").strip();
      throw new CannotRunException("Maven could not " + purpose + ":\n" + plain);
    }
  }

  private static String executable(Path folder) {
    String extension = File.separatorChar == '\\' ? ".cmd" : "";
    Path wrapper = folder.resolve("mvnw" + extension);
    return Files.isExecutable(wrapper) ? wrapper.toString() : "mvn" + extension;
  }
}
