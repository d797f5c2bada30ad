package org.charmest.runner.session;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.charmest.runner.child.BuildFilter;
import org.charmest.runner.child.Request;
import org.charmest.runner.compile.CompiledClasses;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;

/**
 * Tests that are compiled and share a class path.
 *
 * @param launch how to start a JVM for them
 * @param classes the classes that may hold tests
 * @param programs the classes with a {@code main} that are not scripts
 * @param unlisted the classes that run although Surefire's includes do not list them
 * @param onePerClass whether each class needs a JVM of its own
 */
record PreparedTests(
    Launch launch,
    Request.Classes classes,
    List<String> programs,
    Set<String> unlisted,
    boolean onePerClass) {

  /** Checks some of the classes that were read, and sorts out the scripts. */
  static PreparedTests of(
      Launch launch, CompiledClasses compiled, List<String> names, ClassPath classPath)
      throws IOException, CannotRunException {
    compiled.checkRunnable(names, classPath);
    compiled.checkPublic(names);
    List<String> scripts = compiled.scriptsAmong(names);
    return new PreparedTests(
        launch,
        new Request.Classes(names, scripts, Set.of(), BuildFilter.NONE),
        compiled.programsAmong(names).stream().filter(name -> !scripts.contains(name)).toList(),
        Set.of(),
        false);
  }

  /** The same tests under a build's settings. */
  PreparedTests under(TestTask task, Set<String> named, Set<String> beyondIncludes) {
    return new PreparedTests(
        launch,
        new Request.Classes(classes.all(), classes.scripts(), named, task.filter()),
        programs,
        beyondIncludes,
        task.jvm().onePerClass());
  }
}
