package org.charmest.test.internal.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.charmest.test.report.TestId;

/**
 * The containers between a test's class and the test, such as a parameterised method.
 *
 * <p>A test's name joins them with {@code " > "}, which a name such as {@code "x > 0"} has too, so
 * the name cannot be split. They are kept beside {@link TestId}, as all that it has is exported.
 */
public final class TestGroups {
  private static final Map<TestId, List<String>> OF_TEST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private TestGroups() {}

  /** Notes the names that a test's name starts with, outermost first, and returns the test. */
  public static TestId grouped(TestId test, List<String> groups) {
    if (!groups.isEmpty()) {
      OF_TEST.put(test, List.copyOf(groups));
    }
    return test;
  }

  static List<String> of(TestId test) {
    return OF_TEST.getOrDefault(test, List.of());
  }
}
