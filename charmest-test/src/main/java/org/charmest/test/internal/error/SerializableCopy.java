package org.charmest.test.internal.error;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.charmest.explain.internal.Serialization;
import org.charmest.test.report.Thrown;

/** Copies exceptions that cannot be serialized. A copy keeps the text, stack trace and causes. */
final class SerializableCopy {
  /** The errors whose copies this thread is making. Their causes may lead back to them. */
  private static final ThreadLocal<List<Throwable>> IN_PROGRESS =
      ThreadLocal.withInitial(ArrayList::new);

  /** Exceptions may be each other's cause, so each is copied once. */
  private final Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private SerializableCopy() {}

  /**
   * What to serialize in place of one of our errors.
   *
   * @param parts the failures that the error holds, if it holds any
   * @param make makes an error of a plain class from the copies of those
   */
  static Throwable of(
      Throwable error, List<Throwable> parts, Function<List<Throwable>, Throwable> make) {
    List<Throwable> inProgress = IN_PROGRESS.get();
    if (inProgress.contains(error)) {
      return make.apply(List.of());
    }
    inProgress.add(error);
    try {
      List<Throwable> copies =
          parts.stream().map(part -> new SerializableCopy().copy(part)).toList();
      return new SerializableCopy().fill(make.apply(copies), error);
    } finally {
      inProgress.remove(error);
    }
  }

  private Throwable copy(Throwable thrown) {
    if (Serialization.works(thrown)) {
      return thrown;
    }
    String text = Thrown.of(thrown).toString();
    return fill(
        thrown instanceof AssertionError ? new AssertionError(text) : new RuntimeException(text),
        thrown);
  }

  private Throwable fill(Throwable copy, Throwable original) {
    copy.setStackTrace(original.getStackTrace());
    if (seen.add(original)) {
      Throwable cause = original.getCause();
      if (cause != null) {
        copy.initCause(copy(cause));
      }
      Stream.of(original.getSuppressed()).map(this::copy).forEach(copy::addSuppressed);
    }
    return copy;
  }
}
