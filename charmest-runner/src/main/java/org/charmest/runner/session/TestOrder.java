package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.runner.compile.MentionIndex;

/**
 * Puts first the tests that are most likely to fail: those that failed last time, then those that
 * depend on what has changed. This guess only decides the order, never whether a test runs.
 */
final class TestOrder {
  private enum Urgency {
    FAILED,
    NAMED_AFTER_A_CHANGE,
    USES_A_CHANGE,
    REACHES_A_CHANGE,
    NONE
  }

  /**
   * The work of one JVM.
   *
   * @param tests the tests that it takes some of
   * @param batches the classes, in order
   * @param urgent whether a failure is expected here if anywhere
   */
  record Step(PreparedTests tests, List<List<String>> batches, boolean urgent) {}

  private final MentionIndex mentions;
  private final Set<String> changed = new HashSet<>();
  private final Map<String, Integer> distances = new HashMap<>();
  private Map<Path, String> sources = Map.of();

  TestOrder(MentionIndex mentions) {
    this.mentions = mentions;
  }

  /** Notes which sources differ from last time. */
  void observe(Map<Path, String> now) throws IOException {
    if (!sources.isEmpty()) {
      Stream.concat(sources.keySet().stream(), now.keySet().stream())
          .filter(source -> !Objects.equals(sources.get(source), now.get(source)))
          .forEach(source -> changed.add(MentionIndex.typeNamedBy(source)));
    }
    sources = now;
    distances.clear();
    mentions
        .dependents(changed, now, source -> Set.of(MentionIndex.typeNamedBy(source)))
        .forEach(
            (source, distance) ->
                distances.merge(MentionIndex.typeNamedBy(source), distance, Math::min));
  }

  /** Forgets the changes, once a run has seen them through. */
  void settle() {
    changed.clear();
  }

  void readAhead() throws IOException {
    mentions.readAhead(sources);
  }

  /** Every urgent class of every module comes before any other, even if that takes more JVMs. */
  List<Step> steps(List<PreparedTests> prepared, Set<String> failed, Predicate<String> wanted) {
    record Module(PreparedTests tests, TreeMap<Urgency, List<String>> classes) {}
    List<Module> modules = new ArrayList<>();
    for (PreparedTests tests : prepared) {
      TreeMap<Urgency, List<String>> classes = new TreeMap<>();
      tests.classes().all().stream()
          .filter(name -> wanted.test(outermost(name)))
          .forEach(
              name ->
                  classes
                      .computeIfAbsent(urgencyOf(outermost(name), failed), key -> new ArrayList<>())
                      .add(name));
      if (!classes.isEmpty()) {
        modules.add(new Module(tests, classes));
      }
    }
    modules.sort(Comparator.comparing(module -> module.classes().firstKey()));
    List<Step> steps = new ArrayList<>();
    List<Step> later = new ArrayList<>();
    for (int i = 0; i < modules.size(); i++) {
      Module module = modules.get(i);
      boolean moreAreUrgent =
          i + 1 < modules.size() && modules.get(i + 1).classes().firstKey() != Urgency.NONE;
      List<String> rest = moreAreUrgent ? module.classes().remove(Urgency.NONE) : null;
      add(
          steps,
          module.tests(),
          List.copyOf(module.classes().values()),
          module.classes().firstKey() != Urgency.NONE);
      if (rest != null) {
        add(later, module.tests(), List.of(rest), false);
      }
    }
    steps.addAll(later);
    return steps;
  }

  private static void add(
      List<Step> steps, PreparedTests tests, List<List<String>> batches, boolean urgent) {
    if (tests.onePerClass()) {
      batches.stream()
          .flatMap(List::stream)
          .collect(
              Collectors.groupingBy(TestOrder::outermost, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(classes -> steps.add(new Step(tests, List.of(classes), urgent)));
    } else {
      steps.add(new Step(tests, batches, urgent));
    }
  }

  private Urgency urgencyOf(String className, Set<String> failed) {
    String simple = className.substring(className.lastIndexOf('.') + 1);
    int distance = distances.getOrDefault(simple, 0);
    if (failed.contains(className)) {
      return Urgency.FAILED;
    }
    if (distance == 0) {
      return Urgency.NONE;
    }
    if (changed.stream().anyMatch(simple::startsWith)) {
      return Urgency.NAMED_AFTER_A_CHANGE;
    }
    return distance == 1 ? Urgency.USES_A_CHANGE : Urgency.REACHES_A_CHANGE;
  }

  /** Nested classes go with the outermost one, as JUnit may run them as a part of it. */
  static String outermost(String className) {
    int dollar = className.indexOf('$');
    return dollar < 0 ? className : className.substring(0, dollar);
  }
}
