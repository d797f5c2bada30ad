package org.charmest.matchers.code;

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
    return this == LOG ? LogCapture.start() : StreamCapture.start(this == ERR);
  }
}
