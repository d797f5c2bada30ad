package org.charmest.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Collects what is printed to the standard streams until it is closed. Captures may overlap, on any
 * threads, and close in any order.
 */
public final class StreamCapture {
  /** No charset needs more bytes than this for one character. */
  private static final long MAX_BYTES_PER_CHAR = 4;

  private final BooleanSupplier ownsThread;
  private final boolean takesOtherThreads;
  private final int limit;

  private final Map<StandardStream, CapturingPrintStream> installed =
      new EnumMap<>(StandardStream.class);
  private final StringBuilder both = new StringBuilder();
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder err = new StringBuilder();

  /** Bytes wait here until text follows, as a character may be split over several writes. */
  private final ByteArrayOutputStream undecoded = new ByteArrayOutputStream();

  private StandardStream undecodedFrom = StandardStream.OUT;
  private boolean overflowed;
  private boolean closed;

  private StreamCapture(BooleanSupplier ownsThread, boolean takesOtherThreads, int limit) {
    this.ownsThread = ownsThread;
    this.takesOtherThreads = takesOtherThreads;
    this.limit = limit;
  }

  /** Captures one stream for the calling thread, and for any thread that may be working for it. */
  public static StreamCapture ofCode(StandardStream stream) {
    Thread owner = Thread.currentThread();
    StreamCapture capture =
        new StreamCapture(() -> owner.equals(Thread.currentThread()), true, Integer.MAX_VALUE);
    capture.installed.put(stream, stream.startCapture(capture, target -> false));
    return capture;
  }

  /**
   * Captures both streams for a test.
   *
   * @param ownsThread whether the calling thread's output belongs to the test
   * @param limit the most characters to keep
   * @param alsoCaptures whether the stream that is replaced is someone else's capture, which must
   *     still see the output
   */
  public static StreamCapture ofTest(
      BooleanSupplier ownsThread, int limit, Predicate<PrintStream> alsoCaptures) {
    StreamCapture capture = new StreamCapture(ownsThread, false, limit);
    for (StandardStream stream : StandardStream.values()) {
      capture.installed.put(stream, stream.startCapture(capture, alsoCaptures));
    }
    return capture;
  }

  /** Ends the capture. */
  public void close() {
    synchronized (this) {
      decode();
      closed = true;
    }
    installed.forEach((stream, replacement) -> stream.endCapture(this, replacement));
  }

  /** All that was printed, in order, with {@code \n} for the system's line end. */
  public synchronized String text() {
    return both.toString().replace(System.lineSeparator(), "\n");
  }

  /** What was printed to one stream, unchanged. */
  public synchronized String rawText(StandardStream stream) {
    return bufferOf(stream).toString();
  }

  /** Whether more was printed than the limit allows. */
  public synchronized boolean overflowed() {
    return overflowed;
  }

  boolean ownsCurrentThread() {
    return ownsThread.getAsBoolean();
  }

  boolean takesOtherThreads() {
    return takesOtherThreads;
  }

  /** Keeps text, and returns false if the capture has been closed. */
  synchronized boolean take(StandardStream stream, String text) {
    if (!closed) {
      decode();
      append(stream, text);
    }
    return !closed;
  }

  /** Keeps bytes, and returns false if the capture has been closed. */
  synchronized boolean take(StandardStream stream, byte[] bytes, int offset, int length) {
    if (!closed && !overflowed) {
      long pastTheLimit = MAX_BYTES_PER_CHAR * (limit + 1L);
      if (stream != undecodedFrom || undecoded.size() >= pastTheLimit) {
        decode();
      }
      undecodedFrom = stream;
      undecoded.write(bytes, offset, (int) Math.min(length, pastTheLimit));
    }
    return !closed;
  }

  /**
   * Code writes UTF-8 or the default charset, and text in another charset is rarely valid UTF-8.
   */
  private void decode() {
    if (undecoded.size() == 0) {
      return;
    }
    byte[] bytes = undecoded.toByteArray();
    undecoded.reset();
    String text;
    try {
      text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      text = new String(bytes, Charset.defaultCharset());
    }
    append(undecodedFrom, text);
  }

  private void append(StandardStream stream, String text) {
    int kept = Math.min(text.length(), limit - both.length());
    overflowed |= kept < text.length();
    both.append(text, 0, kept);
    bufferOf(stream).append(text, 0, kept);
  }

  private StringBuilder bufferOf(StandardStream stream) {
    return stream == StandardStream.OUT ? out : err;
  }
}
