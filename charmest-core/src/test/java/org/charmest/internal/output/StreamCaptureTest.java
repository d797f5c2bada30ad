package org.charmest.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StreamCaptureTest {
  private final PrintStream real = System.out;
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  @BeforeEach
  void watchConsole() {
    System.setOut(new PrintStream(console, true, UTF_8));
  }

  @AfterEach
  void restoreConsole() {
    System.setOut(real);
  }

  private static StreamCapture ofTestOn(String threadName) {
    return StreamCapture.ofTest(
        () -> Thread.currentThread().getName().equals(threadName), 5, target -> false);
  }

  private static void printOn(String threadName, String text) throws InterruptedException {
    Thread thread = new Thread(() -> System.out.print(text), threadName);
    thread.start();
    thread.join();
  }

  @Test
  void refusesWhatArrivesAfterItsEndSoThatItIsPrinted() {
    StreamCapture capture = ofTestOn("none");
    capture.close();
    assertFalse(capture.take(StandardStream.OUT, "late"));
    assertFalse(capture.take(StandardStream.OUT, new byte[] {'x'}, 0, 1));
    assertEquals("", capture.text());
  }

  @Test
  void theLimitIsOnBothStreamsTogether() {
    StreamCapture capture = ofTestOn(Thread.currentThread().getName());
    System.out.print("abcd");
    System.err.print("yz");
    capture.close();
    assertTrue(capture.overflowed());
    assertEquals("y", capture.rawText(StandardStream.ERR));
  }

  @Test
  void codeTakesTheThreadsOfItsOwnTestButNotThoseOfAnother() throws InterruptedException {
    String name = Thread.currentThread().getName();
    StreamCapture other = ofTestOn("other");
    StreamCapture own = ofTestOn(name);
    StreamCapture code = StreamCapture.ofCode(StandardStream.OUT);
    printOn(name, "a");
    printOn("other", "b");
    printOn("of no test", "c");
    List.of(other, own, code).forEach(StreamCapture::close);
    assertEquals(List.of("b", "", "ac"), List.of(other.text(), own.text(), code.text()));
  }

  @Test
  void someoneElsesCaptureStillSeesTheText() {
    StreamCapture outer = StreamCapture.ofTest(() -> true, 5, target -> false);
    StringBuilder seen = new StringBuilder();
    PrintStream below = System.out;
    PrintStream theirs =
        new PrintStream(below) {
          @Override
          public void print(String text) {
            seen.append(text);
            below.print(text);
          }
        };
    System.setOut(theirs);
    StreamCapture inner = StreamCapture.ofTest(() -> true, 5, theirs::equals);
    System.out.print("a");
    inner.close();
    outer.close();
    assertEquals(List.of("a", "a", ""), List.of(seen.toString(), inner.text(), outer.text()));
    assertEquals("", console.toString(UTF_8));
  }

  @Test
  void theNewestOpenCaptureTakesTheTextWhateverTheOrderOfClosing() {
    Random random = new Random(13);
    PrintStream before = System.out;
    List<StreamCapture> open = new ArrayList<>();
    List<StringBuilder> expected = new ArrayList<>();
    for (int step = 0; step < 2_000 || !open.isEmpty(); step++) {
      int action = step >= 2_000 ? 1 : open.isEmpty() ? 0 : random.nextInt(3);
      if (action == 0) {
        open.add(
            random.nextBoolean()
                ? StreamCapture.ofCode(StandardStream.OUT)
                : StreamCapture.ofTest(() -> true, 100_000, target -> false));
        expected.add(new StringBuilder());
      } else if (action == 1) {
        int index = random.nextInt(open.size());
        StreamCapture capture = open.remove(index);
        capture.close();
        assertEquals(expected.remove(index).toString(), capture.text());
      } else {
        System.out.writeBytes(("é" + step).getBytes(UTF_8));
        expected.get(open.size() - 1).append("é").append(step);
      }
    }
    assertSame(before, System.out);
    assertEquals("", console.toString(UTF_8));
  }
}
