package org.charmest.test.internal.platform;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.charmest.test.internal.report.TestGroups;
import org.charmest.test.report.TestId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Folds the Platform's tree, of any depth, into a test case and a test name. */
public final class PlatformNames {
  private static final String SEPARATOR = " > ";
  private static final String CONTAINER_ITSELF = "(before or after all tests)";

  private PlatformNames() {}

  /** The classes above a test are its case. Without any, the outermost container is. */
  public static TestId newId(TestPlan plan, TestIdentifier test) {
    List<TestIdentifier> path = pathBelowEngine(plan, test);
    int firstClass = -1;
    int caseEnd = 1;
    for (int i = 0; i < path.size(); i++) {
      if (className(path.get(i)).isPresent() && (i == 0 || path.get(i).isContainer())) {
        firstClass = firstClass < 0 ? i : firstClass;
        caseEnd = i + 1;
      }
    }
    if (firstClass < 0 && path.size() == 1 && test.isTest()) {
      String engine = plan.getParent(test).map(TestIdentifier::getDisplayName).orElse("");
      return TestId.of(engine, test.getDisplayName());
    }
    int caseStart = Math.max(firstClass, 0);
    String testCase = qualifiedName(path.get(caseStart));
    if (caseStart + 1 < caseEnd) {
      testCase += SEPARATOR + names(path.subList(caseStart + 1, caseEnd));
    }
    String name = names(path.subList(caseEnd, path.size()));
    if (name.isEmpty()) {
      name = test.isTest() ? test.getDisplayName() : CONTAINER_ITSELF;
    }
    List<TestIdentifier> groups = path.subList(caseEnd, Math.max(caseEnd, path.size() - 1));
    return TestGroups.grouped(
        TestId.of(testCase, name), groups.stream().map(TestIdentifier::getDisplayName).toList());
  }

  /** An engine is on the path only when it is the one that failed. */
  private static List<TestIdentifier> pathBelowEngine(TestPlan plan, TestIdentifier last) {
    List<TestIdentifier> path = new ArrayList<>(List.of(last));
    Optional<TestIdentifier> above = plan.getParent(last);
    while (above.isPresent() && above.get().getParentId().isPresent()) {
      path.add(0, above.get());
      above = plan.getParent(above.get());
    }
    return path;
  }

  /** Two packages may each have a class of one name, unless the user has named it. */
  private static String qualifiedName(TestIdentifier container) {
    String shown = container.getDisplayName();
    return className(container).filter(name -> name.endsWith("." + shown)).orElse(shown);
  }

  private static Optional<String> className(TestIdentifier identifier) {
    return identifier
        .getSource()
        .filter(ClassSource.class::isInstance)
        .map(source -> ((ClassSource) source).getClassName());
  }

  private static String names(List<TestIdentifier> path) {
    return path.stream().map(TestIdentifier::getDisplayName).collect(joining(SEPARATOR));
  }
}
