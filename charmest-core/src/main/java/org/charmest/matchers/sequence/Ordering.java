package org.charmest.matchers.sequence;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** An order for items that may turn out not to fit it. */
final class Ordering implements Comparator<@Nullable Object> {

  /** Two items that the order cannot rank: one is null, or of a wrong type. */
  static final class Incomparable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Incomparable(String message, RuntimeException cause) {
      super(message, cause);
    }

    void describeTo(Description mismatch) {
      mismatch.appendText(requireNonNull(getMessage()));
      Facts.of(mismatch).cause(requireNonNull(getCause()));
    }
  }

  private final Comparator<@Nullable Object> comparator;

  @SuppressWarnings("unchecked") // compare catches what an item of another type causes.
  Ordering(Comparator<?> comparator) {
    this.comparator = (Comparator<@Nullable Object>) requireNonNull(comparator, "order");
  }

  @Override
  public int compare(@Nullable Object left, @Nullable Object right) {
    try {
      return comparator.compare(left, right);
    } catch (ClassCastException | NullPointerException e) {
      throw new Incomparable(
          "could not compare " + Values.brief(left) + " with " + Values.brief(right), e);
    }
  }

  String name() {
    return comparator.equals(Comparator.naturalOrder()) ? "natural order" : "the given order";
  }
}
