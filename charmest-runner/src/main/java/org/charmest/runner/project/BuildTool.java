package org.charmest.runner.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The build tools that the runner can ask about a project. */
public enum BuildTool {
  MAVEN("Maven", "mvn", ".cmd", "target", List.of("pom.xml")),
  GRADLE(
      "Gradle",
      "gradle",
      ".bat",
      "build",
      List.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"));

  private final String title;
  private final String command;
  private final String extension;
  private final String outputFolder;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<String> buildFiles;

  BuildTool(
      String title,
      String command,
      String windowsExtension,
      String outputFolder,
      List<String> buildFiles) {
    this.title = title;
    this.command = command;
    this.extension = File.separatorChar == '\\' ? windowsExtension : "";
    this.outputFolder = outputFolder;
    this.buildFiles = buildFiles;
  }

  /** Its name, for messages. */
  public String title() {
    return title;
  }

  /** The name of the folder that it usually builds into. */
  public String outputFolder() {
    return outputFolder;
  }

  /** Whether a project has a wrapper, or the tool is on the {@code PATH}. */
  public boolean isAvailableIn(Path root) {
    return wrapperIn(root).isPresent() || isInstalled();
  }

  boolean hasBuildFileIn(Path folder) {
    return buildFiles.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  String command() {
    return command + extension;
  }

  Optional<Path> wrapperIn(Path root) {
    return Optional.of(root.resolve(command + "w" + extension)).filter(Files::isExecutable);
  }

  boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, command()).canExecute());
  }
}
