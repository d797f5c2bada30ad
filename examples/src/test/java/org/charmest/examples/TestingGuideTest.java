package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.charmest.test.AssertionHelper;
import org.charmest.test.MockFunction;
import org.charmest.test.TestState;
import org.charmest.test.junit.Charmest;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@Charmest
class TestingGuideTest {
  private final List<String> names = List.of("Ada", "Grace");

  @Test
  void expectations() {
    expectThat(() -> names.size(), greaterThan(1));
    expectThat(() -> names.get(0), "Ada", "first name");
    expectThat(() -> names.get(7), throwing(IndexOutOfBoundsException.class));
    expectValue(names, hasItem("Grace"));
  }

  @AssertionHelper
  static boolean expectSorted(List<String> list) {
    boolean sorted = list.equals(list.stream().sorted().toList());
    return reportOutcome(
        Outcome.builder(sorted ? Outcome.Kind.SUCCESS : Outcome.Kind.FAILURE)
            .expected("a sorted list")
            .actual(list.toString())
            .payload(list));
  }

  @Test
  void ownAssertions() {
    expectSorted(names);
    List<Event> events = eventsOf(() -> expectSorted(List.of("b", "a")));
    expectValue(((Outcome) events.get(0)).kind(), Outcome.Kind.FAILURE);
  }

  @Test
  void isolation() throws IOException {
    Locale.setDefault(Locale.GERMANY);
    var out = closeAfterTest(Files.newBufferedWriter(tempFolder().resolve("prices.txt")));

    Logger logger = Logger.getGlobal();
    isolate(TestState.of(logger::getLevel, logger::setLevel));
    logger.setLevel(Level.OFF);

    out.append(String.format("%.2f", 1.5)).flush();
    expectThat(() -> Files.readString(tempFolder().resolve("prices.txt")), "1,50");
  }

  @Test
  void output() {
    expectOutput(containsString("2 names"));
    System.out.println("Read " + names.size() + " names");
  }

  @Test
  void threads() {
    Executor pool = currentScope().executor(ForkJoinPool.commonPool());
    CompletableFuture.runAsync(() -> expectThat(() -> names.size(), 2), pool).join();
  }

  @Test
  void mocks() {
    MockFunction<Function<String, Integer>> age = mockFunction(Function.class);
    age.expectCall("Ada").returning(36);
    age.expectCall(startsWith("G")).throwing(new IllegalStateException("unknown")).times(2);

    Map<String, Integer> ages = new HashMap<>();
    expectThat(() -> ages.computeIfAbsent("Ada", age.fn()), 36);
    expectThat(
        () -> ages.computeIfAbsent("Grace", age.fn()), throwing(IllegalStateException.class));
    expectThat(
        () -> ages.computeIfAbsent("Grace", age.fn()), throwing(IllegalStateException.class));
  }

  @TestFactory
  List<DynamicTest> lists() {
    var lists = testCase("Lists").setup(() -> new ArrayList<String>());
    return List.of(
        dynamicTest(lists, "start empty", list -> expectThat(() -> list.size(), 0)),
        dynamicTest(lists, "accept null", list -> expectThat(() -> list.add(null), true)));
  }
}
