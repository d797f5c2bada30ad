package org.charmest.runner.session;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.charmest.runner.child.Shard;
import org.charmest.runner.project.ClassPath;

/**
 * What stays the same through a session.
 *
 * @param paths the files and folders that hold the tests
 * @param classPath the class path that the user gave, which keeps the build tool out of it
 * @param encoding the encoding of the sources, where the user gave one
 * @param jvmArguments for the JVM that runs the tests
 * @param buildArguments for Maven or Gradle
 * @param agent whether the tests run with the agent, which shows the values inside an assertion
 * @param filters the filters to begin with
 * @param shard the part of the tests to run
 * @param timeout how long one test may take
 * @param failFast whether a run stops at its first failure
 * @param passingOutcomes whether listeners hear of expectations that held
 */
public record Settings(
    List<Path> paths,
    Optional<ClassPath> classPath,
    Optional<Charset> encoding,
    List<String> jvmArguments,
    List<String> buildArguments,
    boolean agent,
    List<String> filters,
    Shard shard,
    Optional<Duration> timeout,
    boolean failFast,
    boolean passingOutcomes) {

  /** The same settings for the page, which shows more of a failure than its message. */
  public Settings forPage() {
    List<String> arguments = new ArrayList<>(List.of("-Dcharmest.page.details=true"));
    arguments.addAll(jvmArguments);
    return new Settings(
        paths,
        classPath,
        encoding,
        arguments,
        buildArguments,
        agent,
        filters,
        shard,
        timeout,
        failFast,
        true);
  }

  /** The same settings for listeners that show every expectation. */
  public Settings withPassingOutcomes() {
    return new Settings(
        paths,
        classPath,
        encoding,
        jvmArguments,
        buildArguments,
        agent,
        filters,
        shard,
        timeout,
        failFast,
        true);
  }
}
