package org.hamcrest.comparator;

import java.util.Comparator;
import org.charmest.builtin.search.Stateless;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Matches a value whose comparison with another has a sign within a range. */
final class ComparatorMatcher<T extends @Nullable Object> extends BaseMatcher<T>
    implements Stateless {
  /** Outside every range of signs. */
  private static final int NOT_COMPARABLE = 2;

  private final @Nullable Comparator<T> comparator;
  private final T expected;
  private final int lowestSign;
  private final int highestSign;

  /** A null comparator stands for the natural order. */
  ComparatorMatcher(
      @Nullable Comparator<T> comparator, T expected, int lowestSign, int highestSign) {
    this.comparator = comparator;
    this.expected = expected;
    this.lowestSign = lowestSign;
    this.highestSign = highestSign;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    if (actual == null) {
      return false;
    }
    int sign = signOf(actual);
    return sign == NOT_COMPARABLE
        ? Untyped.refuse(this, actual)
        : lowestSign <= sign && sign <= highestSign;
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description mismatch) {
    if (actual == null) {
      super.describeMismatch(null, mismatch);
      return;
    }
    int sign = signOf(actual);
    if (sign == NOT_COMPARABLE) {
      String other = expected == null ? "null" : "a " + expected.getClass().getName();
      mismatch
          .appendText("was a " + actual.getClass().getName() + " (")
          .appendValue(actual)
          .appendText("), which cannot be compared with " + other);
      return;
    }
    mismatch.appendValue(actual).appendText(" was ").appendText(wordsFor(sign));
    describeOperand(mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a value ").appendText(wordsFor(lowestSign));
    if (lowestSign != highestSign) {
      description.appendText(" or ").appendText(wordsFor(highestSign));
    }
    describeOperand(description);
  }

  private void describeOperand(Description description) {
    description.appendText(" ").appendValue(expected);
    if (comparator != null) {
      description.appendText(" when compared by ").appendValue(comparator);
    }
  }

  @SuppressWarnings("unchecked")
  private int signOf(Object actual) {
    try {
      return Integer.signum(
          comparator == null
              ? ((Comparable<T>) actual).compareTo(expected)
              : comparator.compare((T) actual, expected));
    } catch (ClassCastException wrongType) {
      return NOT_COMPARABLE;
    } catch (NullPointerException failure) {
      // Most orderings have no place for null. With any other bound, the ordering is at fault.
      if (expected == null) {
        return NOT_COMPARABLE;
      }
      throw failure;
    }
  }

  private static String wordsFor(int sign) {
    return switch (sign) {
      case -1 -> "less than";
      case 0 -> "equal to";
      default -> "greater than";
    };
  }
}
