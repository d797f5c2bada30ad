package org.charmest.matchers.code;

import org.charmest.internal.output.StandardStream;
import org.charmest.internal.output.StreamCapture;

/** Somewhere that code writes to. Channels are captured in this order. */
enum Channel {
  // First, so that logging's console handler binds to the real System.err.
  LOG("java.util.logging"),
  OUT("System.out"),
  ERR("System.err");

  /** Collects what is written until it is stopped. */
  interface Capture {
    /** Stops, and returns the text with each line ending in a line feed. */
    String stop();
  }

  private final String title;

  Channel(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  Capture capture() {
    if (this == LOG) {
      return LogCapture.start();
    }
    StreamCapture capture =
        StreamCapture.ofCode(this == ERR ? StandardStream.ERR : StandardStream.OUT);
    return () -> {
      capture.close();
      return capture.text();
    };
  }
}
