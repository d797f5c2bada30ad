package org.charmest.test.internal.output;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what a thread prints to the capture of its test, or on to the real stream.
 *
 * <p>Text travels as text, which is why every print method is overridden: encoding it here would
 * lose characters, and disagree with the charset of the real stream.
 */
final class Router extends PrintStream {
  private final StandardStream stream;
  private final PrintStream target;
  private final Supplier<@Nullable Capture> captureOfThread;

  Router(StandardStream stream, PrintStream target, Supplier<@Nullable Capture> captureOfThread) {
    super(OutputStream.nullOutputStream());
    this.stream = stream;
    this.target = target;
    this.captureOfThread = captureOfThread;
  }

  StandardStream stream() {
    return stream;
  }

  PrintStream target() {
    return target;
  }

  private void text(String text) {
    Capture capture = captureOfThread.get();
    if (capture == null || !capture.take(stream, "" + text)) {
      target.print(text);
    }
  }

  private void line(String text) {
    Capture capture = captureOfThread.get();
    if (capture == null || !capture.take(stream, text + System.lineSeparator())) {
      target.println(text);
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    Capture capture = captureOfThread.get();
    if (capture == null || !capture.take(stream, bytes, offset, length)) {
      target.write(bytes, offset, length);
    }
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
