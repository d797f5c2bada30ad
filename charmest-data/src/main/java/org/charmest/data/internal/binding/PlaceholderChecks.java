package org.charmest.data.internal.binding;

import java.util.function.BooleanSupplier;
import org.charmest.data.internal.unordered.PairingLimitException;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Asks the placeholders' matchers during one comparison, and gives that comparison's answer. */
public final class PlaceholderChecks {

  private final Placeholders placeholders;
  private @Nullable Answer firstUndecided;
  private boolean undecidedPasses;

  /** Starts a comparison. Throws if a placeholder is not bound. */
  public PlaceholderChecks(Placeholders placeholders) {
    placeholders.requireAllBound();
    this.placeholders = placeholders;
  }

  /** The matcher of a placeholder. */
  public Matcher<?> matcherOf(Placeholder placeholder) {
    return placeholders.of(placeholder);
  }

  /** Whether the placeholder's matcher accepts the value. */
  public boolean accepts(Placeholder placeholder, @Nullable Object value) {
    Answer answer = Answer.of(placeholders.of(placeholder), value);
    if (!answer.isUndecided()) {
      return answer.passes();
    }
    firstUndecided = firstUndecided == null ? answer : firstUndecided;
    return undecidedPasses;
  }

  /**
   * Runs a comparison that calls {@link #accepts}. If it fails, but would pass had every undecided
   * matcher accepted its value, the answer is undecided.
   */
  public Answer decide(BooleanSupplier comparison) {
    try {
      boolean same = comparison.getAsBoolean();
      Answer undecided = firstUndecided;
      if (same || undecided == null) {
        return Answer.of(same);
      }
      undecidedPasses = true;
      return comparison.getAsBoolean() ? undecided : Answer.MISMATCH;
    } catch (PairingLimitException e) {
      return Answer.undecided(() -> String.valueOf(e.getMessage()));
    } finally {
      undecidedPasses = false;
    }
  }
}
