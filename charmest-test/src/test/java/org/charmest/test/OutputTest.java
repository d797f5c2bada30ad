package org.charmest.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.test.Scripts.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.charmest.Code;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.report.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  private static final TestCase<?> CASE = testCase("A");

  private final PrintStream realOut = System.out;
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  @BeforeEach
  void watchConsole() {
    System.setOut(new PrintStream(console, true, UTF_8));
  }

  @AfterEach
  void restoreConsole() {
    System.setOut(realOut);
    System.clearProperty("charmest.output");
  }

  private String console() {
    return console.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  private static boolean passes(TestCase<?> testCase, Code body) {
    List<Event> events = eventsOf(() -> test(testCase, "t", body));
    return ((Event.TestFinished) events.get(events.size() - 1)).status() == Event.Status.PASSED;
  }

  @ParameterizedTest
  @CsvSource({"leave, true, hi", "discard, true, ''", "check, false, ''", "' DISCARD', true, ''"})
  void theDefaultIsASetting(String mode, boolean passes, String shown) {
    System.setProperty("charmest.output", mode);
    assertEquals(passes, passes(CASE, () -> System.out.print("hi")));
    assertEquals(shown, console());
    assertTrue(passes(CASE, () -> {}));
    assertTrue(passes(CASE.leaveOutput(), () -> System.out.print("!")));
    assertEquals(shown + "!", console());
  }

  @Test
  void anUnknownDefaultFailsTheTest() {
    System.setProperty("charmest.output", "drop");
    assertEquals(
        "charmest.output must be leave, discard or check, but is \"drop\"",
        thrownBy(() -> test(CASE, "t", () -> {})).getCause().getMessage());
  }

  @Test
  void outputIsLeftAloneUnlessToldOtherwise() {
    assertTrue(test(CASE, "t", () -> System.out.print("hi")));
    assertEquals("hi", console());
  }

  @Test
  void aMismatchFailsTheTest() {
    var checked = CASE.expectOutput(containsString("done"));
    assertTrue(passes(checked, () -> System.out.print("well done")));
    assertFalse(passes(CASE.expectNoOutput(), () -> System.err.print(' ')));
    assertEquals(
        """
        A > t: output
        at OutputTest.java:N
        Expected: a string containing "done"
             but: was "oops"
        """,
        messageOf(thrownBy(() -> test(checked, "t", () -> System.out.print("oops")))));
    assertEquals("", console());
  }

  @Test
  void theBodysChecksReplaceThoseOfTheCaseAndAllApply() {
    Code twoChecks =
        () -> {
          System.out.print("a");
          expectOutput(startsWith("a"));
          expectOutput("ab");
          System.out.print("b");
        };
    assertTrue(passes(CASE.expectNoOutput(), twoChecks));
    assertFalse(passes(CASE, twoChecks));
    assertFalse(passes(CASE, () -> expectOutput(startsWith("a"))));
    assertFalse(passes(CASE, () -> expectOutput("a")));
    assertTrue(passes(CASE.expectOutput("x"), () -> discardOutput()));
    assertFalse(passes(CASE.setup(() -> expectNoOutput()), () -> System.out.print("x")));
  }

  private static void printEverything() {
    PrintStream out = System.out;
    out.print(true);
    out.print('c');
    out.print(1);
    out.print(2L);
    out.print(3f);
    out.print(4d);
    out.print(new char[] {'é'});
    out.print((String) null);
    out.print(List.of());
    out.println();
    out.println(true);
    out.println('c');
    out.println(1);
    out.println(2L);
    out.println(3f);
    out.println(4d);
    out.println(new char[] {'é'});
    out.println((String) null);
    out.println(List.of());
    out.printf("%s%n", "😀").append("x");
    out.write('y');
    out.writeBytes(new byte[] {'z'});
    out.flush();
  }

  @Test
  void everyWayOfPrintingIsCapturedOrPassedOn() {
    printEverything();
    String plain = console();
    console.reset();
    assertTrue(test(CASE.expectOutput(plain), "captured", OutputTest::printEverything));
    assertEquals("", console());
    test(CASE.expectNoOutput(), "t", () -> Hooks.uncaptured(OutputTest::printEverything));
    assertEquals(plain, console());
  }

  @Test
  void keepsTheStreamsInOrderAndApart() {
    Code body =
        () -> {
          for (byte each : "é".getBytes(Charset.defaultCharset())) {
            System.out.write(each);
          }
          System.err.write('2');
          System.out.close();
          System.out.print(3);
        };
    List<Event> events = eventsOf(() -> assertTrue(test(CASE.expectOutput("é23"), "t", body)));
    assertEquals(new Event.Output("é3", "2"), ((Event.TestFinished) events.get(2)).output());
  }

  @Test
  void nestedTestsCaptureIndependently() {
    test(
        CASE.expectOutput("a c d"),
        "outer",
        () -> {
          System.out.print("a ");
          test(CASE.expectOutput("b"), "captures", () -> System.out.print("b"));
          test(CASE, "leaves it to the outer", () -> System.out.print("c "));
          System.out.print("d");
        });
    assertEquals("", console());
  }

  @Test
  void reportersOutputIsNeverCaptured() {
    withReporter(
        event -> System.out.print("."),
        () -> test(CASE.expectNoOutput(), "t", () -> test(CASE, "u", () -> expectValue(1, 1))));
    assertEquals(".".repeat(8), console());
  }

  @Test
  void outputPastTheLimitCannotPassACheck() {
    var checked = CASE.expectOutput(not(containsString("ERROR")));
    assertTrue(passes(checked, () -> System.out.print("x".repeat(1_000_000))));
    assertFalse(passes(checked, () -> System.out.write(new byte[5_000_000])));
    assertTrue(passes(CASE.discardOutput(), () -> System.out.print("x".repeat(1_000_001))));
    assertEquals(
        """
        A > t: output
        the test printed more than 1,000,000 characters, which is too much to check
        """,
        messageOf(
            thrownBy(() -> test(checked, "t", () -> System.out.print("x".repeat(1_000_001))))));
  }

  @Test
  void flushingAndErrorsAreThoseOfTheRealStream() {
    PrintStream buffered = new PrintStream(new BufferedOutputStream(console));
    System.setOut(buffered);
    test(
        CASE.discardOutput(),
        "t",
        () -> {
          buffered.print("a");
          System.out.flush();
          assertEquals("a", console());
          buffered.print("b");
          System.out.close();
          assertEquals("ab", console());
          assertFalse(System.out.checkError());
          buffered.close();
          buffered.print("c");
          assertTrue(System.out.checkError());
          assertThrows(
              IndexOutOfBoundsException.class, () -> System.out.write(new byte[1], 0, 5_000_000));
        });
  }

  @Test
  void aStreamThatWasKeptFromATestPrintsAfterIt() {
    List<PrintStream> kept = new ArrayList<>();
    test(CASE.discardOutput(), "keeps", () -> kept.add(System.out));
    kept.get(0).print("a");
    test(CASE.expectOutput("b"), "still captures", () -> kept.get(0).print("b"));
    assertEquals("a", console());
  }
}
