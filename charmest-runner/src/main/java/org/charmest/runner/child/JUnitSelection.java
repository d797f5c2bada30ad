package org.charmest.runner.child;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/** Decides which of the tests that JUnit discovered are to run. */
final class JUnitSelection implements PostDiscoveryFilter {
  private static final Set<String> ORDERING =
      Set.of("org.junit.jupiter.api.TestMethodOrder", "org.junit.FixMethodOrder");

  private final Request request;
  private @Nullable Set<String> shard;

  JUnitSelection(Request request) {
    this.request = request;
  }

  /** Narrows the selection to the request's shard, given a way to discover every test. */
  void dealShards(Consumer<PostDiscoveryFilter> discovery) {
    Map<String, List<String>> groups = new TreeMap<>();
    discovery.accept(
        test -> {
          if (test.getChildren().isEmpty()
              && !test.isRoot()
              && request.allowsAny(namesOf(test))
              && buildAllows(test)) {
            groups.computeIfAbsent(keyOf(groupOf(test)), key -> new ArrayList<>()).add(keyOf(test));
          }
          return FilterResult.included(null);
        });
    Set<String> dealt = new HashSet<>();
    int position = 0;
    for (List<String> group : groups.values()) {
      if (request.shard().holds(position++)) {
        dealt.addAll(group);
      }
    }
    shard = dealt;
  }

  @Override
  public FilterResult apply(TestDescriptor test) {
    // JUnit removes the containers that are left empty.
    return FilterResult.includedIf(!test.getChildren().isEmpty() || selects(test));
  }

  private boolean selects(TestDescriptor test) {
    List<String> keys = lineage(test).stream().map(JUnitSelection::keyOf).toList();
    return (shard == null || shard.contains(keyOf(test)))
        && keys.stream().noneMatch(request.finished()::contains)
        && request.choosesAny(keys)
        && request.allowsAny(namesOf(test))
        && buildAllows(test);
  }

  /** What the build leaves out still runs if the user names it. */
  private boolean buildAllows(TestDescriptor test) {
    BuildFilter filter = request.classes().filter();
    if (!request.filters().isEmpty() || request.chosen().contains(keyOf(test))) {
      return true;
    }
    List<String> classes = new ArrayList<>();
    String method = "";
    for (TestDescriptor step : lineage(test)) {
      TestSource source = step.getSource().orElse(null);
      if (source instanceof ClassSource type) {
        classes.add(type.getClassName());
      } else if (source instanceof MethodSource inClass) {
        method = inClass.getMethodName();
      }
    }
    String ending = ".class#" + method;
    return classes.stream().anyMatch(request.classes().named()::contains)
        || (filter.engines().allows(test.getUniqueId().getEngineId().orElse("")::equals)
            && filter.tags().allows(tags -> TagFilter.includeTags(tags).apply(test).included())
            && filter
                .names()
                .allows(
                    regex ->
                        classes.stream()
                            .anyMatch(name -> (name.replace('.', '/') + ending).matches(regex))));
  }

  private static List<String> namesOf(TestDescriptor test) {
    List<String> names = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    for (TestDescriptor step : lineage(test)) {
      TestSource source = step.getSource().orElse(null);
      if (source instanceof MethodSource method) {
        names.add(method.getClassName() + "." + method.getMethodName());
      } else if (source instanceof ClassSource type) {
        names.add(type.getClassName() + " > " + test.getDisplayName());
      }
      shown.add(step.getDisplayName());
    }
    names.add(String.join(" > ", shown));
    return names;
  }

  /** Tests in a class that fixes their order may rely on each other, so they stay together. */
  private static TestDescriptor groupOf(TestDescriptor test) {
    for (TestDescriptor step : lineage(test)) {
      if (step.getSource().orElse(null) instanceof ClassSource source) {
        for (Annotation annotation : source.getJavaClass().getAnnotations()) {
          if (ORDERING.contains(annotation.annotationType().getName())) {
            return step;
          }
        }
      }
    }
    return test;
  }

  /** From the outermost class down to the test. */
  private static List<TestDescriptor> lineage(TestDescriptor test) {
    List<TestDescriptor> lineage = new ArrayList<>();
    for (TestDescriptor step = test; step.getParent().isPresent(); step = step.getParent().get()) {
      lineage.add(0, step);
    }
    return lineage;
  }

  private static String keyOf(TestDescriptor test) {
    return test.getUniqueId().toString();
  }
}
