package org.charmest.explain.judge;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/**
 * A result that must not be computed twice, such as a run of the code under test.
 *
 * <p>Our assertions keep it in their {@link AssertionState}. Another library calls {@code matches}
 * and then {@code describeMismatch} with no such state, so the latest result is also kept here.
 */
public final class RememberedResult<R> {

  private static final class Entry<R> {
    final Set<Object> readers = Collections.newSetFromMap(new IdentityHashMap<>(2));
    @Nullable R result;
  }

  private record Latest<R>(Object subject, R result) {}

  private final Object owner;
  private volatile @Nullable Latest<R> latest;

  /** Matchers with the same owner share their results within an assertion. */
  public RememberedResult(Object owner) {
    this.owner = owner;
  }

  /**
   * The result for a verdict. A matcher that comes back for it is being polled, so it gets a new
   * one, unless {@code comesBackAnyway} says that it stands twice in one combination.
   */
  public R compute(Object subject, Supplier<R> computation, BooleanSupplier comesBackAnyway) {
    return AssertionState.within(
        state -> {
          if (state.explaining) {
            return recall(subject, computation);
          }
          Entry<R> entry = state.once(owner, subject, Entry::new);
          if (entry.readers.contains(this) && !comesBackAnyway.getAsBoolean()) {
            entry.readers.clear();
            entry.result = null;
          }
          entry.readers.add(this);
          return keep(state, subject, computation);
        });
  }

  /** The result that the verdict was based on, which is computed only if there is none. */
  public R recall(Object subject, Supplier<R> computation) {
    return AssertionState.within(
        state -> {
          Latest<R> known = latest;
          boolean usable = known != null && known.subject() == subject && !state.isAssertion();
          return keep(state, subject, usable ? requireNonNull(known)::result : computation);
        });
  }

  private R keep(AssertionState state, Object subject, Supplier<R> computation) {
    Entry<R> entry = state.once(owner, subject, Entry::new);
    R result = entry.result == null ? computation.get() : entry.result;
    entry.result = result;
    if (result instanceof SelfDescribing standIn) {
      state.memory().standIns.put(subject, standIn);
    }
    latest = state.isAssertion() ? null : new Latest<>(subject, result);
    return result;
  }
}
