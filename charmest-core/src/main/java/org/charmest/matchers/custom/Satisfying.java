package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.charmest.ValueCheck;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.explain.judge.UndecidedAssertions;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Runs assertions of any library on a value, and makes their failure its mismatch. */
public final class Satisfying<T extends @Nullable Object> extends BaseMatcher<T> {
  private static final Object NULL = new Object();
  private static final int SHORT_LINES = 4;
  private static final int SHORT_LENGTH = 160;

  /**
   * How the assertions ended. The error is held softly, as an iterable may have a million items
   * that each fail with a stack trace.
   */
  private record Ending(boolean decided, @Nullable SoftReference<Throwable> thrown) {}

  private final ValueCheck<? super T> assertions;
  private final RememberedResult<Ending> endings = new RememberedResult<>(this);

  public Satisfying(ValueCheck<? super T> assertions) {
    this.assertions = requireNonNull(assertions, "assertions");
  }

  @Override
  public boolean matches(@Nullable Object item) {
    Ending ending = endings.compute(item == null ? NULL : item, () -> run(item), () -> false);
    return ending.decided() ? ending.thrown() == null : Answer.undecided(this, item).give();
  }

  private Ending run(@Nullable Object item) {
    int undecidedBefore = UndecidedAssertions.count();
    Throwable thrown = thrownOn(item);
    return thrown == null
        ? new Ending(true, null)
        : new Ending(
            thrown instanceof AssertionError && UndecidedAssertions.count() == undecidedBefore,
            new SoftReference<>(thrown));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A wrong type fails a cast in the lambda.
  private @Nullable Throwable thrownOn(@Nullable Object item) {
    return AssertionState.hiddenFrom(
        () -> {
          try {
            assertions.check((T) item);
            return null;
          } catch (Throwable thrown) {
            if (thrown instanceof InterruptedException) {
              Thread.currentThread().interrupt();
            }
            return thrown;
          }
        });
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    SoftReference<Throwable> kept =
        endings.recall(item == null ? NULL : item, () -> run(item)).thrown();
    Throwable thrown = kept == null ? null : kept.get();
    if (kept != null && thrown == null) {
      thrown = thrownOn(item);
    }
    mismatch.appendText("was ").appendValue(item);
    if (thrown instanceof AssertionError) {
      Facts.of(mismatch).cause(thrown);
      mismatch.appendText(", which failed:" + messageOf(thrown));
    } else if (thrown != null) {
      Mismatches.threw(thrown, mismatch.appendText(", on which the assertions "));
    }
  }

  /** A short message goes on this line. A long one goes below, where its columns stay aligned. */
  private static String messageOf(Throwable error) {
    String message = error.getMessage();
    if (message == null || message.isBlank()) {
      return " " + error.getClass().getName();
    }
    List<String> lines = new ArrayList<>(Arrays.asList(message.split("\\R", -1)));
    lines.removeIf(String::isBlank);
    boolean fits = lines.size() <= SHORT_LINES && message.length() <= SHORT_LENGTH;
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(fits ? " " + line.strip() : System.lineSeparator() + "    " + line);
    }
    return text.toString();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a value that passes the given assertions");
  }
}
