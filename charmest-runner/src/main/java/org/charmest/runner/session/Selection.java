package org.charmest.runner.session;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Which tests to run. A test must meet all three conditions.
 *
 * @param filters a test's name must contain one of these, if there are any
 * @param failedOnly whether to run only the tests that last failed; all run if there are none
 * @param ids the ids of the tests and classes to run, or none for all
 */
public record Selection(List<String> filters, boolean failedOnly, Set<String> ids) {
  /** Every test. */
  public static final Selection ALL = new Selection(List.of(), false);

  /** Chooses tests by name, or by their last result. */
  public Selection(List<String> filters, boolean failedOnly) {
    this(filters, failedOnly, Set.of());
  }

  /** Chooses tests by the ids from {@link RunListener#testIdentified} and {@link #classOf}. */
  public static Selection of(Collection<String> ids) {
    return new Selection(List.of(), false, Set.copyOf(ids));
  }

  /** The id of the outermost class, or the script, that a test is in. */
  public static String classOf(String testId) {
    int start = testId.startsWith("[engine:") ? testId.indexOf(']') + 1 : 0;
    int end = testId.indexOf(']', start);
    return end < 0 ? testId : testId.substring(0, end + 1);
  }

  /** The binary name of that class. */
  static String classNameOf(String testId) {
    String id = classOf(testId);
    return id.substring(id.lastIndexOf(':') + 1).replaceFirst("[$\\]].*", "");
  }

  /** Whether some tests may be left out. */
  public boolean isPartial() {
    return !equals(ALL);
  }
}
