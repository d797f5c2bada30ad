package org.charmest.runner.project;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts the libraries that come with the runner around a project's class path. */
public final class Libraries {
  private static final String CORE = "org/hamcrest/Matcher.class";
  private static final String TESTING = "org/charmest/test/report/Event.class";
  private static final String MAVEN_PROBE = "org/charmest/mavenprobe/MavenProbe.class";
  private static final String AGENT = "org/charmest/agent/Premain.class";
  private static final String JUNIT_4 = "junit/framework/TestCase.class";
  private static final String SINCE_JUNIT_4_12 =
      "org/junit/runners/parameterized/TestWithParameters.class";

  private final ClassPath own;
  private final ClassPath first;
  private final List<Path> junit = new ArrayList<>();
  private final List<Path> last = new ArrayList<>();
  private final Path junit4;
  private final Optional<Path> agent;

  /** Sorts the class path that the runner itself was loaded from. */
  public Libraries() throws IOException {
    own = ownClassPath();
    first = new ClassPath(List.of(locate(CORE), locate(TESTING)));
    junit4 = locate(JUNIT_4);
    agent = own.find(AGENT);
    for (JUnitArtifact artifact : JUnitArtifact.values()) {
      junit.add(locate(artifact.marker()));
    }
    for (Path entry : own.entries()) {
      boolean belongsToJUnit =
          ClassPath.holds(entry, "org/junit/")
              || ClassPath.holds(entry, "META-INF/services/org.junit.platform.engine.TestEngine");
      if (!belongsToJUnit && !isPrivate(entry)) {
        last.add(entry);
      }
    }
  }

  /** The libraries that nothing may come before. */
  public ClassPath first() {
    return first;
  }

  /**
   * The whole class path for a project's tests.
   *
   * <p>Our {@code org.hamcrest} and test library come first, as the child JVM reports through them.
   * Everything else comes after the project, and our JUnit only if the project has none.
   *
   * @param fetchJUnit whether to add the launcher and engines that a project leaves to its build
   *     tool
   */
  public ClassPath around(ClassPath project, Path folder, BuildCommand maven, boolean fetchJUnit)
      throws IOException, CannotRunException {
    ClassPath whole = first;
    if (project.find(JUNIT_4).isPresent() && project.find(SINCE_JUNIT_4_12).isEmpty()) {
      // The Platform cannot drive anything older, and JUnit 4.13 runs the same tests.
      whole = whole.plus(List.of(junit4));
    }
    whole = whole.plus(project.entries());
    ProjectJUnit theirs = ProjectJUnit.in(project).orElse(null);
    if (theirs == null || theirs.hasVersionOf(locate(JUnitArtifact.COMMONS.marker()))) {
      whole = whole.plus(junit).plus(List.of(junit4));
    } else if (fetchJUnit) {
      whole = whole.plus(theirs.missingJars(folder, maven));
    }
    return whole.plus(last);
  }

  /** The agent's jar. There is none when the runner is started from folders of classes. */
  public Optional<Path> agent() {
    // The JVM would read what follows an equals sign as the agent's options.
    return agent.filter(jar -> Files.isRegularFile(jar) && !jar.toString().contains("="));
  }

  /** The extension that reports a Maven build. */
  public Path mavenProbe() throws IOException {
    return locate(MAVEN_PROBE);
  }

  private static boolean isPrivate(Path entry) throws IOException {
    for (String marker :
        List.of(
            "picocli/CommandLine.class",
            "org/objectweb/asm/ClassReader.class",
            MAVEN_PROBE,
            AGENT)) {
      if (ClassPath.holds(entry, marker)) {
        return true;
      }
    }
    return false;
  }

  private Path locate(String resource) throws IOException {
    return own.find(resource)
        .orElseThrow(() -> new IOException("the runner's own class path lacks " + resource));
  }

  private static ClassPath ownClassPath() throws IOException {
    if (Libraries.class.getClassLoader() instanceof URLClassLoader loader) {
      List<Path> entries = new ArrayList<>();
      for (URL url : loader.getURLs()) {
        entries.add(Path.of(URI.create(url.toString())));
      }
      return new ClassPath(entries);
    }
    return ClassPath.parse(System.getProperty("java.class.path"));
  }
}
