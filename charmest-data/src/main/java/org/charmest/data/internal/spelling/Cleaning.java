package org.charmest.data.internal.spelling;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.charmest.data.internal.value.CellValues;

/** What is done to a cell's text before a {@link Spelling} reads it. */
public enum Cleaning {
  /** Nothing. */
  NONE,
  /** Spaces of any kind at its ends go, and full-width digits become plain ones. */
  PLAIN,
  /** A currency sign goes too. Only for a declared column, as it makes $5 equal €5. */
  CURRENCY,
  /** A spreadsheet's serial number becomes its date. Only for a declared column. */
  SERIAL_DATES;

  private static final Pattern CURRENCY_SIGN =
      Pattern.compile("(?<=^[-+(\u2212]?)\\p{Sc}\\h?|\\h?\\p{Sc}(?=\\)?$)");

  /** Five digits span 1927 to 2173, and keep a year or 20240115 from being taken for a serial. */
  private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}([.,]\\d{1,20})?");

  private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final int SECONDS_A_DAY = 86_400;
  private static final int FULL_WIDTH_OFFSET = '０' - '0';

  /** The text to read. */
  public String apply(String text) {
    return switch (this) {
      case NONE -> text;
      case PLAIN -> plain(text);
      case CURRENCY -> withoutCurrency(plain(text));
      case SERIAL_DATES -> withoutSerial(plain(text));
    };
  }

  private static String plain(String text) {
    if (text.isEmpty() || (isPlain(text.charAt(0)) && isPlain(text.charAt(text.length() - 1)))) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '＋' && c <= '：') {
        plain.setCharAt(i, (char) (c - FULL_WIDTH_OFFSET));
      } else if (Character.isSpaceChar(c)) {
        plain.setCharAt(i, ' ');
      }
    }
    return plain.toString().strip();
  }

  private static boolean isPlain(char c) {
    return c > ' ' && c <= '~';
  }

  private static String withoutCurrency(String text) {
    String amount = CURRENCY_SIGN.matcher(text).replaceFirst("");
    return amount.isEmpty() ? text : amount;
  }

  private static String withoutSerial(String text) {
    if (!SERIAL.matcher(text).matches()) {
      return text;
    }
    double days = Double.parseDouble(text.replace(',', '.'));
    LocalDateTime moment = SERIAL_ZERO.plusSeconds(Math.round(days * SECONDS_A_DAY));
    return String.valueOf(CellValues.comparable(moment));
  }
}
