package org.charmest.internal.scope;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * The memory of the assertion that this thread is making. Most assertions need none, so opening a
 * scope only counts, and the memory is made on first use.
 */
public final class Scope {
  private static final int DEPTH = 0;
  private static final int MEMORY_DEPTH = 1;
  private static final int MEASURING = 2;
  private static final int THREAD_ID = 3;

  // Between assertions a thread holds only an array of numbers, which pins no class loader.
  private static final ThreadLocal<long[]> COUNTERS = new ThreadLocal<>();
  private static final ThreadLocal<Memory> MEMORY = new ThreadLocal<>();

  // Spares the look-up, which costs more than a simple assertion. Only the owner uses the counters.
  private static long[] mostRecent = new long[THREAD_ID + 1];

  private Scope() {}

  /** Opens a scope, and returns what {@link #exit} needs. */
  public static long[] enter() {
    long[] counters = mostRecent;
    if (counters[THREAD_ID] != threadId()) {
      counters = lookUpCounters();
    }
    counters[DEPTH]++;
    return counters;
  }

  private static long[] lookUpCounters() {
    long[] counters = COUNTERS.get();
    if (counters == null) {
      counters = new long[THREAD_ID + 1];
      counters[THREAD_ID] = Math.max(0, threadId());
      COUNTERS.set(counters);
    }
    if (counters[THREAD_ID] != 0) {
      mostRecent = counters;
    }
    return counters;
  }

  /** Positive and unique, or -1 for a subclass of {@code Thread}, which could make up its id. */
  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  private static long threadId() {
    Thread thread = Thread.currentThread();
    return thread.getClass() == Thread.class ? thread.getId() : -1;
  }

  /** Closes the innermost scope. */
  public static void exit(long[] counters) {
    if (counters[MEMORY_DEPTH] == counters[DEPTH]--) {
      Memory outer = MEMORY.get().outer;
      counters[MEMORY_DEPTH] = outer == null ? 0 : outer.depth;
      MEMORY.set(outer);
    }
  }

  /** Like {@link #enter}, for an assertion whose reporters want the LRE of a match. */
  public static long[] enterMeasuring() {
    long[] counters = enter();
    counters[MEASURING]++;
    return counters;
  }

  /** Closes what {@link #enterMeasuring} opened. */
  public static void exitMeasuring(long[] counters) {
    counters[MEASURING]--;
    exit(counters);
  }

  /** Whether an assertion is under way on this thread. */
  public static boolean isOpen() {
    long[] counters = COUNTERS.get();
    return counters != null && counters[DEPTH] > 0;
  }

  /** Whether several matchers that are about to read this value need a scope opened for them. */
  public static boolean isNeededFor(@Nullable Object value) {
    return !isOpen()
        && ((value instanceof Iterable<?> && !(value instanceof Collection<?>))
            || value instanceof Iterator<?>
            || value instanceof BaseStream<?, ?>);
  }

  /** Whether the innermost scope spans a verdict and its explanation, unlike {@link #around}. */
  public static boolean isAssertion() {
    Memory memory = memoryIfMade();
    return memory == null ? isOpen() : !memory.spansOneCall;
  }

  /** Runs the code in a scope of its own. */
  public static <T> T around(Supplier<T> code) {
    long[] scope = enter();
    try {
      Objects.requireNonNull(memory()).spansOneCall = true;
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

  /** What {@link #once} has computed for these two objects in this assertion, or else null. */
  public static @Nullable Object recall(Object owner, Object subject) {
    Memory memory = memoryIfMade();
    return memory == null ? null : memory.recall(owner, subject);
  }

  /** Whether to work out the log relative error of numbers that match. */
  public static boolean wantsLre() {
    long[] counters = COUNTERS.get();
    return counters != null && counters[MEASURING] > 0;
  }

  /** Records the log relative error of numbers that matched. */
  public static void passedWithLre(double lre) {
    Memory memory = memory();
    if (memory != null) {
      memory.lowestLre = Math.min(memory.lowestLre, lre);
    }
  }

  /** The lowest LRE that this assertion recorded, or positive infinity if it recorded none. */
  public static double lowestLre() {
    Memory memory = memoryIfMade();
    return memory == null ? Double.POSITIVE_INFINITY : memory.lowestLre;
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
    Memory memory = memoryIfMade();
    return memory == null ? List.of() : List.copyOf(memory.skips);
  }

  /** Marks the verdict as given: from here on iterables are replayed, and read only so far. */
  public static void beginExplaining() {
    Objects.requireNonNull(memory(), "no scope is open").explaining = true;
  }

  /** Whether the verdict is given, and is now being explained. */
  public static boolean isExplaining() {
    Memory memory = memoryIfMade();
    return memory != null && memory.explaining;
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
    long[] counters = COUNTERS.get();
    if (counters[MEMORY_DEPTH] != counters[DEPTH]) {
      MEMORY.set(new Memory(MEMORY.get(), (int) counters[DEPTH]));
      counters[MEMORY_DEPTH] = counters[DEPTH];
    }
    return MEMORY.get();
  }

  private static @Nullable Memory memoryIfMade() {
    long[] counters = COUNTERS.get();
    boolean made =
        counters != null && counters[DEPTH] > 0 && counters[MEMORY_DEPTH] == counters[DEPTH];
    return made ? MEMORY.get() : null;
  }
}
