package org.charmest.test.internal.hook;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.charmest.explain.internal.Explanation;
import org.charmest.internal.print.Escapes;
import org.opentest4j.MultipleFailuresError;

/** The hooks of this JVM, and what they need to count nothing twice. */
public final class Hooks {
  private static final Set<Throwable> REPORTED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private static final ThreadLocal<boolean[]> UNCAPTURED =
      ThreadLocal.withInitial(() -> new boolean[1]);

  private static volatile List<Hook> all = List.of();

  private Hooks() {}

  /** Starts sending events to a hook. */
  public static synchronized void add(Hook hook) {
    Explanation.startKeeping();
    all = Stream.concat(all.stream(), Stream.of(hook)).toList();
  }

  /** Stops sending events to a hook. */
  public static synchronized void remove(Hook hook) {
    all = all.stream().filter(other -> !other.equals(hook)).toList();
  }

  /** The hooks, in the order in which they were added. */
  public static List<Hook> all() {
    return all;
  }

  /** Notes that an event has told of this exception. */
  public static void markReported(Throwable thrown) {
    REPORTED.add(thrown);
  }

  /** Of what a JUnit test threw, the parts of which no event has told. */
  public static List<Throwable> unreported(Throwable thrown) {
    if (REPORTED.contains(thrown)) {
      return List.of();
    }
    if (thrown instanceof MultipleFailuresError several
        && several.getFailures().stream().anyMatch(REPORTED::contains)) {
      return several.getFailures().stream().flatMap(part -> unreported(part).stream()).toList();
    }
    return List.of(thrown);
  }

  /** Runs code whose output no test captures. */
  public static void uncaptured(Runnable code) {
    boolean[] uncaptured = UNCAPTURED.get();
    boolean before = uncaptured[0];
    uncaptured[0] = true;
    try {
      code.run();
    } finally {
      uncaptured[0] = before;
    }
  }

  /** Prints a warning to the real standard error, for a fault that no test can be failed for. */
  public static void warn(String fault) {
    uncaptured(() -> System.err.println(Escapes.forTerminal("Charmest: " + fault)));
  }

  /** Whether the calling thread is inside {@link #uncaptured}. */
  public static boolean isUncaptured() {
    return UNCAPTURED.get()[0];
  }
}
