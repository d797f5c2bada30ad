package org.charmest.runner.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.charmest.runner.child.BuildFilter;

/**
 * One execution of Surefire, or one test task of Gradle.
 *
 * @param module the folder of its module
 * @param testRoots the folders of its tests' sources
 * @param sourceRoots those, and the module's other source folders
 * @param classFolders where it looks for test classes
 * @param classPath the class path of its tests
 * @param jvm how it starts them
 * @param patterns which classes it runs
 * @param filter which of their tests it runs
 * @param notHonoured its settings that the runner cannot follow
 */
public record TestTask(
    Path module,
    List<Path> testRoots,
    List<Path> sourceRoots,
    List<Path> classFolders,
    List<Path> classPath,
    Jvm jvm,
    ClassPatterns patterns,
    BuildFilter filter,
    List<String> notHonoured) {

  /**
   * The JVM that runs tests.
   *
   * @param java its program, if the build chooses one
   * @param folder its working directory
   * @param arguments its options
   * @param properties system properties that are set once it has started, as Surefire does
   * @param environment variables to set, or to remove where the value is empty
   * @param onePerClass whether each test class has a JVM of its own
   */
  public record Jvm(
      Optional<Path> java,
      Path folder,
      List<String> arguments,
      Map<String, String> properties,
      Map<String, Optional<String>> environment,
      boolean onePerClass) {

    /** Leaves out JaCoCo, which would slow the tests and add to the build's coverage data. */
    public Jvm {
      arguments =
          arguments.stream()
              .filter(argument -> !argument.matches("-javaagent:[^=]*jacoco[^=/\\\\]*\\.jar(=.*)?"))
              .toList();
    }

    /** A JVM that no build describes. */
    public static Jvm plain(Path folder) {
      return new Jvm(
          Optional.empty(),
          folder,
          List.of("-ea", "-Dbasedir=" + folder),
          Map.of(),
          Map.of(),
          false);
    }
  }

  /**
   * Regular expressions for paths such as {@code shop/CartTest.class}.
   *
   * @param includes a class must match one of these, if there are any
   * @param excludes a class must match none of these
   * @param skipped whether the build skips the whole task
   */
  public record ClassPatterns(List<Pattern> includes, List<Pattern> excludes, boolean skipped) {

    /** Whether the build would run a class. */
    public boolean accepts(String className) {
      return !rejects(className) && (includes.isEmpty() || matches(includes, className));
    }

    /** Whether the build leaves a class out on purpose. */
    public boolean rejects(String className) {
      return skipped || matches(excludes, className);
    }

    private static boolean matches(List<Pattern> patterns, String className) {
      String path = className.replace('.', '/') + ".class";
      return patterns.stream().anyMatch(pattern -> pattern.matcher(path).matches());
    }
  }
}
