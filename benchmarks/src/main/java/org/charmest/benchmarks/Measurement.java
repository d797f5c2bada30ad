package org.charmest.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;

/** The time that one operation took, and the bytes it allocated. */
public record Measurement(double nanos, double bytes) {

  /** The measurement with the middle time, which a burst of noise does not move. */
  public static Measurement median(List<Measurement> samples) {
    return samples.stream()
        .sorted(Comparator.comparingDouble(Measurement::nanos))
        .toList()
        .get(samples.size() / 2);
  }

  /** The quicker of two. Other work on a machine only ever adds time. */
  public static Measurement quicker(Measurement one, Measurement other) {
    return one.nanos <= other.nanos ? one : other;
  }

  /** A ratio as a table shows it, such as "12.3×". */
  public static String times(double ratio) {
    return threeDigits(ratio) + "×";
  }

  /** The time with its unit, such as "1.25 µs". */
  public String time() {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  /** The allocation with its unit, such as "4.8 MB". */
  public String allocation() {
    return scaled(Math.rint(bytes), "B", "kB", "MB", "GB");
  }

  private static String scaled(double amount, String... units) {
    int unit = 0;
    double rest = amount;
    while (rest >= 999.5 && unit < units.length - 1) {
      rest /= 1000;
      unit++;
    }
    return threeDigits(rest) + " " + units[unit];
  }

  private static String threeDigits(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }
}
