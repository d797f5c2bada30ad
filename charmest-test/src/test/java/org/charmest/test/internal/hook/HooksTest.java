package org.charmest.test.internal.hook;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.charmest.test.Testing.dynamicTest;
import static org.charmest.test.Testing.testCase;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import org.charmest.test.report.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opentest4j.MultipleFailuresError;

class HooksTest implements Hook {
  private final List<Event> events = new ArrayList<>();
  private boolean takesFailures;

  @Override
  public void onEvent(Event event, String junitId) {
    events.add(event);
  }

  @Override
  public boolean selects(String testCase, String name) {
    return !name.equals("unwanted");
  }

  @Override
  public boolean takesFailures() {
    return takesFailures;
  }

  @BeforeEach
  void add() {
    Hooks.add(this);
  }

  @AfterEach
  void remove() {
    Hooks.remove(this);
    assertFalse(Hooks.all().contains(this));
  }

  @Test
  void hearsAllBesideTheUsersReporterAndSelectsOutermostTests() throws Throwable {
    List<Event> users = new ArrayList<>();
    inMain(
        () ->
            withReporter(
                users::add,
                () -> {
                  assertTrue(test("A", "unwanted", () -> fail()));
                  test("A", "wanted", () -> test("A", "unwanted", () -> {}));
                  eventsOf(() -> expectValue(1, 2));
                }));
    assertEquals(
        """
        start A > wanted
        start A > wanted > unwanted
        PASSED A > wanted > unwanted
        PASSED A > wanted
        """,
        trace(events));
    assertEquals(events, users.subList(1, 5));
  }

  @Test
  void mayCountAsAReporter() throws Throwable {
    thrownBy(() -> test("A", "b", () -> expectValue(1, 2)));
    takesFailures = true;
    inMain(() -> assertFalse(test("A", "b", () -> expectValue(1, 2))));
  }

  @Test
  void knowsWhichErrorsHaveBeenReported() {
    Throwable reported = thrownBy(() -> expectValue(1, 2));
    Throwable other = new AssertionError("other");
    Throwable others = new MultipleFailuresError("", List.of(other));
    assertEquals(List.of(), Hooks.unreported(reported));
    assertEquals(List.of(others), Hooks.unreported(others));
    assertEquals(
        List.of(other), Hooks.unreported(new MultipleFailuresError("", List.of(reported, other))));
  }

  @Test
  void mayAskForTheDetailsOfASuccess() {
    Hook wanting =
        new Hook() {
          @Override
          public void onEvent(Event event, String junitId) {}

          @Override
          public boolean wantsSuccessDetails() {
            return true;
          }
        };
    expectValue("bare", "bare");
    Hooks.add(wanting);
    expectValue("full", "full");
    Hooks.remove(wanting);
    expectValue("bare", "bare");
    assertEquals("  SUCCESS 0\n  SUCCESS 0 | \"full\"\n  SUCCESS 0\n", trace(events));
  }

  @Test
  void byDefaultRunsEveryTestAndTakesNoFailure() {
    Hook plain = (event, junitId) -> {};
    assertTrue(plain.selects("A", "b"));
    assertFalse(plain.takesFailures());
  }

  @Test
  void oneThatThrowsIsAFailureAndCostsTheOthersNothing() {
    Hook broken = (event, junitId) -> fail("first");
    Hook alsoBroken = (event, junitId) -> fail("second");
    Hooks.remove(this);
    List.of(broken, alsoBroken, this).forEach(Hooks::add);
    try {
      assertEquals("first", thrownBy(() -> expectValue(1, 1)).getCause().getMessage());
    } finally {
      List.of(broken, alsoBroken).forEach(Hooks::remove);
    }
    assertEquals("  SUCCESS 0\n", trace(events));
  }

  @Test
  void knowsThatASkipHasBeenReported() {
    var skipped = dynamicTest(testCase("A").skipIf(() -> true, "no"), "b", () -> {});
    assertEquals(List.of(), Hooks.unreported(thrownBy(skipped.getExecutable()::execute)));
  }
}
