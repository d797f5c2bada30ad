package org.charmest.test.internal.error;

import java.util.List;
import org.charmest.explain.internal.Serialization;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** Makes errors that can be serialized, as build tools do, even if the user's exceptions cannot. */
public final class TestErrors {
  private TestErrors() {}

  /** The error of one failure. The message gets the system's line ends. */
  public static AssertionFailedError failure(String message, @Nullable Throwable cause) {
    String text = message.replace("\r\n", "\n").replace("\n", System.lineSeparator());
    return cause == null || Serialization.works(cause)
        ? new AssertionFailedError(text, cause)
        : new FailureWithCause(text, cause);
  }

  /** The only error, or one that holds them all. */
  public static Throwable combine(String heading, List<Throwable> errors) {
    if (errors.size() == 1) {
      return errors.get(0);
    }
    MultipleFailuresError all =
        errors.stream().allMatch(Serialization::works)
            ? new MultipleFailuresError(heading, errors)
            : new CollectedFailures(heading, errors);
    // Only suppressed errors have their stack traces printed.
    errors.forEach(all::addSuppressed);
    return all;
  }

  /** Keeps a cause that cannot be serialized, and writes a copy in its place. */
  public static final class FailureWithCause extends AssertionFailedError {
    private static final long serialVersionUID = 1L;

    private FailureWithCause(String message, Throwable cause) {
      super(message, cause);
    }

    private Object writeReplace() {
      return SerializableCopy.of(this, List.of(), none -> new AssertionFailedError(getMessage()));
    }
  }
}
