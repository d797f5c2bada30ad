package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The class in which a user's matcher gets a number that was read from text: the one that Java's
 * literal would have, as long as it keeps every digit.
 */
public enum NumberClass {
  INTEGER(Integer.class),
  LONG(Long.class),
  DOUBLE(Double.class),
  BIG_DECIMAL(BigDecimal.class);

  private static final int DIGITS_IN_A_DOUBLE = 15;
  private static final int DIGITS_IN_A_LONG = 19;

  private final Class<? extends Number> type;

  NumberClass(Class<? extends Number> type) {
    this.type = type;
  }

  /** The constant for this class, if there is one. */
  public static @Nullable NumberClass named(Class<?> type) {
    return Arrays.stream(values()).filter(each -> each.type == type).findFirst().orElse(null);
  }

  /** The first class that holds the number, which is a decimal or a double that is not finite. */
  public static NumberClass of(Number number) {
    if (!(number instanceof BigDecimal decimal)) {
      return DOUBLE;
    }
    int bits = decimal.scale() == 0 ? decimal.unscaledValue().bitLength() : Long.SIZE;
    if (bits < Long.SIZE) {
      return bits < Integer.SIZE ? INTEGER : LONG;
    }
    return decimal.scale() != 0 && fitsDouble(decimal) ? DOUBLE : BIG_DECIMAL;
  }

  /** The first class that holds all the numbers. */
  public static NumberClass ofAll(Iterator<Number> numbers) {
    NumberClass widest = INTEGER;
    boolean longsFitDouble = true;
    while (numbers.hasNext()) {
      Number number = numbers.next();
      NumberClass own = of(number);
      longsFitDouble &= own != LONG || fitsDouble((BigDecimal) number);
      widest = own.compareTo(widest) > 0 ? own : widest;
    }
    return widest == DOUBLE && !longsFitDouble ? BIG_DECIMAL : widest;
  }

  /** Whether {@link #convert} keeps the value. */
  public boolean holds(BigDecimal decimal) {
    if (this == DOUBLE || this == BIG_DECIMAL) {
      return this == BIG_DECIMAL || fitsDouble(decimal);
    }
    // Converting a huge or tiny number would first write out all its zeros.
    BigDecimal shortest = decimal.stripTrailingZeros();
    return shortest.scale() <= 0
        && (long) shortest.precision() - shortest.scale() <= DIGITS_IN_A_LONG
        && BigDecimal.valueOf(convert(shortest).longValue()).compareTo(shortest) == 0;
  }

  private static boolean fitsDouble(BigDecimal decimal) {
    if (decimal.precision() <= DIGITS_IN_A_DOUBLE && Math.abs(decimal.scale()) < 100) {
      return true;
    }
    double nearest = decimal.doubleValue();
    return Double.isFinite(nearest) && Decimals.decimalOf(nearest).compareTo(decimal) == 0;
  }

  /** The number in this class. NaN and the infinities stay doubles. */
  public Number convert(Number number) {
    return switch (this) {
      case INTEGER -> Integer.valueOf(number.intValue());
      case LONG -> Long.valueOf(number.longValue());
      case DOUBLE -> Double.valueOf(number.doubleValue());
      case BIG_DECIMAL -> number;
    };
  }
}
