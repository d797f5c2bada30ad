package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that hold in every published module. */
class PublishedModulesTest {

  private static final List<String> MODULES =
      List.of(
          "charmest-core", "charmest-test", "charmest-data", "charmest-runner", "charmest-agent");

  /**
   * A released package can hold both what everything uses, such as {@code Matcher}, and what uses
   * everything, such as {@code Matchers}. The classes of the second kind count as a package apart.
   */
  private static final Map<String, String> UPPER_LAYERS =
      Map.of(
          "org\\.charmest\\.test\\.(Testing|TestCase|TestScope)",
          "the facades of tests, which share a package with Expression",
          "org\\.charmest\\.test\\.report\\.(\\w+Reporter|Reporters|ReportingListener)",
          "the reporters, which share a package with Event",
          "org\\.hamcrest\\.(Matchers|CoreMatchers|MatcherAssert)",
          "Hamcrest's facades, which share a package with Matcher",
          "org\\.hamcrest\\.(\\w*(Custom|TypeSafe|Diagnosing|Feature)Matcher|Condition|TypeFinders)",
          "Hamcrest's base classes, which share a package with Description",
          "org\\.hamcrest\\.internal\\.SelfDescribingValue\\w*",
          "org.hamcrest",
          "org\\.charmest\\.(MoreMatchers|DeepEqualMatcher|BoundedMatcher|MatcherContract|HamcrestSwap)",
          "the core's facades, which share a package with Code",
          "org\\.charmest\\.explain\\.(Facts|Verdict)",
          "the facades of facts, which share a package with Fact");

  /** The dependencies that may close a cycle, each with its reason. */
  private static final Map<String, String> FORCED =
      Map.of(
          "org.charmest.builtin.inspect -> org.hamcrest.core",
              "Hamcrest's classes have no accessors, so this package must name them, and they call it",
          "org.charmest.builtin.inspect -> org.hamcrest.internal",
              "both(..) must extend a base class that takes a type finder, and NullSafety is public");

  private static final JavaClasses CLASSES = importClasses();

  private static JavaClasses importClasses() {
    return ArchConfiguration.withThreadLocalScope(
        configuration -> {
          configuration.setResolveMissingDependenciesFromClassPath(false);
          return new ClassFileImporter()
              .importPaths(
                  MODULES.stream()
                      .map(module -> Snippet.ROOT.resolve(module + "/target/classes"))
                      .toList());
        });
  }

  @Test
  void everyModuleIsChecked() {
    for (String module : MODULES) {
      assertTrue(
          CLASSES.stream()
              .anyMatch(
                  type -> type.getSource().orElseThrow().getUri().toString().contains(module)),
          module);
    }
  }

  @Test
  void packagesFormNoCycles() {
    Map<String, Map<String, String>> uses = new TreeMap<>();
    Set<String> needed = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        String edge = layerOf(type) + " -> " + layerOf(target);
        if (FORCED.containsKey(edge)) {
          needed.add(edge);
        } else if (CLASSES.contain(target.getName()) && !layerOf(type).equals(layerOf(target))) {
          uses.computeIfAbsent(layerOf(type), key -> new TreeMap<>())
              .put(layerOf(target), type.getName() + " uses " + target.getName());
        }
      }
    }
    List<String> inCycles = new ArrayList<>();
    uses.forEach(
        (from, targets) ->
            targets.forEach(
                (to, example) -> {
                  if (reaches(to, from, uses, new HashSet<>())) {
                    inCycles.add(from + " -> " + to + ": " + example);
                  }
                }));
    assertEquals("", String.join("\n", inCycles));
    assertEquals(FORCED.keySet(), needed);
  }

  private static boolean reaches(
      String from, String goal, Map<String, Map<String, String>> uses, Set<String> seen) {
    return from.equals(goal)
        || (seen.add(from)
            && uses.getOrDefault(from, Map.of()).keySet().stream()
                .anyMatch(next -> reaches(next, goal, uses, seen)));
  }

  private static String layerOf(JavaClass type) {
    // A table's row is data, like the events beside it.
    String outermost = type.getName().replaceFirst("\\$(?!Row$).*", "");
    return UPPER_LAYERS.keySet().stream()
        .filter(outermost::matches)
        .findFirst()
        .map(UPPER_LAYERS::get)
        .orElse(type.getPackageName());
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }
}
