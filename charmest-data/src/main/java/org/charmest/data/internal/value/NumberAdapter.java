package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Gives a user's matcher each number in the class that the matcher was written with, where that
 * loses nothing. Data has no Java classes, so {@code equalTo(10)}, {@code greaterThan(0L)} and
 * {@code closeTo(10, 0.1)} should all hold for {@code 10.0}.
 *
 * <p>Trying one class after another instead would let {@code not(equalTo(10))} pass.
 */
public final class NumberAdapter {

  private final Matcher<?> matcher;
  private final Map<BigDecimal, Number> mentioned;
  private final @Nullable NumberClass wanted;
  private final boolean orders;

  /** Learns the matcher's numbers from its description. */
  public NumberAdapter(Matcher<?> matcher) {
    MentionedNumbers description = new MentionedNumbers();
    matcher.describeTo(description);
    this.matcher = matcher;
    this.mentioned = description.numbers();
    this.wanted = description.commonClass();
    this.orders = description.orders();
  }

  /** The value for the matcher. What is not a number is left alone. */
  public @Nullable Object adapt(@Nullable Object value) {
    return adapt(value, true);
  }

  /**
   * The values for a matcher of them all. They keep their class unless all can have the new one.
   */
  public List<@Nullable Object> adaptAll(List<@Nullable Object> values) {
    boolean convert =
        orders || wanted == NumberClass.DOUBLE || values.stream().allMatch(this::fitsWantedClass);
    List<@Nullable Object> adapted = new ArrayList<>(values.size());
    values.forEach(value -> adapted.add(adapt(value, convert)));
    return adapted;
  }

  private @Nullable Object adapt(@Nullable Object value, boolean convert) {
    if (!(value instanceof Number number)) {
      return value;
    }
    if (!(Numbers.exact(number) instanceof BigDecimal decimal)) {
      boolean needsOrder =
          orders && wanted != NumberClass.DOUBLE && Double.isInfinite(number.doubleValue());
      return needsOrder ? new OrderedNumber(number) : number;
    }
    Number own = mentioned.get(decimal);
    if (own != null) {
      return own;
    }
    if (wanted == NumberClass.DOUBLE) {
      return nearestUnmentioned(decimal);
    }
    if (convert && wanted != null && wanted.holds(decimal)) {
      return wanted.convert(decimal);
    }
    return orders ? new OrderedNumber(decimal) : number;
  }

  /** Rounds, but never onto a number of the matcher's, so that equality and order stay exact. */
  private double nearestUnmentioned(BigDecimal decimal) {
    double nearest = decimal.doubleValue();
    if (!Double.isFinite(nearest) || !mentioned.containsKey(Numbers.decimalOf(nearest))) {
      return nearest;
    }
    return decimal.compareTo(Numbers.decimalOf(nearest)) > 0
        ? Math.nextUp(nearest)
        : Math.nextDown(nearest);
  }

  /** Whether the matcher tells numbers apart, unlike one of text that only mentions a number. */
  public boolean judgesNumbers() {
    List<BigDecimal> probes = new ArrayList<>(mentioned.keySet());
    if (!probes.isEmpty()) {
      probes.add(BigDecimal.valueOf(Integer.MAX_VALUE));
      probes.add(BigDecimal.valueOf(Integer.MIN_VALUE));
    }
    try {
      return orders
          || probes.stream().map(probe -> matcher.matches(adapt(probe))).distinct().count() > 1;
    } catch (ClassCastException wantsSomethingElse) {
      return false;
    }
  }

  private boolean fitsWantedClass(@Nullable Object value) {
    return !(value instanceof Number number && Numbers.exact(number) instanceof BigDecimal decimal)
        || (wanted != null && wanted.holds(decimal));
  }
}
