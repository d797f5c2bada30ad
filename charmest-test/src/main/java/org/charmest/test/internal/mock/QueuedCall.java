package org.charmest.test.internal.mock;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.charmest.internal.print.Counts;
import org.charmest.test.ExpectedCall;
import org.charmest.test.Expression;
import org.charmest.test.internal.run.Matching;
import org.charmest.test.internal.source.CallSite;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** A call that a mock expects. Its counts are guarded by the lock of its mock. */
final class QueuedCall implements ExpectedCall {
  private final Object lock;
  private final MockedMethod signature;
  private final List<Matcher<?>> matchers;
  private final CallSite place = CallSite.ofCaller();
  private long wanted = 1;
  private long made;
  private long wrong;
  private boolean abandoned;
  private volatile @Nullable Expression<?> answer;

  QueuedCall(Object lock, MockedMethod signature, List<Matcher<?>> matchers) {
    this.lock = lock;
    this.signature = signature;
    this.matchers = matchers;
  }

  @Override
  @SuppressWarnings("NullAway") // It does not see that the type argument is nullable.
  public ExpectedCall returning(@Nullable Object value) {
    Object result = signature.asResult(value);
    answer = () -> result;
    return this;
  }

  @Override
  public ExpectedCall throwing(Throwable thrown) {
    signature.requireThrowable(Objects.requireNonNull(thrown, "thrown"));
    answer =
        () -> {
          throw thrown;
        };
    return this;
  }

  @Override
  public ExpectedCall times(int count) {
    synchronized (lock) {
      if (count < made) {
        throw new IllegalArgumentException(
            "the count must be at least " + made + ", but is " + count);
      }
      wanted = count;
    }
    return this;
  }

  List<Matcher<?>> matchers() {
    return matchers;
  }

  CallSite place() {
    return place;
  }

  @Nullable Expression<?> answer() {
    return answer;
  }

  /** How many more calls it waits for. */
  long remaining() {
    return abandoned ? 0 : wanted - made;
  }

  void take() {
    made++;
  }

  /** Notes that a call which it took did not match. */
  void markWrong() {
    synchronized (lock) {
      wrong++;
    }
  }

  /** Stops waiting, as the missing calls have been reported. */
  void abandon() {
    abandoned = true;
  }

  /** Such as {@code opened("class.csv")}. */
  String call() {
    return matchers.stream()
        .map(Matching::describe)
        .collect(Collectors.joining(", ", signature.method().getName() + "(", ")"));
  }

  /** Such as {@code , set at BusTest.java:12, had 0 of 1 call}. */
  String progress() {
    String had = ", had " + Counts.of(made) + " of " + Counts.of(wanted, "call");
    return ", set at " + place + had + (wrong == 0 ? "" : ", " + Counts.of(wrong) + " wrong");
  }
}
