package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How far apart two numbers or two times may lie. Numbers are compared exactly and in decimal, so
 * 0.4 is within 0.1 of 0.3. A number passes if either of its bounds allows it.
 *
 * @param relative a share of the expected number
 */
public record Tolerance(
    @Nullable BigDecimal absolute, @Nullable BigDecimal relative, @Nullable Duration time) {

  /** Allows no difference. */
  public static final Tolerance NONE = new Tolerance(null, null, null);

  /** The values that a tolerance can apply to. Two values of different kinds are never near. */
  public enum Kind {
    NUMBER,
    INSTANT,
    LOCAL_DATE_TIME,
    TIME_OF_DAY
  }

  // An exact difference of 1e999999999 and 1 would not fit in memory. Rounded away from zero to
  // more digits than the bound has, it lies on the same side of the bound as the exact one.
  private static final MathContext OUTWARDS = new MathContext(20, RoundingMode.UP);

  /** This tolerance with another absolute bound. */
  public Tolerance withAbsolute(double bound) {
    return new Tolerance(checked(bound), relative, time);
  }

  /** This tolerance with another relative bound. */
  public Tolerance withRelative(double bound) {
    return new Tolerance(absolute, checked(bound), time);
  }

  /** This tolerance with another bound for times. */
  public Tolerance withTime(Duration bound) {
    if (bound.isNegative()) {
      throw new IllegalArgumentException("a tolerance must not be negative: " + bound);
    }
    return new Tolerance(absolute, relative, bound);
  }

  private static BigDecimal checked(double bound) {
    if (!Double.isFinite(bound) || bound < 0) {
      throw new IllegalArgumentException("a tolerance must be finite and not negative: " + bound);
    }
    return Decimals.decimalOf(bound);
  }

  /** Takes the bounds for numbers, or for times, from the fallback if this one has none. */
  public Tolerance orElse(Tolerance fallback) {
    Tolerance numbers = coversNumbers() ? this : fallback;
    return new Tolerance(numbers.absolute, numbers.relative, time == null ? fallback.time : time);
  }

  /** Whether numbers may differ. */
  public boolean coversNumbers() {
    return absolute != null || relative != null;
  }

  /** Whether nothing may differ. */
  public boolean isNone() {
    return !coversNumbers() && time == null;
  }

  /** The kind of a {@link CellValues#comparable} value, or null if it has to be equal. */
  public @Nullable Kind kindOf(@Nullable Object value) {
    if (value instanceof BigDecimal) {
      return coversNumbers() ? Kind.NUMBER : null;
    }
    if (time == null) {
      return null;
    }
    if (value instanceof LocalDate || value instanceof LocalDateTime) {
      return Kind.LOCAL_DATE_TIME;
    }
    if (value instanceof LocalTime) {
      return Kind.TIME_OF_DAY;
    }
    return value instanceof Instant ? Kind.INSTANT : null;
  }

  /** Whether two {@link CellValues#comparable} values are equal or near enough. */
  public boolean allows(@Nullable Object expected, @Nullable Object actual) {
    Kind kind = kindOf(expected);
    if (expected == null || actual == null || kind == null || kind != kindOf(actual)) {
      return CellValues.areEqual(expected, actual);
    }
    if (expected instanceof BigDecimal one && actual instanceof BigDecimal other) {
      return (absolute != null && differBy(one, other, absolute))
          || (relative != null && differBy(one, other, relative.multiply(one.abs())));
    }
    Instant from = instantOf(expected);
    Instant to = instantOf(actual);
    // Duration.between counts nanoseconds first, and pays for an exception when they overflow.
    Duration gap =
        Duration.ofSeconds(
            to.getEpochSecond() - from.getEpochSecond(), (long) to.getNano() - from.getNano());
    return gap.abs().compareTo(Objects.requireNonNull(time)) <= 0;
  }

  private static boolean differBy(BigDecimal one, BigDecimal other, BigDecimal bound) {
    MathContext rounding =
        bound.precision() < OUTWARDS.getPrecision()
            ? OUTWARDS
            : new MathContext(bound.precision() + 1, RoundingMode.UP);
    return one.subtract(other, rounding).abs().compareTo(bound) <= 0;
  }

  /** About where a value that has a {@link Kind} lies on its scale. Times count in seconds. */
  public static double position(Object value) {
    if (value instanceof BigDecimal number) {
      return number.doubleValue();
    }
    Instant instant = instantOf(value);
    return (double) instant.getEpochSecond() + instant.getNano() / 1e9;
  }

  /** About how far from an expected value's {@link #position} an actual one may lie. */
  public double reach(Object expected) {
    if (expected instanceof BigDecimal number) {
      return Math.max(
          absolute == null ? 0 : absolute.doubleValue(),
          relative == null ? 0 : relative.multiply(number.abs()).doubleValue());
    }
    return time == null ? 0 : (double) time.getSeconds() + time.getNano() / 1e9;
  }

  private static Instant instantOf(Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    if (value instanceof LocalTime timeOfDay) {
      return Instant.EPOCH.plusNanos(timeOfDay.toNanoOfDay());
    }
    return value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) value;
  }

  @Override
  public String toString() {
    StringJoiner bounds = new StringJoiner(" or ");
    if (absolute != null) {
      bounds.add(Decimals.print(absolute.stripTrailingZeros()));
    }
    if (relative != null) {
      bounds.add(Decimals.print(relative.scaleByPowerOfTen(2).stripTrailingZeros()) + "%");
    }
    if (time != null) {
      bounds.add(time.toString());
    }
    return bounds.toString();
  }
}
