package org.charmest.internal.scope;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The memory of the assertion that this thread is making. Most assertions need none, so opening a
 * scope only counts, and the memory is made on first use.
 */
public final class Scope {
  private static final int DEPTH = 0;
  private static final int MEMORY_DEPTH = 1;

  // Between assertions a thread holds only an int array, which pins no class loader.
  private static final ThreadLocal<int[]> COUNTERS = new ThreadLocal<>();
  private static final ThreadLocal<Memory> MEMORY = new ThreadLocal<>();

  private Scope() {}

  /** Opens a scope, and returns what {@link #exit} needs. */
  public static int[] enter() {
    int[] counters = COUNTERS.get();
    if (counters == null) {
      counters = new int[2];
      COUNTERS.set(counters);
    }
    counters[DEPTH]++;
    return counters;
  }

  /** Closes the innermost scope. */
  public static void exit(int[] counters) {
    if (counters[MEMORY_DEPTH] == counters[DEPTH]--) {
      Memory outer = MEMORY.get().outer;
      counters[MEMORY_DEPTH] = outer == null ? 0 : outer.depth;
      MEMORY.set(outer);
    }
  }

  /** Whether an assertion is under way on this thread. */
  public static boolean isOpen() {
    int[] counters = COUNTERS.get();
    return counters != null && counters[DEPTH] > 0;
  }

  /** Whether several matchers that are about to read this value need a scope opened for them. */
  public static boolean isNeededFor(@Nullable Object value) {
    return value instanceof Iterable<?> && !(value instanceof Collection<?>) && !isOpen();
  }

  /** Runs the code in a scope of its own. */
  public static <T> T around(Supplier<T> code) {
    int[] scope = enter();
    try {
      return code.get();
    } finally {
      exit(scope);
    }
  }

  /** Computes a result once per assertion for these two objects; outside one, each time. */
  public static <T extends @Nullable Object> T once(
      Object owner, Object subject, Supplier<T> computation) {
    Memory memory = memory();
    return memory == null ? computation.get() : memory.once(owner, subject, computation);
  }

  /** Records that a check was not made. */
  public static void skipped(String reason) {
    Memory memory = memory();
    if (memory != null) {
      memory.skips.add(reason);
    }
  }

  /** The reasons of the checks that this assertion did not make. */
  public static List<String> skips() {
    int[] counters = COUNTERS.get();
    boolean remembers = isOpen() && counters[MEMORY_DEPTH] == counters[DEPTH];
    return remembers ? List.copyOf(MEMORY.get().skips) : List.of();
  }

  /** Marks the verdict as given: from here on iterables are replayed, and read only so far. */
  public static void beginExplaining() {
    Objects.requireNonNull(memory(), "no scope is open").explaining = true;
  }

  /** Whether the explanation missed items that could not be read again. */
  public static boolean lostItems() {
    Memory memory = memory();
    return memory != null && memory.lostItems;
  }

  static @Nullable Memory memory() {
    if (!isOpen()) {
      return null;
    }
    int[] counters = COUNTERS.get();
    if (counters[MEMORY_DEPTH] != counters[DEPTH]) {
      MEMORY.set(new Memory(MEMORY.get(), counters[DEPTH]));
      counters[MEMORY_DEPTH] = counters[DEPTH];
    }
    return MEMORY.get();
  }
}
