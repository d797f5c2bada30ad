package org.charmest.runner.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.charmest.runner.compile.CompiledClasses;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.BuildTool;

/**
 * Decides which of a module's test classes run, and in which of its test tasks.
 *
 * <p>A class runs wherever the build would run it. One that the build would not run goes to the
 * first task if the user named it, or if Surefire merely does not list it.
 */
final class ClassChoice {
  private final Map<TestTask, Set<String>> found;
  private final Selection selection;
  private final BuildTool tool;
  private final Map<String, List<String>> bySource = new HashMap<>();
  private final Set<String> wanted = new TreeSet<>();
  private final Set<String> named = new HashSet<>();
  private final Set<String> unlisted = new HashSet<>();

  /** Takes the classes that each task can see. */
  ClassChoice(
      Map<TestTask, Set<String>> found,
      CompiledClasses classes,
      Selection selection,
      BuildTool tool) {
    this.found = found;
    this.selection = selection;
    this.tool = tool;
    found.values().stream()
        .flatMap(Set::stream)
        .filter(name -> !name.matches(".*\\$\\d.*"))
        .forEach(
            name ->
                bySource
                    .computeIfAbsent(classes.sourceOf(name), source -> new ArrayList<>())
                    .add(name));
  }

  void addAll() {
    bySource.values().forEach(wanted::addAll);
  }

  /**
   * Adds the classes of a source such as {@code shop/CartTest.java}, and tells whether it has any.
   */
  boolean addSource(String source, boolean byName) {
    List<String> names = bySource.getOrDefault(source, List.of());
    wanted.addAll(names);
    if (byName) {
      named.addAll(names);
    }
    return !names.isEmpty();
  }

  List<String> runIn(TestTask task) {
    Set<String> chosen =
        selection.ids().stream().map(Selection::classNameOf).collect(Collectors.toSet());
    List<String> names = new ArrayList<>();
    for (String name : wanted) {
      List<TestTask> tasks =
          found.entrySet().stream()
              .filter(any -> any.getValue().contains(name))
              .map(Map.Entry::getKey)
              .toList();
      if (tasks.stream().anyMatch(any -> any.patterns().accepts(name))) {
        if (tasks.contains(task) && task.patterns().accepts(name)) {
          names.add(name);
        }
      } else if (!name.contains("$") && task.equals(usualOf(tasks))) {
        if (named.contains(name) || chosen.contains(name) || !selection.filters().isEmpty()) {
          names.add(name);
        } else if (tool == BuildTool.MAVEN && !task.patterns().rejects(name)) {
          names.add(name);
          unlisted.add(name);
        }
      }
    }
    return names;
  }

  private static TestTask usualOf(List<TestTask> tasks) {
    return tasks.stream()
        .filter(task -> !task.patterns().skipped())
        .findFirst()
        .orElse(tasks.get(0));
  }

  /** The classes whose files the user named. */
  Set<String> named() {
    return named;
  }

  /** The classes that run only because Surefire does not exclude them. */
  Set<String> unlisted() {
    return unlisted;
  }
}
