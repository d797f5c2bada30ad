package org.charmest.explain.internal;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.testing.Failures.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.Code;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class MessageBudgetTest {
  private static final String HINT = "  -Dcharmest.messages=full shows what was left out";

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().collect(Collectors.toList());
  }

  /** A user's matcher, which adds no facts. */
  private static Matcher<Object> sameAs(Object expected) {
    return new BaseMatcher<>() {
      @Override
      public boolean matches(Object actual) {
        return expected.equals(actual);
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("the same as ").appendValue(expected);
      }
    };
  }

  private static String cutMessage(Object value, Matcher<?> matcher) {
    String message = failureOf(value, matcher).getMessage();
    assertTrue(
        message.length() > 3_500 && message.length() <= 4_000, () -> message.length() + message);
    assertTrue(message.endsWith(HINT), message);
    return comparable(message);
  }

  @Test
  void whatFitsIsShownWhole() {
    String log = "Downloading a plugin\n".repeat(62) + "mvnw: not found";
    assertEquals(
        "\nExpected: a string containing \"Artifacts saved\"\n     but: was \"" + log + '"',
        messageOf(log, containsString("Artifacts saved")));

    List<Integer> changed = numbers(150);
    changed.set(112, -1);
    assertEquals(
        "\nExpected: the same as <" + numbers(150) + ">\n     but: was <" + changed + ">",
        messageOf(changed, sameAs(numbers(150))));

    String longest =
        "x".repeat(4_000 - String.format("%nExpected: null%n     but: was \"\"").length());
    assertEquals(4_000, failureOf(longest, nullValue()).getMessage().length());
    cutMessage(longest + "x", nullValue());
  }

  @Test
  void aLongerTextKeepsItsEndsAndTheFirstDifference() {
    List<Integer> changed = numbers(100_000);
    changed.set(54_321, -7);
    String message = cutMessage(changed, sameAs(numbers(100_000)));
    for (String part :
        List.of(
            "as <[0, 1, 2,",
            "54320, 54321, 54322",
            "99999]>\n     but: was <[0, 1, 2,",
            "54320, -7, 54322")) {
      assertTrue(message.contains(part), part + message);
    }
    assertTrue(message.endsWith("99998, 99999]>"), message);
  }

  @Test
  void theEndIsKeptHoweverLongTheValue() {
    assertTrue(cutMessage(numbers(1_000_000), nullValue()).endsWith("999998, 999999]>"));
    assertTrue(cutMessage(numbers(500_000).toArray(), nullValue()).endsWith("<499998>, <499999>]"));
    assertTrue(cutMessage("x".repeat(5_000_000) + "end", nullValue()).endsWith("xend\""));
    assertTrue(cutMessage(numbers(200_000), hasItem(-1)).contains("was <199998>, was <199999>]"));
  }

  @Test
  void aStackTraceKeepsItsCausesAndItsLines() {
    Throwable thrown = new IllegalStateException("root of it");
    for (int i = 0; i < 3; i++) {
      thrown = new RuntimeException("wrapper " + i, thrown);
      thrown.setStackTrace(
          Collections.nCopies(200, new StackTraceElement("a.Deep" + i, "call", "Deep.java", i))
              .toArray(StackTraceElement[]::new));
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    for (Matcher<?> matcher : List.of(containsString("absent"), emptyString())) {
      List<String> lines = cutMessage(trace + "filler\n".repeat(900), matcher).lines().toList();
      assertTrue(
          lines.contains("Caused by: java.lang.RuntimeException: wrapper 1"), lines::toString);
      assertTrue(
          lines.contains("Caused by: java.lang.IllegalStateException: root of it"),
          lines::toString);
    }
  }

  @Test
  void whereAFactLocatesTheFaultTheValuesAreAbridged() {
    List<Integer> changed = numbers(1_000);
    changed.set(500, -7);
    assertEquals(
        """

        Expected: <[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 987 more]>
             but: was <[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 987 more]>

          1 difference in 1,000 items
          at [500]
            expected: 500
            but was : -7
        """
            + HINT,
        failureOf(changed, equalTo(numbers(1_000)))
            .getMessage()
            .replace(System.lineSeparator(), "\n"));
  }

  @Test
  void aFactThatCutsTheValueLocatesNothing() {
    String log = "step done\n".repeat(130) + "mvnw: not found";
    for (Matcher<?> matcher :
        List.of(
            hasEntry(is("log"), containsString("step 9 done")),
            hasValue(startsWith("ok")),
            hasEntries(Map.of("log", containsString("saved"))))) {
      assertTrue(
          messageOf(Map.of("log", log), matcher).contains("mvnw: not found"), matcher::toString);
    }
    assertTrue(
        messageOf(List.of(log), everyItem(allOf(notNullValue(), containsString("step 9 done"))))
            .contains("mvnw: not found"));
    assertTrue(
        messageOf(List.of(log), contains(containsString("saved"))).contains("mvnw: not found"));
    assertTrue(
        messageOf(List.of(log), containsInAnyOrder(containsString("saved")))
            .contains("mvnw: not found"));
    assertTrue(
        messageOf(List.of(log, "x"), hasItem(containsString("step dune")))
            .contains("mvnw: not found"));
  }

  @Test
  void anErrorCanBeSerializedWhateverItsValuesAndCause() throws IOException {
    class Holding extends RuntimeException {
      final Object resource = new Object();
    }
    Holding cause = new Holding();
    AssertionError withCause =
        failureOf(
            (Code)
                () -> {
                  throw cause;
                },
            notThrowing());
    assertSame(cause, withCause.getCause());
    for (AssertionError error :
        List.of(withCause, failureOf(List.of(new Object()), equalTo(List.of(Optional.empty()))))) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      new ObjectOutputStream(bytes).writeObject(error);
      assertTrue(bytes.toString("ISO-8859-1").contains("Expected: "));
    }
  }

  @Test
  void anExcerptIsMadeOfTheTextsOwnPartsAndFillsItsRoom() {
    Random random = new Random(15);
    for (int round = 0; round < 300; round++) {
      int lineLength = 5 + random.nextInt(300);
      String text =
          IntStream.range(0, 300 + random.nextInt(5_000))
              .mapToObj(i -> "w" + i + (random.nextInt(lineLength) < 5 ? "\n" : " "))
              .collect(Collectors.joining());
      int room = 1_200 + random.nextInt(2_000);
      int place = random.nextInt(text.length());
      String excerpt = TextExcerpt.of(text, room, place);

      assertTrue(
          excerpt.length() <= room && excerpt.length() > Math.min(room, text.length()) - 450,
          excerpt);
      StringBuilder restored = new StringBuilder();
      java.util.regex.Matcher gap =
          Pattern.compile("… ([\\d,]+) more characters …").matcher(excerpt);
      int from = 0;
      while (gap.find()) {
        restored.append(excerpt, from, gap.start());
        int end = restored.length() + Integer.parseInt(gap.group(1).replace(",", ""));
        assertFalse(restored.length() <= place && place < end);
        from = gap.end() + (restored.charAt(restored.length() - 1) == '\n' ? 1 : 0);
        restored.append(text, restored.length(), end);
      }
      assertEquals(text, restored + excerpt.substring(from));
    }
  }
}
