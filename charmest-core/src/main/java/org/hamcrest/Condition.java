package org.hamcrest;

import org.charmest.builtin.inspect.MatcherArguments;
import org.jspecify.annotations.Nullable;

/**
 * A chain of steps towards a value to match, any of which may fail and write why.
 *
 * @param <T> the type of the value reached so far
 */
public abstract class Condition<T extends @Nullable Object> {
  /** The end of a chain in which a step failed. */
  @SuppressWarnings("ClassInitializationDeadlock") // Only this class can reach the subclass.
  public static final NotMatched<Object> NOT_MATCHED = new NotMatched<>();

  /**
   * One step of a chain.
   *
   * @param <I> what it starts from
   * @param <O> what it reaches
   */
  @FunctionalInterface
  public interface Step<I extends @Nullable Object, O extends @Nullable Object> {
    /** Takes the step, or writes why it cannot. */
    Condition<O> apply(I value, Description mismatch);
  }

  private Condition() {}

  /** Matches the value reached; if it fails, writes the message and the mismatch. */
  public abstract boolean matching(Matcher<T> match, String message);

  /** Takes a further step, unless one has failed. */
  public abstract <U extends @Nullable Object> Condition<U> and(Step<? super T, U> mapping);

  /** Matches the value reached; if it fails, writes the mismatch. */
  public final boolean matching(Matcher<T> match) {
    return matching(match, "");
  }

  /** The same as {@link #and}. */
  public final <U extends @Nullable Object> Condition<U> then(Step<? super T, U> mapping) {
    return and(mapping);
  }

  /** The result of a step that failed. */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> Condition<T> notMatched() {
    return (Condition<T>) NOT_MATCHED;
  }

  /** The result of a step that reached a value. */
  public static <T extends @Nullable Object> Condition<T> matched(
      T theValue, Description mismatch) {
    return new Matched<>(theValue, mismatch);
  }

  private static final class Matched<T extends @Nullable Object> extends Condition<T> {
    private final T value;
    private final Description mismatch;

    private Matched(T value, Description mismatch) {
      this.value = value;
      this.mismatch = mismatch;
    }

    @Override
    public boolean matching(Matcher<T> match, String message) {
      Matcher<T> matcher = MatcherArguments.orNullValue(match);
      boolean matched = matcher.matches(value);
      if (!matched && MatcherArguments.wantText(mismatch)) {
        matcher.describeMismatch(value, mismatch.appendText(message));
      }
      return matched;
    }

    @Override
    public <U extends @Nullable Object> Condition<U> and(Step<? super T, U> next) {
      return next.apply(value, mismatch);
    }
  }

  private static final class NotMatched<T extends @Nullable Object> extends Condition<T> {
    @Override
    public boolean matching(Matcher<T> match, String message) {
      return false;
    }

    @Override
    public <U extends @Nullable Object> Condition<U> and(Step<? super T, U> mapping) {
      return notMatched();
    }
  }
}
