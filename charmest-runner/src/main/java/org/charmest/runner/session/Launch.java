package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;

/**
 * How to start a child JVM. One that was started ahead serves any equal launch.
 *
 * @param jvm what the build asks for
 * @param arguments all that comes before the main class
 * @param properties system properties to set once it has started
 * @param versions texts that change with any file that a waiting JVM may already have read
 */
record Launch(
    TestTask.Jvm jvm,
    List<String> arguments,
    Map<String, String> properties,
    List<String> versions) {

  /** Options with which a JVM may load the project's classes before it is asked to run a test. */
  private static final Pattern LOADS_EARLY =
      Pattern.compile(
          "-javaagent:(?!.*(charmest-agent|mockito|byte-buddy)).*|-agent(lib|path):.*|(-D)?java\\.(util\\.logging|system\\.class|security\\.manager).*");

  /** Puts the user's options after the build's, so that they win. */
  static Launch of(
      TestTask.Jvm jvm,
      ClassPath classPath,
      List<Path> sourceRoots,
      List<String> userArguments,
      String version)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-Dcharmest.source.path=" + new ClassPath(sourceRoots)));
    arguments.addAll(jvm.arguments());
    arguments.addAll(userArguments);
    arguments.addAll(List.of("-classpath", classPath.toString()));
    Map<String, String> properties = new TreeMap<>(jvm.properties());
    properties
        .keySet()
        .removeIf(
            name -> userArguments.stream().anyMatch(given -> given.startsWith("-D" + name + "=")));
    List<String> versions = new ArrayList<>(List.of(version));
    versions.addAll(
        FileTrees.stamps(classPath.entries().stream().filter(Files::isRegularFile).toList())
            .values());
    return new Launch(jvm, arguments, properties, versions);
  }

  /** Whether it may be started before the classes are compiled. */
  boolean canWait() {
    return Stream.concat(arguments.stream(), properties.keySet().stream())
        .noneMatch(LOADS_EARLY.asMatchPredicate());
  }
}
