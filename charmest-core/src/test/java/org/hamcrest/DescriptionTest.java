package org.hamcrest;

import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Samples.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.hamcrest.internal.ArrayIterator;
import org.hamcrest.internal.SelfDescribingValueIterator;
import org.junit.jupiter.api.Test;

class DescriptionTest {
  @Test
  void valuesShowTheirType() {
    assertText(
        "[null, \"c\", <1b>, <2s>, <3>, <4L>, <5.0F>, <6.0>, <true>, <[a]>]",
        printed(new Object[] {null, 'c', (byte) 1, (short) 2, 3, 4L, 5f, 6d, true, List.of("a")}));
    assertText("\"\\\"\\\\\\n\\r\\té\"", printed("\"\\\n\r\té"));
  }

  @Test
  void aToStringThatFailsIsReplaced() {
    record Broken(RuntimeException fault) {
      @Override
      public String toString() {
        if (fault != null) {
          throw fault;
        }
        return null;
      }

      @Override
      public boolean equals(Object other) {
        return this == other;
      }

      @Override
      public int hashCode() {
        return 255;
      }
    }
    assertText(
        "<org.hamcrest.DescriptionTest$1Broken@ff>",
        printed(new Broken(new IllegalStateException())));
    assertText("<null>", printed(new Broken(null)));
  }

  @Test
  void cyclesAndDepthEnd() {
    Object[] shared = {1};
    Object[] cyclic = {shared, shared, null};
    cyclic[2] = cyclic;
    assertText("[[<1>], [<1>], [...]]", printed(cyclic));
    List<Object> outer = new ArrayList<>();
    outer.add(List.of(outer));
    assertText("<[[(cycle)]]>", printed(outer));
    Object deep = 1;
    for (int depth = 0; depth < 501; depth++) {
      deep = new Object[] {deep};
    }
    assertEquals("[".repeat(501) + "..." + "]".repeat(501), printed(deep));
  }

  @Test
  void lists() {
    assertText(
        "(<1>; \"a\"){}[is <1>|not <2>]",
        new StringDescription()
            .appendValueList("(", "; ", ")", 1, "a")
            .appendValueList("{", "; ", "}", List.of())
            .appendList("[", "|", "]", List.of(is(1), not(2)))
            .toString());
    assertEquals("is <1>", StringDescription.asString(is(1)));
  }

  @Test
  void aSubclassNeedsOnlyToAppendCharacters() {
    StringBuilder written = new StringBuilder();
    new BaseDescription() {
      @Override
      protected void append(char character) {
        written.append(character);
      }
    }.appendText("ab").appendValue(1L);
    assertEquals("ab<1L>", written.toString());
  }

  @Test
  void anAppendableThatFailsIsReported() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    for (Consumer<Description> write :
        List.<Consumer<Description>>of(to -> to.appendText("a"), to -> to.appendValue(1))) {
      assertInstanceOf(
          IOException.class,
          assertThrows(RuntimeException.class, () -> write.accept(new StringDescription(closed)))
              .getCause());
    }
  }

  @Test
  void theNullDescriptionKeepsNothing() {
    assertEquals(
        "",
        Description.NONE
            .appendText("a")
            .appendValue(1)
            .appendDescriptionOf(is(1))
            .appendValueList("", "", "", 1)
            .appendValueList("", "", "", List.of(1))
            .appendList("", "", "", List.of(is(1)))
            .toString());
  }

  @Test
  void theIteratorsBehindLists() {
    Iterator<Object> array = new ArrayIterator(new int[] {7});
    assertTrue(array.hasNext());
    assertEquals(7, array.next());
    assertFalse(array.hasNext());
    assertThrows(UnsupportedOperationException.class, array::remove);
    assertThrows(IllegalArgumentException.class, () -> new ArrayIterator("text"));
    List<Integer> numbers = numbers(1);
    Iterator<SelfDescribing> described = new SelfDescribingValueIterator<>(numbers.iterator());
    assertEquals("<0>", StringDescription.toString(described.next()));
    described.remove();
    assertEquals(List.of(), numbers);
  }

  private static String printed(Object value) {
    return new StringDescription().appendValue(value).toString();
  }
}
