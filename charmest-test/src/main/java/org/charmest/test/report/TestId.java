package org.charmest.test.report;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One test in a run. It equals only itself, so tests that share a name stay apart. A failed test
 * that a build tool runs again starts a second time with the same identity.
 */
public final class TestId {
  private final @Nullable TestId parent;
  private final String testCase;
  private final String name;

  private TestId(@Nullable TestId parent, String testCase, String name) {
    this.parent = parent;
    this.testCase = Objects.requireNonNull(testCase, "testCase");
    this.name = Objects.requireNonNull(name, "name");
  }

  /** Identifies a new test that is inside no other. */
  public static TestId of(String testCase, String name) {
    return new TestId(null, testCase, name);
  }

  /** Identifies a new test that runs inside this one. */
  public TestId nested(String testCase, String name) {
    return new TestId(this, testCase, name);
  }

  /** The test that this one runs inside. */
  public Optional<TestId> parent() {
    return Optional.ofNullable(parent);
  }

  /** The name of the test case, or of the class for a JUnit test. */
  public String testCase() {
    return testCase;
  }

  /** The name of the test. */
  public String name() {
    return name;
  }

  /** The whole path, such as {@code Roster > loads > has everyone}. */
  @Override
  public String toString() {
    String own = testCase.isEmpty() ? name : testCase + " > " + name;
    if (parent == null) {
      return own;
    }
    return parent + " > " + (testCase.equals(parent.testCase) ? name : own);
  }
}
