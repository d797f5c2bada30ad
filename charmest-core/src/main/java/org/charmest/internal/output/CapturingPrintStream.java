package org.charmest.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sends what a thread prints to its capture, or on to the stream that this one replaced.
 *
 * <p>Every print method is overridden so that text stays text. Encoding it here would lose
 * characters, and disagree with the charset of the real stream.
 */
final class CapturingPrintStream extends PrintStream {
  /** Set while captured text passes through someone else's stream, which may lead back to ours. */
  private static final ThreadLocal<@Nullable Boolean> ALREADY_CAPTURED = new ThreadLocal<>();

  private final StandardStream stream;
  private final PrintStream target;
  private final boolean targetAlsoCaptures;

  CapturingPrintStream(StandardStream stream, PrintStream target, boolean targetAlsoCaptures) {
    super(new ByteArrayOutputStream(0));
    this.stream = stream;
    this.target = target;
    this.targetAlsoCaptures = targetAlsoCaptures;
  }

  StandardStream stream() {
    return stream;
  }

  PrintStream target() {
    return target;
  }

  private void send(Predicate<StreamCapture> toCapture, Runnable toTarget) {
    if (ALREADY_CAPTURED.get() != null) {
      return;
    }
    StreamCapture capture = stream.captureOfThread();
    if (capture == null || !toCapture.test(capture)) {
      toTarget.run();
    } else if (targetAlsoCaptures && equals(stream.get())) {
      // If another stream were in front of this one, its owner would have seen the text already.
      ALREADY_CAPTURED.set(true);
      try {
        toTarget.run();
      } finally {
        ALREADY_CAPTURED.remove();
      }
    }
  }

  private void text(String text) {
    send(capture -> capture.take(stream, "" + text), () -> target.print(text));
  }

  private void line(String text) {
    send(
        capture -> capture.take(stream, text + System.lineSeparator()), () -> target.println(text));
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (offset < 0 || length < 0 || length > bytes.length - offset) {
      throw new IndexOutOfBoundsException(
          "cannot write " + length + " bytes from index " + offset + " of " + bytes.length);
    }
    send(
        capture -> capture.take(stream, bytes, offset, length),
        () -> target.write(bytes, offset, length));
  }

  @Override
  public void flush() {
    target.flush();
  }

  @Override
  public boolean checkError() {
    return target.checkError();
  }

  /** Does not close: other tests, and the reporters, print to the same stream. */
  @Override
  public void close() {
    flush();
  }

  @Override
  public void print(boolean value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(char value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(int value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(long value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(float value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(double value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(char[] value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(@Nullable String value) {
    text(String.valueOf(value));
  }

  @Override
  public void print(@Nullable Object value) {
    text(String.valueOf(value));
  }

  @Override
  public void println() {
    line("");
  }

  @Override
  public void println(boolean value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(char value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(int value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(long value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(float value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(double value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(char[] value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(@Nullable String value) {
    line(String.valueOf(value));
  }

  @Override
  public void println(@Nullable Object value) {
    line(String.valueOf(value));
  }
}
