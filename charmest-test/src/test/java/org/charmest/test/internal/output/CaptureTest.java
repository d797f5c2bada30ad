package org.charmest.test.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CaptureTest {

  @Test
  void refusesWhatArrivesAfterItsEndSoThatItIsPrinted() {
    Capture capture = new Capture(() -> null);
    capture.close();
    assertFalse(capture.take(StandardStream.OUT, "late"));
    assertFalse(capture.take(StandardStream.OUT, new byte[] {'x'}, 0, 1));
    assertEquals("", capture.text());
  }

  @Test
  void theLimitIsOnAllPrintsTogether() {
    Capture capture = new Capture(() -> null);
    capture.take(StandardStream.OUT, "x".repeat(Capture.LIMIT - 1));
    capture.take(StandardStream.ERR, "yz");
    capture.close();
    assertTrue(capture.overflowed());
    assertEquals("y", capture.output().err());
  }
}
