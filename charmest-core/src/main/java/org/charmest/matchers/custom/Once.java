package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.charmest.internal.scope.Scope;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/**
 * Holds a result that must not be computed twice, such as a run of the code under test.
 *
 * <p>Our own assertions remember it in their scope. Another library calls {@code matches} and then
 * {@code describeMismatch} with no scope, so for those the matcher keeps its latest result here.
 */
public final class Once<R> {

  private record Latest<R>(Object subject, R result) {}

  private final Object owner;
  private volatile @Nullable Latest<R> latest;

  /** For a result that all matchers share, and that a failure shows in place of its subject. */
  public static <R extends SelfDescribing> Once<R> shownForItsSubject() {
    return new Once<>(SelfDescribing.class);
  }

  /** Matchers with the same owner share their results within an assertion. */
  public Once(Object owner) {
    this.owner = owner;
  }

  /**
   * The result for this assertion. Outside one it is computed anew, as the caller may be polling.
   */
  public R compute(Object subject, Supplier<R> computation) {
    return Scope.isExplaining() ? recall(subject, computation) : keep(subject, computation);
  }

  /** Like {@link #compute}, but outside an assertion the latest result for the subject stands. */
  public R recall(Object subject, Supplier<R> computation) {
    Latest<R> known = latest;
    boolean usable = known != null && known.subject() == subject && !Scope.isAssertion();
    return keep(subject, usable ? requireNonNull(known)::result : computation);
  }

  private R keep(Object subject, Supplier<R> computation) {
    R result = Scope.once(owner, subject, computation);
    latest = Scope.isAssertion() ? null : new Latest<>(subject, result);
    return result;
  }
}
