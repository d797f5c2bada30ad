package org.charmest.agent.site;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The assertions that the agent knows, and where their tested arguments stand. */
public enum AssertionLibrary {
  /** {@code assertThat}, in Hamcrest and in JUnit 4. */
  ASSERT_THAT,
  /** {@code expectThat} and {@code expectValue}. */
  EXPECTATION,
  /** The message comes first, and the expected value before the actual one. */
  JUNIT_4,
  /** The message comes last, and the expected value before the actual one. */
  JUPITER,
  /** The message comes last, and the actual value before the expected one. */
  TESTNG,
  /** The {@code assert} statement. */
  KEYWORD;

  static final String KEYWORD_FLAG = "$assertionsDisabled";

  private static final Set<String> OF_ONE_VALUE =
      Set.of("assertTrue", "assertFalse", "assertNull", "assertNotNull");
  private static final Set<String> OF_EQUALITY =
      Set.of("assertEquals", "assertArrayEquals", "assertIterableEquals");
  private static final Set<String> OTHERS_OF_TWO_VALUES =
      Set.of(
          "assertNotEquals",
          "assertSame",
          "assertNotSame",
          "assertLinesMatch",
          "assertInstanceOf",
          "assertEqualsNoOrder",
          "assertEqualsDeep",
          "assertNotEqualsDeep",
          "assertListContainsObject",
          "assertListNotContainsObject");

  /** Whether some library has an assertion of this name. */
  static boolean knows(String method) {
    return method.equals("assertThat") || isExpectation(method) || isOfJUnitsKind(method);
  }

  /** The library of a static method, or null if that is no assertion that the agent knows. */
  public static @Nullable AssertionLibrary of(String owner, String method) {
    AssertionLibrary library =
        switch (owner) {
          case "org/hamcrest/MatcherAssert" -> ASSERT_THAT;
          case "org/charmest/test/Testing" -> EXPECTATION;
          case "org/junit/Assert" -> method.equals("assertThat") ? ASSERT_THAT : JUNIT_4;
          case "junit/framework/Assert", "junit/framework/TestCase", "org/testng/AssertJUnit" ->
              JUNIT_4;
          case "org/junit/jupiter/api/Assertions" -> JUPITER;
          case "org/testng/Assert" -> TESTNG;
          default -> null;
        };
    if (library == ASSERT_THAT) {
      return method.equals("assertThat") ? library : null;
    }
    return (library == EXPECTATION ? isExpectation(method) : isOfJUnitsKind(method))
        ? library
        : null;
  }

  /** How many arguments in a row are tested. The others are messages, matchers and tolerances. */
  int testedCount(String method) {
    return this == ASSERT_THAT || this == EXPECTATION || OF_ONE_VALUE.contains(method) ? 1 : 2;
  }

  /** The index of the first tested argument. */
  int firstTested(String method, Type[] parameters) {
    if (this == ASSERT_THAT) {
      return parameters.length == 3 || parameters[1].getSort() == Type.BOOLEAN ? 1 : 0;
    }
    boolean hasMessage =
        this == JUNIT_4
            && parameters.length > testedCount(method)
            && parameters[0].getDescriptor().equals("Ljava/lang/String;");
    return hasMessage ? 1 : 0;
  }

  /** Whether the method asks for two equal values, with no tolerance. */
  boolean wantsEqual(String method, Type[] parameters) {
    int next = firstTested(method, parameters) + 2;
    return OF_EQUALITY.contains(method)
        && (next >= parameters.length || parameters[next].getSort() == Type.OBJECT);
  }

  private static boolean isExpectation(String method) {
    return method.equals("expectThat") || method.equals("expectValue");
  }

  private static boolean isOfJUnitsKind(String method) {
    return OF_EQUALITY.contains(method)
        || OF_ONE_VALUE.contains(method)
        || OTHERS_OF_TWO_VALUES.contains(method);
  }
}
