package org.charmest.runner.session;

import java.nio.file.Path;
import java.util.List;

/**
 * A target that is compiled and ready to run.
 *
 * @param launch how to start a JVM for it
 * @param classes the classes that may hold JUnit tests
 * @param scripts the classes that are scripts
 */
record PreparedTests(Launch launch, List<String> classes, List<String> scripts) {

  /**
   * How to start a child JVM. One that was started ahead serves any equal launch.
   *
   * @param folder its working directory
   * @param arguments what comes before the main class
   * @param jars stamps of the jars on its class path, which it may hold open
   */
  record Launch(Path folder, List<String> arguments, List<String> jars) {}
}
