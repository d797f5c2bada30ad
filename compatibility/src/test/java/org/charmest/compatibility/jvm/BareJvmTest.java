package org.charmest.compatibility.jvm;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.charmest.compatibility.Jars;
import org.charmest.compatibility.differential.ClassicMessages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

class BareJvmTest {
  private static final List<Path> ALONE = List.of(Jars.CHARMEST);
  private static final List<Path> WITH_OPENTEST4J =
      List.of(Jars.CHARMEST, Jars.locationOf(AssertionFailedError.class));

  @Test
  void needsNoModuleButJavaBaseAndNoOpentest4j() throws Exception {
    ChildJvm bare = ChildJvm.run(Everyday.class, ALONE, "--limit-modules", "java.base");
    ChildJvm full = ChildJvm.run(Everyday.class, WITH_OPENTEST4J);

    assertEquals("", bare.err() + full.err());
    assertEquals(5, bare.out().lines().filter(line -> line.startsWith("Expected:")).count());
    assertTrue(full.out().startsWith("org.opentest4j.AssertionFailedError"), full::out);
    assertEquals(
        full.out().replace("org.opentest4j.AssertionFailedError", "java.lang.AssertionError"),
        bare.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "iterable", "stream"})
  void hasItemFailsOnTwentyMillionItemsInASmallHeap(String kind) throws Exception {
    String message =
        ChildJvm.run(TwentyMillion.class, WITH_OPENTEST4J, "-Xmx256m", "-Dkind=" + kind).out();

    assertTrue(message.startsWith("\nExpected: a collection containing <-1>"), message);
    assertTrue(message.contains("20,000,000"), message);
    assertTrue(message.length() <= 4_000, message);
  }

  @Test
  void classicMessagesAreHamcrestsToTheCharacter() throws Exception {
    assertEquals(
        new ChildJvm("compared", ""),
        ChildJvm.run(
            ClassicMessages.class,
            WITH_OPENTEST4J,
            "-Dcharmest.messages=classic",
            "-Dline.separator=\r\n"));
  }

  public static final class Everyday {
    public record Tea(String name, int grams) {}

    public static void main(String[] arguments) {
      Tea tea = new Tea("Assam", 250);
      assertThat(tea, allOf(hasProperty("name"), samePropertyValuesAs(new Tea("Assam", 250))));
      assertThat(new Exception("cold"), hasProperty("message", startsWithIgnoringCase("C")));
      assertThat(Map.of("a", List.of(1.0)), hasEntry(is("a"), contains(closeTo(1, 0.1))));

      printFailure(() -> assertThat(List.of(tea), equalTo(List.of(new Tea("Assam", 100)))));
      printFailure(() -> assertThat(tea, samePropertyValuesAs(new Tea("Sencha", 100))));
      printFailure(() -> assertThat(new Exception("cold"), hasProperty("mesage")));
      printFailure(() -> assertThat("a\nb\u00a0", equalTo("a\nb ")));
      printFailure(() -> assertThat(List.of(1, 2), containsInAnyOrder(2, 3)));
    }

    private static void printFailure(Runnable assertion) {
      try {
        assertion.run();
      } catch (AssertionError failure) {
        System.out.println(failure.getClass().getName() + failure.getMessage());
      }
    }
  }

  public static final class TwentyMillion {
    public static void main(String[] arguments) {
      // Each item is made on demand: a copy of them all would not fit in the heap.
      List<Integer> items =
          new AbstractList<>() {
            @Override
            public Integer get(int index) {
              return index;
            }

            @Override
            public int size() {
              return 20_000_000;
            }
          };
      Iterable<Integer> value =
          switch (System.getProperty("kind")) {
            case "iterable" -> items::iterator;
            case "stream" -> items.stream()::iterator;
            default -> items;
          };
      try {
        assertThat(value, hasItem(-1));
      } catch (AssertionError failure) {
        System.out.print(failure.getMessage());
      }
    }
  }
}
