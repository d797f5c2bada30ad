package org.charmest.matchers.code;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Stands in for System.out or System.err. Captures on several threads may overlap and stop in any
 * order: a thread writes to its own capture if it has one, and otherwise to the latest.
 */
final class StreamCapture extends PrintStream implements Channel.Capture {

  private static final Object SWAP_LOCK = new Object();

  private final boolean err;
  private final Sink sink;

  private StreamCapture(boolean err, Sink sink) {
    super(sink, true, StandardCharsets.UTF_8);
    this.err = err;
    this.sink = sink;
  }

  static Channel.Capture start(boolean err) {
    synchronized (SWAP_LOCK) {
      StreamCapture capture = new StreamCapture(err, new Sink(err ? System.err : System.out));
      capture.install(capture);
      return capture;
    }
  }

  @Override
  public String stop() {
    synchronized (SWAP_LOCK) {
      sink.open = false;
      PrintStream current = err ? System.err : System.out;
      while (current instanceof StreamCapture capture && !capture.sink.open) {
        current = capture.sink.previous;
      }
      install(current);
    }
    String text = sink.bytes.toString(StandardCharsets.UTF_8);
    sink.bytes.reset();
    return text.replace(System.lineSeparator(), "\n");
  }

  private void install(PrintStream stream) {
    if (err) {
      System.setErr(stream);
    } else {
      System.setOut(stream);
    }
  }

  /** Once stopped it passes bytes on, as the code may have kept the stream. */
  private static final class Sink extends OutputStream {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final Thread owner = Thread.currentThread();
    final PrintStream previous;
    volatile boolean open = true;

    Sink(PrintStream previous) {
      this.previous = previous;
    }

    @Override
    public void write(int b) throws IOException {
      target().write(b);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
      target().write(buffer, offset, length);
    }

    private OutputStream target() {
      Sink sink = this;
      while (!(sink.open && sink.owner == Thread.currentThread())) {
        if (!(sink.previous instanceof StreamCapture earlier)) {
          return open ? bytes : previous;
        }
        sink = earlier.sink;
      }
      return sink.bytes;
    }
  }
}
