package org.charmest.runner.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.charmest.runner.project.FileSet;

/**
 * What a Maven or Gradle build does on the way to its tests.
 *
 * @param modules the folders of its modules
 * @param buildFolders the folders that it builds into
 * @param sourceSets the sets that the runner can compile itself, each after those that it uses
 * @param tests its test tasks
 * @param inputs files whose change calls for the build tool
 * @param scripts the inputs that can name an environment variable
 * @param triggers files that only matter by being there or not
 * @param notHonoured steps of the build that the runner does not repeat
 */
public record BuildModel(
    List<Path> modules,
    List<Path> buildFolders,
    List<SourceSet> sourceSets,
    List<TestTask> tests,
    List<FileSet> inputs,
    List<FileSet> scripts,
    List<Path> triggers,
    List<String> notHonoured) {

  /** Whether the build made a file. */
  public boolean isBuilt(Path file) {
    return buildFolders.stream().anyMatch(file::startsWith);
  }

  /** Every jar and folder that is compiled or run against. */
  Set<Path> classPathEntries() {
    Set<Path> entries = new TreeSet<>();
    for (SourceSet set : sourceSets) {
      entries.addAll(set.javac().classPath());
      entries.addAll(set.javac().processorPath());
    }
    tests.forEach(task -> entries.addAll(task.classPath()));
    return entries;
  }
}
