package org.charmest.runner.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.charmest.runner.boot.CacheFolder;

/**
 * The JUnit Platform that a project brings.
 *
 * <p>Projects leave the launcher, and often the engines, to their build tool. These must have the
 * project's version exactly, so the runner's own will not do.
 */
final class ProjectJUnit {
  private final ClassPath project;
  private final Path commons;

  private ProjectJUnit(ClassPath project, Path commons) {
    this.project = project;
    this.commons = commons;
  }

  static Optional<ProjectJUnit> in(ClassPath project) throws IOException {
    return project.find(JUnitArtifact.COMMONS.marker()).map(jar -> new ProjectJUnit(project, jar));
  }

  boolean hasVersionOf(Path otherCommons) throws IOException {
    return versionOf(commons).equals(versionOf(otherCommons));
  }

  /** The jars that running needs and the project lacks, from the local repository or from Maven. */
  List<Path> missingJars(Path folder, BuildCommand maven) throws IOException, CannotRunException {
    Set<JUnitArtifact> needed = EnumSet.range(JUnitArtifact.ENGINE, JUnitArtifact.JUPITER_ENGINE);
    if (project.find("junit/framework/TestCase.class").isPresent()) {
      needed.add(JUnitArtifact.VINTAGE_ENGINE);
    }
    List<Path> jars = new ArrayList<>();
    for (JUnitArtifact artifact : needed) {
      if (project.find(artifact.marker()).isEmpty()) {
        jars.add(obtain(artifact, folder, maven));
      }
    }
    return jars;
  }

  private Path obtain(JUnitArtifact artifact, Path folder, BuildCommand maven)
      throws IOException, CannotRunException {
    String version =
        versionOf(commons)
            .orElseThrow(
                () ->
                    new CannotRunException(
                        "the class path lacks "
                            + artifact.marker()
                            + ", and "
                            + commons
                            + " does not say which version of JUnit would fit. Add JUnit's launcher and engines to it."));
    Path installed =
        commons.resolve("../../../..").resolve(artifact.repositoryPath(version)).normalize();
    if (Files.isRegularFile(installed)) {
      return installed;
    }
    Path cache = CacheFolder.named("junit");
    Path cached = cache.resolve(artifact.fileName(version));
    if (!Files.isRegularFile(cached) || !ClassPath.holds(cached, artifact.marker())) {
      Files.deleteIfExists(cached);
      maven.run(
          BuildTool.MAVEN,
          folder,
          "fetch " + artifact.coordinates(version),
          List.of(
              "--non-recursive",
              "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
              "-Dartifact=" + artifact.coordinates(version),
              "-DoutputDirectory=" + cache));
    }
    return cached;
  }

  private static Optional<String> versionOf(Path entry) throws IOException {
    if (!Files.isRegularFile(entry)) {
      return Optional.empty();
    }
    try (JarFile jar = new JarFile(entry.toFile())) {
      return Optional.ofNullable(jar.getManifest())
          .map(Manifest::getMainAttributes)
          .map(attributes -> attributes.getValue("Implementation-Version"))
          .filter(version -> version.matches("\\d[\\w.-]*"));
    }
  }
}
