package org.charmest.test;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.Closeable;
import java.io.IOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What can be mocked, and what a mock can be told. */
class MockSignatureTest {
  private interface Greeter {
    String greet(String name);

    default String greetAll(String... names) {
      return greet(String.join(" and ", names));
    }
  }

  private interface Both extends Consumer<String>, Taker {}

  private interface Taker {
    void accept(String text);
  }

  private interface Overloaded {
    void take(Object value);

    void take(String value);
  }

  private static void assertRefused(String message, Executable code) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, code).getMessage());
  }

  private interface Named {
    Object name();
  }

  private interface Titled {
    String name();
  }

  private interface NamedTitled extends Named, Titled {}

  private interface TitledNamed extends Titled, Named {}

  private interface Raw {
    void accept(Object value);
  }

  private interface RawTaker extends Raw, Taker {}

  @Test
  void worksForAnyFunctionalInterface() {
    var greeter = mockFunction(Greeter.class, name -> "Hello, " + name);
    greeter.expectCall("Ada and Grace");
    assertEquals("Hello, Ada and Grace", greeter.fn().greetAll("Ada", "Grace"));
    var both = mockFunction(Both.class);
    both.expectCall("x").times(2);
    ((Consumer<String>) both.fn()).accept("x");
    ((Taker) both.fn()).accept("x");
    assertTrue(verifyMock(both));
    MockFunction<Comparator<String>> order = mockFunction(Comparator.class);
    MockFunction<UnaryOperator<String>> same = mockFunction(UnaryOperator.class);
    assertEquals("mock Comparator.compare, mock UnaryOperator.apply", order.fn() + ", " + same);
    assertEquals(order.fn(), order.fn());
    assertNotEquals(order.fn(), same.fn());
    assertEquals(System.identityHashCode(order.fn()), order.fn().hashCode());
  }

  @Test
  void aLoneNullOrArrayIsOneArgument() {
    MockFunction<Consumer<String[]>> main = mockFunction(Consumer.class);
    main.expectCall((Object[]) null);
    main.expectCall((Object[]) new String[] {"a"});
    main.fn().accept(null);
    main.fn().accept(new String[] {"a"});
    assertTrue(verifyMock(main));
  }

  @Test
  void refusesWhatCannotWork() {
    assertRefused(
        "java.lang.String is not a functional interface", () -> mockFunction(String.class));
    assertRefused(
        "java.util.Iterator is not a functional interface: it has 2 abstract methods",
        () -> mockFunction(Iterator.class));
    assertThrows(IllegalArgumentException.class, () -> mockFunction(Overloaded.class));
    var count = mockFunction(LongSupplier.class);
    String name = "LongSupplier.getAsLong";
    assertRefused(
        name + " takes 0 arguments, but expectCall was given 1", () -> count.expectCall(1));
    assertRefused(
        name + " returns long, so it cannot return 1.5", () -> count.expectCall().returning(1.5));
    assertRefused(
        name + " returns long, so it cannot return null", () -> count.expectCall().returning(null));
    assertRefused(
        name + " does not declare the checked exception java.io.IOException",
        () -> count.expectCall().throwing(new IOException()));
    MockFunction<Closeable> file = mockFunction(Closeable.class);
    assertThrows(
        IllegalArgumentException.class, () -> file.expectCall().times(0).throwing(new Exception()));
    assertRefused("the count must be at least 0, but is -1", () -> count.expectCall().times(-1));
    assertThrows(AssertionError.class, () -> verifyMock(count));
  }

  @Test
  void takesTheMostSpecificOfInheritedMethods() {
    for (Class<?> type : List.of(NamedTitled.class, TitledNamed.class)) {
      var mock = mockFunction(type);
      assertRefused(
          type.getSimpleName() + ".name returns String, so it cannot return 1",
          () -> mock.expectCall().times(0).returning(1));
    }
    assertThrows(IllegalArgumentException.class, () -> mockFunction(RawTaker.class));
  }

  @Test
  void widensAResultAsJavaWould() {
    var count = mockFunction(LongSupplier.class);
    count.expectCall().returning((byte) 1);
    count.expectCall().returning(2L);
    assertEquals(List.of(1L, 2L), List.of(count.fn().getAsLong(), count.fn().getAsLong()));
    assertThrows(IllegalArgumentException.class, () -> count.expectCall().times(0).returning(1f));
  }
}
