package org.charmest.data.internal.binding;

import java.math.BigDecimal;
import org.charmest.data.internal.value.Decimals;
import org.charmest.data.internal.value.Wording;

/**
 * A number that can be ordered against one of any class. With it, {@code greaterThan(0)} can judge
 * 59.5, and {@code not(lessThan(0))} does not pass on -0.5 for being unable to.
 */
@SuppressWarnings("ComparableType") // Being comparable to other classes is the purpose.
final class OrderedNumber extends Number implements Comparable<Number> {
  private static final long serialVersionUID = 1;

  /** A decimal, or an infinite double. */
  private final Number value;

  OrderedNumber(Number value) {
    this.value = value;
  }

  @Override
  public int compareTo(Number other) {
    Number exact = Decimals.exact(other instanceof OrderedNumber ordered ? ordered.value : other);
    return value instanceof BigDecimal one && exact instanceof BigDecimal decimal
        ? one.compareTo(decimal)
        : Double.compare(finiteAsZero(value), finiteAsZero(exact));
  }

  private static double finiteAsZero(Number number) {
    return number instanceof BigDecimal ? 0 : number.doubleValue();
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public long longValue() {
    // A huge or tiny decimal would first write out all its zeros.
    double size = Math.abs(doubleValue());
    return size >= 1 && size < Long.MAX_VALUE ? value.longValue() : (long) doubleValue();
  }

  @Override
  public float floatValue() {
    return value.floatValue();
  }

  @Override
  public double doubleValue() {
    return value.doubleValue();
  }

  @Override
  public String toString() {
    return Wording.print(value);
  }
}
