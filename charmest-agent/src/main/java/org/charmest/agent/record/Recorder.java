package org.charmest.agent.record;

import java.util.List;
import java.util.function.Function;
import org.charmest.agent.explain.FailureFacts;
import org.charmest.agent.explain.Recording;
import org.jspecify.annotations.Nullable;

/**
 * The methods that rewritten assertions call. Until one fails, they only store references.
 *
 * <p>A recording is passed as an {@code Object}, so that the verifier need not load its class.
 */
public final class Recorder {
  /** The core reads this field by its name, for the facts of the assertion that it is in. */
  public static final Function<Class<?>, List<?>> CURRENT_FACTS = new CurrentFacts();

  private static final ThreadLocal<@Nullable Recording> CURRENT = new ThreadLocal<>();

  private Recorder() {}

  /** Starts to record an assertion. */
  public static Object begin(int classNumber, int siteNumber, int places) {
    return new Recording(classNumber, siteNumber, places);
  }

  /** Starts to record the result of a lambda, for the assertion that runs it. */
  public static Object beginLambda(int classNumber, int siteNumber, int places) {
    Recording recording = new Recording(classNumber, siteNumber, places);
    Recording assertion = CURRENT.get();
    if (assertion != null) {
      assertion.lambda = recording;
    }
    return recording;
  }

  /** Records an object or null. */
  public static void keep(@Nullable Object value, Object recording, int place) {
    ((Recording) recording).put(place, value);
  }

  /** Records an int, or a boolean, byte, char or short, which the JVM holds as one. */
  public static void keep(int value, Object recording, int place) {
    ((Recording) recording).put(place, value);
  }

  /** Records a long. */
  public static void keep(long value, Object recording, int place) {
    ((Recording) recording).put(place, value);
  }

  /** Records a float. */
  public static void keep(float value, Object recording, int place) {
    ((Recording) recording).put(place, value);
  }

  /** Records a double. */
  public static void keep(double value, Object recording, int place) {
    ((Recording) recording).put(place, value);
  }

  /** The arguments are evaluated, so what is thrown from now on comes from the assertion. */
  public static void evaluated(Object recording) {
    ((Recording) recording).evaluated = true;
  }

  /** As {@link #evaluated}, and lets the core and a tested lambda find the recording. */
  public static void share(Object recording) {
    Recording shared = (Recording) recording;
    shared.evaluated = true;
    shared.outer = CURRENT.get();
    shared.shared = true;
    CURRENT.set(shared);
  }

  /** Undoes {@link #share}. */
  public static void unshare(Object recording) {
    Recording outer = ((Recording) recording).outer;
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
  }

  /** Attaches the values to an assertion's error, unless its message has them. */
  public static void threw(Throwable thrown, Object recording) {
    Recording failed = (Recording) recording;
    if (failed.shared) {
      unshare(failed);
    }
    if (failed.evaluated && !failed.shown && thrown instanceof AssertionError error) {
      try {
        FailureFacts.attach(error, failed);
      } catch (RuntimeException | LinkageError | VirtualMachineError noRoom) {
        return; // Near the end of the stack or heap, the error must still be the one thrown.
      }
    }
  }

  /** A class, as a lambda would slow the start of every JVM. */
  private static final class CurrentFacts implements Function<Class<?>, List<?>> {
    @Override
    public List<?> apply(Class<?> factType) {
      Recording recording = CURRENT.get();
      return recording == null ? List.of() : FailureFacts.forCore(recording, factType);
    }
  }
}
