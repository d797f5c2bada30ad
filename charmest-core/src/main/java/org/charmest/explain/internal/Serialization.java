package org.charmest.explain.internal;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/** Keeps our errors serializable, as build tools send them from one process to another. */
public final class Serialization {

  private static final int MAX_BYTES = 4_000_000;
  private static final int MAX_CAUSES = 50;

  private Serialization() {}

  /** Whether the value can be serialized, within a few megabytes. */
  public static boolean works(@Nullable Object value) {
    if (Equality.isPlain(value)) {
      return true;
    }
    try (ObjectOutputStream out = new ObjectOutputStream(new Counter())) {
      out.writeObject(value);
      return true;
    } catch (Throwable refused) {
      return false;
    }
  }

  /** An error whose cause cannot be serialized. A copy of the cause's text and stack is sent. */
  static final class ErrorWithLocalCause extends AssertionError {
    private static final long serialVersionUID = 1;

    ErrorWithLocalCause(String message) {
      super(message);
    }

    private Object writeReplace() {
      AssertionError copy = new AssertionError(getMessage());
      copy.setStackTrace(getStackTrace());
      Throwable last = copy;
      Throwable cause = getCause();
      for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
        Throwable text = new Throwable(Values.abridged(cause, Limits.messageLength()));
        text.setStackTrace(cause.getStackTrace());
        last.initCause(text);
        last = text;
      }
      return copy;
    }
  }

  private static final class Counter extends OutputStream {
    private long written;

    @Override
    public void write(int oneByte) throws IOException {
      count(1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      count(length);
    }

    private void count(int bytes) throws IOException {
      written += bytes;
      if (written > MAX_BYTES) {
        throw new IOException("too large to send");
      }
    }
  }
}
