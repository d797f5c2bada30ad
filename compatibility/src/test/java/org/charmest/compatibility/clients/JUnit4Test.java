package org.charmest.compatibility.clients;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import org.junit.Assert;
import org.junit.Assume;
import org.junit.AssumptionViolatedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.matchers.JUnitMatchers;
import org.junit.rules.ErrorCollector;
import org.junit.rules.ExpectedException;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/** JUnit 4 was compiled against Hamcrest 1.3. */
@SuppressWarnings("deprecation")
class JUnit4Test {
  @Test
  void noClientBroughtARealHamcrestAlong() throws IOException {
    List<URL> copies =
        Collections.list(getClass().getClassLoader().getResources("org/hamcrest/Matcher.class"));

    assertEquals(1, copies.size(), copies::toString);
    assertTrue(copies.get(0).toString().contains("charmest-core"), copies::toString);
  }

  @Test
  void assertThat() {
    Assert.assertThat(List.of(1, 2), hasItem(2));
    AssertionError failure =
        assertThrows(AssertionError.class, () -> Assert.assertThat("total", 1, is(2)));

    assertEquals(
        List.of("total", "Expected: is <2>", "     but: was <1>"),
        failure.getMessage().lines().toList());
  }

  @Test
  void assumeThat() {
    Assume.assumeThat(2, greaterThan(1));
    Assume.assumeNotNull("a", "b");
    assertThrows(AssumptionViolatedException.class, () -> Assume.assumeNotNull("a", null));
    AssumptionViolatedException skip =
        assertThrows(AssumptionViolatedException.class, () -> Assume.assumeThat(1, greaterThan(1)));

    assertEquals("got: <1>, expected: a value greater than <1>", skip.getMessage());
  }

  @Test
  void errorCollector() {
    ErrorCollector errors = new ErrorCollector();
    Executable test =
        () -> {
          errors.checkThat(1, is(2));
          errors.checkThat(1, is(1));
          errors.checkThat("tea", containsString("x"));
        };
    MultipleFailureException failure =
        assertThrows(MultipleFailureException.class, () -> runUnder(errors, test));

    assertEquals(
        List.of("Expected: is <2>", "Expected: a string containing \"x\""),
        failure.getFailures().stream().map(JUnit4Test::expectation).toList());
  }

  @Test
  void expectedException() throws Throwable {
    ExpectedException thrown = ExpectedException.none();
    thrown.expect(IllegalStateException.class);
    thrown.expectMessage("closed");
    thrown.expectCause(instanceOf(IOException.class));

    runUnder(thrown, throwing(new IllegalStateException("closed", new IOException())));
    AssertionError failure =
        assertThrows(
            AssertionError.class,
            () -> runUnder(thrown, throwing(new IllegalStateException("open", new IOException()))));

    assertEquals(
        "Expected: (an instance of java.lang.IllegalStateException"
            + " and exception with message a string containing \"closed\""
            + " and exception with cause an instance of java.io.IOException)",
        expectation(failure));
    assertTrue(failure.getMessage().contains("message was \"open\""), failure::getMessage);
  }

  @Test
  void junitsOwnMatchers() {
    var aOrB = JUnitMatchers.<String>either(is("a")).or(is("b"));

    assertTrue(JUnitMatchers.everyItem(aOrB).matches(List.of("a", "b")));
    assertFalse(JUnitMatchers.hasItems("a", "c").matches(List.of("a", "b")));
  }

  private static String expectation(Throwable failure) {
    return failure.getMessage().strip().lines().findFirst().orElseThrow();
  }

  private static Executable throwing(Throwable thrown) {
    return () -> {
      throw thrown;
    };
  }

  private static void runUnder(TestRule rule, Executable test) throws Throwable {
    Statement statement =
        new Statement() {
          @Override
          public void evaluate() throws Throwable {
            test.execute();
          }
        };
    rule.apply(statement, Description.EMPTY).evaluate();
  }
}
