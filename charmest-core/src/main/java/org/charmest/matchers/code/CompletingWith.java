package org.charmest.matchers.code;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** A future by the result that it gives in time. One that fails has no result to judge. */
public final class CompletingWith<T> extends TypedMatcher<Future<? extends T>> {
  /** The future's result, or what {@code get} threw. */
  private record Ending(@Nullable Object value, @Nullable Exception thrown) {}

  private final Duration timeout;
  private final Matcher<?> matcher;
  private final RememberedResult<Ending> endings = new RememberedResult<>(this);

  public CompletingWith(Duration timeout, @Nullable Object expected) {
    super(Future.class);
    this.timeout = Arguments.requireNotNegative(timeout, "timeout");
    this.matcher = Arguments.asPartMatcher(expected);
  }

  @Override
  protected boolean matchesSafely(Future<? extends T> future) {
    Ending ending = endings.compute(future, () -> await(future), () -> false);
    if (ending.thrown() == null) {
      return matcher.matches(ending.value());
    }
    return !(ending.thrown() instanceof TimeoutException) && cannotJudge(future);
  }

  private Ending await(Future<?> future) {
    // A ForkJoinTask may run its code on the thread that waits for it.
    return AssertionState.hiddenFrom(
        () -> {
          try {
            return new Ending(future.get(Waiting.nanos(timeout), TimeUnit.NANOSECONDS), null);
          } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return new Ending(null, interrupted);
          } catch (ExecutionException | CancellationException | TimeoutException failure) {
            return new Ending(null, failure);
          }
        });
  }

  @Override
  protected void describeMismatchSafely(Future<? extends T> future, Description mismatch) {
    Ending ending = endings.recall(future, () -> await(future));
    Exception thrown = ending.thrown();
    if (thrown == null) {
      Mismatches.describeShowingValue(matcher, ending.value(), mismatch.appendText("its result "));
    } else if (thrown instanceof TimeoutException) {
      mismatch.appendText("had not completed after ").appendValue(timeout);
    } else if (thrown instanceof CancellationException) {
      mismatch.appendText("was cancelled");
    } else if (thrown instanceof InterruptedException) {
      mismatch.appendText("the thread that waited for it was interrupted");
    } else {
      Throwable cause = thrown.getCause();
      Mismatches.threw(cause == null ? thrown : cause, mismatch.appendText("its task "));
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("a future that completes within ")
        .appendValue(timeout)
        .appendText(" with ")
        .appendDescriptionOf(matcher);
  }
}
