package org.charmest.runner.project;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Calls Maven or Gradle, through the project's wrapper if it has one, and tells what it is doing.
 */
public final class BuildCommand {
  private static final Pattern MAVEN_STEP =
      Pattern.compile(
          "\\[INFO] --- (?:maven-)?(\\S+?)(?:-maven-plugin|-plugin)?:\\S+?:(\\S+) .*@ (\\S+) ---");
  private static final Pattern GRADLE_STEP =
      Pattern.compile("> (?:Task|Configure project) (:\\S*)");
  private static final Pattern DOWNLOAD =
      Pattern.compile("(?:\\[INFO] )?Download(?:ing)? (?:from \\S+ )?\\S*/(\\S+)");
  private static final Pattern BROKEN_WRAPPER =
      Pattern.compile(
          "org\\.gradle\\.wrapper\\.|org\\.apache\\.maven\\.wrapper\\.|-wrapper\\.(jar|properties)|(wget|curl): Failed to fetch");

  /** What both tools print after every failure. It would push the error out of sight. */
  private static final Pattern ADVICE =
      Pattern.compile("(?s)(\\[ERROR] )?-> \\[Help 1].*|\\* Try:\n(?!.*What went wrong).*");

  private static final Duration BETWEEN_DOWNLOAD_NOTICES = Duration.ofSeconds(2);
  private static final int MOST_LINES = 200;

  private final Processes processes;
  private final Consumer<String> notices;
  private final Consumer<String> warnings;
  private Instant nextDownloadNotice = Instant.MIN;

  /** Takes the owner of the processes, and where to send progress and warnings. */
  public BuildCommand(Processes processes, Consumer<String> notices, Consumer<String> warnings) {
    this.processes = processes;
    this.notices = notices;
    this.warnings = warnings;
  }

  /** Runs a tool in a folder for a purpose, such as "build shop". */
  public void run(BuildTool tool, Path folder, String purpose, List<String> arguments)
      throws IOException, CannotRunException {
    notices.accept("Asking " + tool.title() + " to " + purpose);
    Optional<Path> wrapper = tool.wrapperIn(folder);
    Optional<String> errors =
        call(tool, wrapper.map(Path::toString).orElse(tool.command()), folder, arguments);
    if (wrapper.isPresent()
        && errors.filter(text -> BROKEN_WRAPPER.matcher(text).find()).isPresent()
        && tool.isInstalled()) {
      warnings.accept(
          wrapper.get() + " could not start, so the installed " + tool.title() + " is used.");
      errors = call(tool, tool.command(), folder, arguments);
    }
    if (errors.isPresent()) {
      throw new CannotRunException(tool.title() + " could not " + purpose + ":\n" + errors.get());
    }
  }

  /** Returns what the tool printed if it failed. */
  private Optional<String> call(BuildTool tool, String program, Path folder, List<String> arguments)
      throws IOException, CannotRunException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(
        tool == BuildTool.MAVEN
            ? List.of("--batch-mode", "-Dstyle.color=never")
            : List.of("--console=plain"));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // What the tool compiles must load in the JVM that runs the tests.
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process;
    try {
      process = processes.start(builder);
    } catch (IOException e) {
      throw new CannotRunException(
          tool.title()
              + " is needed for "
              + folder
              + ", but "
              + program
              + " did not start. Install it, or give the whole class path with --class-path.");
    }
    process.getOutputStream().close();
    Deque<String> kept = new ArrayDeque<>();
    try (BufferedReader output = process.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        String plain = line.replaceAll("\u001b\\[[0-9;]*m", "");
        progressIn(plain).ifPresent(step -> notices.accept(tool.title() + ": " + step));
        if (!plain.startsWith("[INFO]")
            && !plain.startsWith("[WARNING]")
            && !plain.startsWith("> Task")) {
          kept.add(plain);
        }
        if (kept.size() > MOST_LINES) {
          kept.remove();
        }
      }
    }
    return process.onExit().join().exitValue() == 0
        ? Optional.empty()
        : Optional.of(ADVICE.matcher(String.join("\n", kept)).replaceFirst("").strip());
  }

  private Optional<String> progressIn(String line) {
    Matcher maven = MAVEN_STEP.matcher(line);
    if (maven.matches() && !List.of("resources", "surefire").contains(maven.group(1))) {
      return Optional.of(maven.group(1) + ":" + maven.group(2) + " in " + maven.group(3));
    }
    Matcher gradle = GRADLE_STEP.matcher(line);
    if (gradle.matches() && !line.endsWith(":charmestModel")) {
      return Optional.of(gradle.group(1));
    }
    Matcher download = DOWNLOAD.matcher(line);
    if (download.matches() && Instant.now().isAfter(nextDownloadNotice)) {
      nextDownloadNotice = Instant.now().plus(BETWEEN_DOWNLOAD_NOTICES);
      return Optional.of("downloading " + download.group(1));
    }
    return Optional.empty();
  }
}
