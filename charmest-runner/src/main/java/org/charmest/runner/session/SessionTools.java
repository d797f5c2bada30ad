package org.charmest.runner.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.runner.compile.ClassFileCache;
import org.charmest.runner.compile.MentionIndex;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.Libraries;

/**
 * What the parts of a session share.
 *
 * @param settings the user's options
 * @param scratch a temporary folder
 * @param libraries those that come with the runner
 * @param inputs the files that are watched
 * @param children the JVMs that run tests
 * @param classFiles the class files that have been read
 * @param mentions the sources that have been read
 */
record SessionTools(
    Settings settings,
    Path scratch,
    Libraries libraries,
    Inputs inputs,
    ChildPool children,
    ClassFileCache classFiles,
    MentionIndex mentions) {

  /** The options for a test JVM that come from the user, with the agent unless it is turned off. */
  List<String> userArguments() {
    return Stream.concat(
            libraries
                .agent()
                .filter(jar -> settings.agent())
                .map(jar -> "-javaagent:" + jar)
                .stream(),
            settings.jvmArguments().stream())
        .toList();
  }

  static void requireCompiler() throws CannotRunException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new CannotRunException(
          "compiling needs a JDK, but "
              + System.getProperty("java.home")
              + " has no compiler. Point JAVA_HOME at JDK 17 or newer.");
    }
  }
}
