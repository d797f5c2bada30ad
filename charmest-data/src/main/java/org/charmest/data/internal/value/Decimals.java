package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Converts between Java's numbers and the decimals that they are compared as. */
public final class Decimals {

  /** The longest number, in characters: arithmetic on longer ones takes quadratic time. */
  public static final int MAX_LENGTH = 1_000;

  private static final int MOST_PLAIN_ZEROS = 20;

  /** As XML Schema writes numbers: perhaps with leading zeros, never with thousands separators. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  private Decimals() {}

  /**
   * The number as a {@code BigDecimal}, or as a {@code Double} if it is not finite. A number of an
   * unknown class is left alone, as converting it might round it.
   */
  public static Number exact(Number number) {
    if (number instanceof Double || number instanceof Float) {
      if (!Double.isFinite(number.doubleValue())) {
        return number.doubleValue();
      }
      return number instanceof Float single
          ? new BigDecimal(NumberOutput.toString(single.floatValue(), true))
          : decimalOf(number.doubleValue());
    }
    if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    boolean fitsLong =
        number instanceof Integer
            || number instanceof Long
            || number instanceof Short
            || number instanceof Byte
            || number instanceof AtomicInteger
            || number instanceof AtomicLong;
    return fitsLong ? BigDecimal.valueOf(number.longValue()) : number;
  }

  /** The {@code BigDecimal} that a text spells in XML Schema's way, or else the value itself. */
  public static @Nullable Object parsePlain(@Nullable Object value) {
    String digits = value instanceof String text ? text.strip() : "";
    return digits.length() <= MAX_LENGTH && PLAIN_NUMBER.matcher(digits).matches()
        ? new BigDecimal(digits)
        : value;
  }

  /** The shortest decimal that names the double. Java 17's own {@code toString} can be longer. */
  public static BigDecimal decimalOf(double value) {
    return new BigDecimal(NumberOutput.toString(value, true));
  }

  /** Prints without an exponent, unless that takes a long run of zeros. */
  public static String print(BigDecimal value) {
    boolean isShort =
        value.scale() >= -MOST_PLAIN_ZEROS && value.scale() - value.precision() <= MOST_PLAIN_ZEROS;
    return isShort ? value.toPlainString() : value.toString();
  }
}
