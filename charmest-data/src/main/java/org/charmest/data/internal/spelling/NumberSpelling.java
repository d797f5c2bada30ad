package org.charmest.data.internal.spelling;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.charmest.data.internal.value.Decimals;
import org.jspecify.annotations.Nullable;

/** A way to write numbers, named after its decimal mark. */
public enum NumberSpelling implements Spelling {
  /** {@code 1,234.5}. */
  POINT('.', ','),
  /** {@code 1.234,5}. */
  COMMA(',', '.');

  private static final int MAX_EXPONENT_DIGITS = 4;
  private static final Pattern NOT_DIGITS = Pattern.compile("\\D");
  private static final int SHORTEST_PHONE_NUMBER = 7;
  private static final String OTHER_GROUP_MARKS = " \u00A0\u202F\u2009'\u2019";

  private final char decimalMark;
  private final char groupMark;

  NumberSpelling(char decimalMark, char groupMark) {
    this.decimalMark = decimalMark;
    this.groupMark = groupMark;
  }

  /**
   * Reads a {@code BigDecimal}, or a {@code Double} that is not finite. Text whose spelling a
   * number would lose, such as {@code 0150} or {@code +4930123456}, is not a number.
   */
  @Override
  public @Nullable Number read(String text) {
    if (text.isEmpty() || text.length() > Decimals.MAX_LENGTH) {
      return null;
    }
    char last = text.charAt(text.length() - 1);
    return last == ')' || last == '-' ? readDebit(text) : readSigned(text);
  }

  @Override
  public boolean isContested(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  /** Accountants write (12.50) or 12.50-. Without decimals, (1) is more often a footnote. */
  private @Nullable BigDecimal readDebit(String text) {
    int start = text.endsWith(")") ? 1 : 0;
    boolean shaped =
        text.indexOf(decimalMark) > 0
            && (start == 0 || text.startsWith("("))
            && TextCursor.isDigit(text.charAt(start));
    return shaped
            && readSigned(text.substring(start, text.length() - 1)) instanceof BigDecimal amount
        ? amount.negate()
        : null;
  }

  private @Nullable Number readSigned(String text) {
    char first = text.charAt(0);
    boolean negative = first == '-' || first == '\u2212';
    int start = negative || first == '+' ? 1 : 0;
    int wholeEnd = endOfWholePart(text, start);
    boolean hasMark = wholeEnd < text.length() && text.charAt(wholeEnd) == decimalMark;
    int end = hasMark ? endOfDigits(text, wholeEnd + 1) : wholeEnd;
    if (end == start) {
      return notFinite(text.substring(start), negative);
    }
    boolean leadingZero = text.charAt(start) == '0' && wholeEnd - start > 1;
    boolean phoneNumber = first == '+' && !hasMark && end - start >= SHORTEST_PHONE_NUMBER;
    if (leadingZero || phoneNumber || (hasMark && end == wholeEnd + 1)) {
      return null;
    }
    BigDecimal magnitude = digitsOf(text, start, end, hasMark ? end - wholeEnd - 1 : 0);
    BigDecimal value = negative ? magnitude.negate() : magnitude;
    return end == text.length() ? value : withExponent(value, text, end);
  }

  /** Passes over digits, and over groups of three that one kind of mark sets apart. */
  private int endOfWholePart(String text, int start) {
    int end = endOfDigits(text, start);
    if (end == start || end - start > 3 || end == text.length()) {
      return end;
    }
    char mark = text.charAt(end);
    if (mark == groupMark || (mark != decimalMark && OTHER_GROUP_MARKS.indexOf(mark) >= 0)) {
      while (end < text.length()
          && text.charAt(end) == mark
          && endOfDigits(text, end + 1) == end + 4) {
        end += 4;
      }
    }
    return end;
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && TextCursor.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static BigDecimal digitsOf(String text, int start, int end, int scale) {

    long unscaled = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (TextCursor.isDigit(c)) {
        if (unscaled > (Long.MAX_VALUE - 9) / 10) {
          String digits = NOT_DIGITS.matcher(text.substring(start, end)).replaceAll("");
          return new BigDecimal(digits).scaleByPowerOfTen(-scale);
        }
        unscaled = unscaled * 10 + (c - '0');
      }
    }
    return BigDecimal.valueOf(unscaled, scale);
  }

  private static @Nullable BigDecimal withExponent(BigDecimal mantissa, String text, int at) {
    if (text.charAt(at) != 'e' && text.charAt(at) != 'E') {
      return null;
    }
    int digits = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
    int end = endOfDigits(text, digits);
    if (end != text.length() || end == digits || end - digits > MAX_EXPONENT_DIGITS) {
      return null;
    }
    int exponent = Integer.parseInt(text, at + 1, end, 10);
    // 0e12 and 0e34 are two codes, not zero twice. BigDecimal does write a zero as 0E-8.
    boolean code = mantissa.signum() == 0 && exponent > 0;
    return code ? null : mantissa.scaleByPowerOfTen(exponent);
  }

  private static @Nullable Double notFinite(String word, boolean negative) {
    return switch (word) {
      case "NaN", "nan" -> negative ? null : Double.valueOf(Double.NaN);
      case "Infinity", "Inf", "inf" ->
          negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      default -> null;
    };
  }
}
