package org.charmest.runner.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A folder with a build file. This much is needed before the build tool can be asked.
 *
 * @param build the build that it is a part of
 * @param folder where its build file is
 * @param aggregator whether it is a Maven project that only lists or configures others
 */
record BuildModule(BuildRoot build, Path folder, boolean aggregator) {

  /** The module whose build file is in a folder. Maven goes first where there are both. */
  static Optional<BuildModule> in(Path folder) throws IOException, CannotRunException {
    Pom pom = Pom.in(folder).orElse(null);
    if (pom != null) {
      return Optional.of(
          new BuildModule(
              new BuildRoot(BuildTool.MAVEN, reactorOf(pom)), folder, pom.isAggregator()));
    }
    return BuildTool.GRADLE.hasBuildFileIn(folder)
        ? Optional.of(
            new BuildModule(
                new BuildRoot(BuildTool.GRADLE, settingsFolderOf(folder)), folder, false))
        : Optional.empty();
  }

  /** The outermost project that lists a pom as a module, directly or through others. */
  private static Path reactorOf(Pom own) throws IOException, CannotRunException {
    Path root = own.folder();
    Pom parent = Pom.in(own.parentFolder()).orElse(null);
    if (parent != null && parent.listsModule(root)) {
      root = parent.folder();
    }
    for (Path folder = root.getParent(); folder != null; folder = folder.getParent()) {
      Pom above = Pom.in(folder).orElse(null);
      if (above != null && above.listsModule(root)) {
        root = folder;
      }
    }
    return root;
  }

  private static Path settingsFolderOf(Path module) {
    for (Path folder = module; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve("settings.gradle"))
          || Files.exists(folder.resolve("settings.gradle.kts"))
          || folder.endsWith("buildSrc")) {
        return folder;
      }
    }
    return module;
  }
}
