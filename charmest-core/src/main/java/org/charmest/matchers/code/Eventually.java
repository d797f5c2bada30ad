package org.charmest.matchers.code;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.charmest.PolledValue;
import org.charmest.builtin.inspect.CodeProbe;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Mismatches;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** Reads a value again and again, until it matches or the time is up. */
public final class Eventually extends BaseMatcher<PolledValue<?>> implements CodeProbe.RunsCode {
  private static final long FIRST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long LONGEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** One reading of the value, or what the lambda threw in its place. */
  private record Try(long number, @Nullable Object value, @Nullable Throwable thrown) {}

  /** How the polling ended. As a description, it stands for the lambda in a message. */
  private record Polling(Answer answer, Try last) implements SelfDescribing {
    @Override
    public void describeTo(Description description) {
      if (last.thrown() == null) {
        description.appendText("code that gave ").appendValue(last.value());
      } else {
        Mismatches.threw(last.thrown(), description.appendText("code that "));
      }
      description.appendText(" on try " + Counts.of(last.number()));
    }
  }

  private final Duration timeout;
  private final Matcher<?> matcher;
  private final RememberedResult<Polling> pollings = new RememberedResult<>(this);

  public Eventually(Duration timeout, @Nullable Object expected) {
    this.timeout = Arguments.requireNotNegative(timeout, "timeout");
    this.matcher = Arguments.asPartMatcher(expected);
  }

  @Override
  public boolean matches(@Nullable Object item) {
    if (item instanceof CodeProbe probe) {
      probe.markReached();
      return false;
    }
    PolledValue<?> source = sourceOf(item);
    return source == null
        ? Answer.undecided(this, item).give()
        : pollings.compute(requireNonNull(item), () -> poll(source), () -> false).answer().give();
  }

  private static @Nullable PolledValue<?> sourceOf(@Nullable Object item) {
    if (item instanceof Callable<?> callable) {
      return callable::call;
    }
    if (item instanceof Supplier<?> supplier) {
      return supplier::get;
    }
    return item instanceof PolledValue<?> source ? source : null;
  }

  /** The answer is that of {@code anyOf} over the tries. */
  private Polling poll(PolledValue<?> source) {
    long start = System.nanoTime();
    long limit = Waiting.nanos(timeout);
    long pause = FIRST_PAUSE_NANOS;
    Answer any = Answer.ANY_OF_NOTHING;
    for (long number = 1; ; number++) {
      boolean isLast = System.nanoTime() - start >= limit;
      Try next = read(source, number);
      // Only the last try shares this assertion's memory, from which its failure is explained.
      Answer answer = isLast ? judge(next) : AssertionState.hiddenFrom(() -> judge(next));
      if (answer.isSkipped()) {
        // Asked again, so that the reason for the skip reaches this assertion.
        return new Polling(judge(next), next);
      }
      any = answer.isUndecided() && isLast ? answer : any.or(inTry(next, answer));
      if (any.isMatch() || isLast) {
        return new Polling(any, next);
      }
      if (!Waiting.sleep(Math.min(pause, limit - (System.nanoTime() - start)))) {
        return new Polling(Answer.undecided(() -> "the thread was interrupted"), next);
      }
      pause = Math.min(pause * 2, LONGEST_PAUSE_NANOS);
    }
  }

  private static Try read(PolledValue<?> source, long number) {
    return AssertionState.hiddenFrom(
        () -> {
          try {
            return new Try(number, source.get(), null);
          } catch (Throwable thrown) {
            if (thrown instanceof InterruptedException) {
              Thread.currentThread().interrupt();
            }
            return new Try(number, null, thrown);
          }
        });
  }

  private Answer judge(Try next) {
    return next.thrown() == null
        ? Answer.of(matcher, next.value())
        : Answer.undecided(() -> "threw <" + Values.brief(next.thrown()) + ">");
  }

  /** Names an earlier try that was undecided, as the message shows only the last one. */
  private static Answer inTry(Try earlier, Answer answer) {
    if (!answer.isUndecided()) {
      return answer;
    }
    return Answer.undecided(
        () ->
            "try "
                + Counts.of(earlier.number())
                + (earlier.thrown() == null
                    ? " gave " + Values.brief(earlier.value())
                    : " threw " + Values.brief(earlier.thrown())));
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    PolledValue<?> source = sourceOf(item);
    if (source == null) {
      TypedMatcher.describeWrongType(item, mismatch);
      mismatch.appendText(", not a lambda that gives a value");
      return;
    }
    Try last = pollings.recall(requireNonNull(item), () -> poll(source)).last();
    mismatch.appendText("after " + Counts.of(last.number(), "try", "tries") + ", the last ");
    if (last.thrown() == null) {
      mismatch.appendText("value ");
      Mismatches.describeShowingValue(matcher, last.value(), mismatch);
    } else {
      Mismatches.threw(last.thrown(), mismatch);
    }
  }

  @Override
  public void describeTo(Description description) {
    if (!MatcherParts.reveal(this, description)) {
      description
          .appendText("within ")
          .appendValue(timeout)
          .appendText(", ")
          .appendDescriptionOf(matcher);
    }
  }
}
