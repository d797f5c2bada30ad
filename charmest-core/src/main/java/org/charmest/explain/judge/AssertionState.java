package org.charmest.explain.judge;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one assertion keeps while it runs. It lives in a thread-local variable because
 * {@code Matcher.matches} has no parameter that could carry it through users' matchers.
 */
public final class AssertionState {

  /** Past this many iterables only the latest is remembered, so a list of them costs little. */
  static final int MAX_REPLAYS = 10_000;

  // A thread holds its state in an array of one, which spares a second look-up to change it. The
  // array is empty between assertions, so that it does not pin this library's class loader.
  private static final ThreadLocal<@Nullable Object[]> CURRENT = new ThreadLocal<>();

  private final @Nullable Object[] holder;
  private final @Nullable Object outer;

  /** False if the state lasts only for one call of a matcher by another library. */
  private final boolean isAssertion;

  private final boolean wantsLre;

  /** An undecided or skipped answer, from the time it is given until it is taken. */
  @Nullable Answer given;

  /** Whether the value reached the matcher in a way that the compiler could not check. */
  boolean typesUnchecked;

  /**
   * Whether the verdict is given. From then on code is not run again, and iterables are replayed.
   */
  boolean explaining;

  /** Whether the explanation missed items that could not be read again. */
  boolean lostItems;

  private @Nullable Memory memory;

  /** What only a few assertions need, and so is made on first use. */
  static final class Memory {
    final Set<String> skipReasons = new LinkedHashSet<>();
    final IdentityHashMap<Object, Map<Object, Object>> resultsByOwner = new IdentityHashMap<>(2);
    final IdentityHashMap<Object, SelfDescribing> standIns = new IdentityHashMap<>(2);
    final IdentityHashMap<Iterable<?>, Replay<?>> replays = new IdentityHashMap<>(2);
    @Nullable Iterable<?> latestReplayed;
    double lowestLre = Double.POSITIVE_INFINITY;
  }

  private AssertionState(@Nullable Object[] holder, boolean isAssertion, boolean wantsLre) {
    this.holder = holder;
    this.outer = holder[0];
    this.isAssertion = isAssertion;
    this.wantsLre = wantsLre;
  }

  /**
   * Makes a new state this thread's current one, until {@link #end} is called.
   *
   * @param wantsLre whether reporters want the log relative error of numbers that match
   */
  public static AssertionState beginAssertion(boolean wantsLre) {
    return begin(true, wantsLre);
  }

  private static AssertionState begin(boolean isAssertion, boolean wantsLre) {
    AssertionState state = new AssertionState(holder(), isAssertion, wantsLre);
    state.holder[0] = state;
    return state;
  }

  /** A state that is no thread's current one. */
  static AssertionState detached() {
    return new AssertionState(new Object[1], false, false);
  }

  /** Puts back the state that was current before this one. */
  public void end() {
    holder[0] = outer;
  }

  /** This thread's state, or null if no matcher is being asked. */
  public static @Nullable AssertionState current() {
    return (AssertionState) holder()[0];
  }

  private static @Nullable Object[] holder() {
    @Nullable Object[] holder = CURRENT.get();
    return holder != null ? holder : newHolder();
  }

  private static @Nullable Object[] newHolder() {
    @Nullable Object[] holder = new Object[1];
    CURRENT.set(holder);
    return holder;
  }

  /**
   * Runs the step in the current state or, where there is none, in one that lasts for this call.
   */
  public static <T extends @Nullable Object> T within(Function<AssertionState, T> step) {
    AssertionState state = current();
    if (state != null) {
      return step.apply(state);
    }
    state = begin(false, false);
    try {
      return step.apply(state);
    } finally {
      state.end();
    }
  }

  /** Runs code under test, whose own use of matchers has nothing to do with this assertion. */
  public static <T extends @Nullable Object> T hiddenFrom(Supplier<T> codeUnderTest) {
    @Nullable Object[] holder = holder();
    Object hidden = holder[0];
    holder[0] = null;
    try {
      return codeUnderTest.get();
    } finally {
      holder[0] = hidden;
    }
  }

  /** Whether to work out the log relative error of numbers that match. */
  public static boolean wantsLre() {
    AssertionState state = current();
    return state != null && state.wantsLre;
  }

  /** Records the log relative error of numbers that matched. */
  public static void passedWithLre(double lre) {
    AssertionState state = current();
    if (state != null) {
      state.memory().lowestLre = Math.min(state.lowestLre(), lre);
    }
  }

  /** The lowest LRE that was recorded, or positive infinity if none was. */
  public double lowestLre() {
    return memory == null ? Double.POSITIVE_INFINITY : memory.lowestLre;
  }

  /** The reasons of the checks that were not made. */
  public Set<String> skipReasons() {
    return memory == null ? Collections.emptySet() : memory.skipReasons;
  }

  /** Whether an undecided or skipped answer was given and is not yet taken. */
  boolean holdsAnswer() {
    return given != null;
  }

  /** Marks the verdict as given. */
  public void beginExplaining() {
    explaining = true;
  }

  /** Whether the explanation missed items that could not be read again. */
  public boolean lostItems() {
    return lostItems;
  }

  /** Whether the state spans both a verdict and its explanation. */
  public boolean isAssertion() {
    return isAssertion;
  }

  /** What a message shows in place of code or a stream, whose own text tells nothing. */
  public @Nullable SelfDescribing standInFor(@Nullable Object value) {
    return memory == null ? null : memory.standIns.get(value);
  }

  /** Computes a result once for these two objects. An owner always stores results of one type. */
  @SuppressWarnings("unchecked")
  public <T> T once(Object owner, Object subject, Supplier<T> computation) {
    Map<Object, Object> results =
        memory().resultsByOwner.computeIfAbsent(owner, key -> new IdentityHashMap<>(2));
    if (!results.containsKey(subject)) {
      results.put(subject, computation.get());
    }
    return (T) requireNonNull(results.get(subject));
  }

  @SuppressWarnings("unchecked") // A replay is stored under the iterable that it reads.
  <T extends @Nullable Object> Replay<T> replayOf(Iterable<T> source) {
    Memory known = memory();
    Replay<T> replay = (Replay<T>) known.replays.get(source);
    if (replay == null) {
      if (known.replays.size() > MAX_REPLAYS) {
        known.replays.remove(known.latestReplayed);
      }
      replay = new Replay<>(source, this);
      known.replays.put(source, replay);
      known.latestReplayed = source;
    }
    return replay;
  }

  Memory memory() {
    if (memory == null) {
      memory = new Memory();
    }
    return memory;
  }
}
