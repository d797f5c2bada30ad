package org.charmest.internal.print;

import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Samples.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hamcrest.testing.Samples;
import org.hamcrest.testing.Samples.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintingTest {
  @Test
  void containersPrintAsTheirToStringDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 1_000; round++) {
      Object value = List.of(randomValue(random, 4));
      String text = value.toString();
      assertEquals(text, Values.abridged(value, text.length()));
      assertEquals(text, Values.whole(value, text.length()));
      assertNull(Values.whole(value, text.length() - 1));
    }
  }

  @Test
  void briefValuesReadAsLiterals() {
    assertText(
        "[\"a\\\"\\\\\\n\\u00A0\\u200B\", 'c', '\\t', null, [1], \"b\", Optional[\"c\"], Optional.empty, {\"k\"=Point[x=1, y=2]}, \\u0007]",
        Values.brief(
            Arrays.asList(
                "a\"\\\n\u00A0\u200B",
                'c',
                '\t',
                null,
                new int[] {1},
                new StringBuilder("b"),
                Optional.of("c"),
                Optional.empty(),
                Map.of("k", new Point(1, 2)),
                Path.of("\u0007")),
            200));
  }

  @Test
  void whatIsCutIsCounted() {
    assertText("[0, 1, 2, 3, … 996 more]", Values.brief(numbers(1_000), 10));
    assertText(
        "[\"xxxxxxxxxxxxxxxxxxxxxxxxxxxxx\"… 71 more characters, … 1 more]",
        Values.brief(List.of("x".repeat(100), 2), 30));
    assertText(
        "\"xxxxxxxxxxxxxxxxxxxxxxxx\"… 76 more characters", Values.brief("x".repeat(100), 1));
    assertText(
        "Line[from=Point[x=1, … 1 more], … 1 more]",
        Values.brief(new Samples.Line(new Point(1, 2), new Point(3, 4)), 20));
    assertText(
        "[[[[[[[[…]]]]]]]]",
        Values.brief(
            List.of(List.of(List.of(List.of(List.of(List.of(List.of(List.of(List.of(1)))))))))));
  }

  @Test
  void aContainerWithATextOfItsOwnKeepsIt() {
    record Named(int id) {
      @Override
      public String toString() {
        return "named";
      }
    }
    List<Integer> shy =
        new ArrayList<>(List.of(1)) {
          @Override
          public String toString() {
            return "shy";
          }
        };
    assertEquals("[named, shy]", Values.brief(List.of(new Named(1), shy)));
  }

  @Test
  void aContainerThatCannotBeReadPrintsItsIdentity() {
    List<Integer> unreadable =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            throw new IllegalStateException();
          }

          @Override
          public int size() {
            return 1;
          }
        };
    String identity =
        unreadable.getClass().getName()
            + "@"
            + Integer.toHexString(System.identityHashCode(unreadable));
    assertEquals("[1, " + identity + "]", Values.brief(List.of(1, unreadable)));
    assertEquals(identity, Values.whole(unreadable, 200));
    assertEquals(unreadable.getClass().getName(), Values.typeName(unreadable));
  }

  @Test
  void typeNames() {
    assertEquals(
        List.of("null", "int[]", "State"),
        Stream.of(null, new int[0], Thread.State.NEW).map(Values::typeName).toList());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 999, 1_000, -999, -1_000, -100_000, 1_234_567, Long.MIN_VALUE})
  void countsAreGrouped(long count) {
    assertEquals(String.format(Locale.US, "%,d", count), Counts.of(count));
  }

  @Test
  void textIsNeverCutInsideACharacter() {
    assertEquals("a", Texts.head("a😀b", 2));
    assertEquals("a😀", Texts.head("a😀b", 3));
    assertEquals("", Texts.head("😀", -1));
    assertEquals("…😀b", Texts.around("aa😀b", 4, 3));
    assertEquals("abc", Texts.around("abc", 1, 4));
  }

  @Test
  void textIsClippedOnlyWhereThatShortensIt() {
    assertEquals("x".repeat(21), Texts.clip("x".repeat(21), 1));
    assertEquals("x… 21 more characters", Texts.clip("x".repeat(22), 1));
    assertEquals(
        List.of(0, 1, 2),
        Stream.of("", "ax", "abc").map(text -> Texts.commonPrefix("ab", text)).toList());
  }

  @Test
  void escapes() {
    String text =
        "\n\t\r\b\u001B\u007F\u0080\u009F\u00A0\u2029\u202A\u202E\u202F\u2065\u2066\u2069\u206A\uDE00\uDB40\uDC01 é";
    assertText(
        "\n\t\\r\\u0008\\u001B\\u007F\\u0080\\u009F\u00A0\u2029\\u202A\\u202E\u202F\u2065\\u2066\\u2069\u206A\\uDE00\uDB40\uDC01 é",
        Escapes.forTerminal(text));
    assertText(
        "\n\t\r\\u0008\\u001B\u007F\\u0080\\u009F\u00A0\u2029\u202A\u202E\u202F\u2065\u2066\u2069\u206A\\uDE00\uDB40\uDC01 é",
        Escapes.terminalCodes(text));
    assertText(
        "\\n\\t\\r\\u0008\\u001B\\u007F\\u0080\\u009F\\u00A0\\u2029\\u202A\\u202E\\u202F\u2065\\u2066\\u2069\\u206A\\uDE00\\uDB40\\uDC01 é",
        Escapes.visible(text));
  }

  private static Object randomValue(Random random, int depth) {
    record Two(Object first, Object second) {}
    Supplier<Object> inner = () -> randomValue(random, depth - 1);
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> random.nextInt(100);
      case 1 -> "text";
      case 2 -> Stream.generate(inner).limit(random.nextInt(4)).toList();
      case 3 -> Collections.singletonMap(inner.get(), inner.get());
      case 4 -> Optional.of(inner.get());
      case 5 -> Map.entry(inner.get(), inner.get());
      default -> new Two(inner.get(), null);
    };
  }
}
