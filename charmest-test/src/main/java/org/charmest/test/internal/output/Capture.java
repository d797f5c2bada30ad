package org.charmest.test.internal.output;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.charmest.test.report.Event;
import org.jspecify.annotations.Nullable;

/** What one test prints, from when this is made until it is closed. */
public final class Capture {
  /** The most characters that are kept. */
  public static final int LIMIT = 1_000_000;

  private final Router outRouter;
  private final Router errRouter;
  private final StringBuilder both = new StringBuilder();
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder err = new StringBuilder();

  /** Bytes wait here until text follows, as a character may be split over several writes. */
  private final ByteArrayOutputStream undecoded = new ByteArrayOutputStream();

  private StandardStream undecodedFrom = StandardStream.OUT;
  private boolean overflowed;
  private boolean closed;

  /** Diverts both streams. {@code captureOfThread} says whose capture the calling thread feeds. */
  public Capture(Supplier<@Nullable Capture> captureOfThread) {
    outRouter = StandardStream.OUT.divert(captureOfThread);
    errRouter = StandardStream.ERR.divert(captureOfThread);
  }

  /** Keeps text, unless the capture has been closed. */
  synchronized boolean take(StandardStream stream, String text) {
    if (!closed) {
      decode();
      append(stream, text);
    }
    return !closed;
  }

  /** Keeps bytes, unless the capture has been closed. */
  synchronized boolean take(StandardStream stream, byte[] bytes, int offset, int length) {
    if (!closed && !overflowed) {
      // No charset needs more than four bytes for a character, so the limit has been passed.
      if (stream != undecodedFrom || undecoded.size() > 4 * LIMIT) {
        decode();
      }
      undecodedFrom = stream;
      undecoded.write(bytes, offset, Math.min(length, 4 * LIMIT + 4));
    }
    return !closed;
  }

  /** Ends the capture. */
  public void close() {
    synchronized (this) {
      decode();
      closed = true;
    }
    StandardStream.OUT.release(outRouter);
    StandardStream.ERR.release(errRouter);
  }

  /** Both streams in the order of printing, with {@code \n} for the system's line end. */
  public synchronized String text() {
    return both.toString().replace(System.lineSeparator(), "\n");
  }

  /** Each stream by itself. */
  public synchronized Event.Output output() {
    return new Event.Output(out.toString(), err.toString());
  }

  /** Whether more than {@link #LIMIT} characters were printed. */
  public synchronized boolean overflowed() {
    return overflowed;
  }

  private void decode() {
    append(undecodedFrom, undecoded.toString(Charset.defaultCharset()));
    undecoded.reset();
  }

  private void append(StandardStream stream, String text) {
    int kept = Math.min(text.length(), LIMIT - both.length());
    overflowed |= kept < text.length();
    both.append(text, 0, kept);
    (stream == StandardStream.OUT ? out : err).append(text, 0, kept);
  }
}
