package org.charmest.matchers.number;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;

/** Compares numbers by exact value, whatever their classes. */
public final class NumericallyEqual extends TypedMatcher<Number> {

  private final Number expected;

  public NumericallyEqual(Number expected) {
    super(Number.class);
    this.expected = requireNonNull(expected, "expected");
  }

  @Override
  protected boolean nullIsMismatch() {
    return true;
  }

  @Override
  protected boolean matchesSafely(Number item) {
    return Numbers.reported(Numbers.compare(item, expected) == 0, item, expected);
  }

  @Override
  protected void describeMismatchSafely(Number item, Description mismatch) {
    mismatch.appendText("was ").appendValue(item);
    Numbers.describeLre(Numbers.logRelativeError(item, expected), mismatch);
    if (item.toString().equals(expected.toString())
        || item.doubleValue() == expected.doubleValue()) {
      Facts.of(mismatch)
          .add(
              new Fact.Group(
                  "exact values", List.of(new Fact.Difference(exactly(expected), exactly(item)))));
    }
  }

  private static String exactly(Number number) {
    BigDecimal exact = Numbers.exact(number);
    return (exact == null ? number : exact).toString();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("a number equal to ").appendValue(expected);
  }
}
