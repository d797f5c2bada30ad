package org.charmest.data.internal.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hamcrest.BaseDescription;
import org.hamcrest.Description;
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
  private final Map<BigDecimal, Number> mentioned = new TreeMap<>();
  private final @Nullable NumberClass wanted;

  /** Learns the matcher's numbers from the values in its description. */
  public NumberAdapter(Matcher<?> matcher) {
    this.matcher = matcher;
    matcher.describeTo(new Listener());
    List<Class<?>> classes =
        mentioned.values().stream().<Class<?>>map(Object::getClass).distinct().toList();
    this.wanted = classes.size() == 1 ? NumberClass.named(classes.get(0)) : null;
  }

  /** The value for the matcher. What is not a number is left alone. */
  public @Nullable Object adapt(@Nullable Object value) {
    return adapt(value, fitsWantedClass(value));
  }

  private @Nullable Object adapt(@Nullable Object value, boolean convert) {
    if (!(value instanceof Number number && Numbers.exact(number) instanceof BigDecimal decimal)) {
      return value;
    }
    return mentioned.getOrDefault(
        decimal, convert && wanted != null ? wanted.convert(decimal) : number);
  }

  /** The values for a matcher of them all. If one would not fit its class, none is converted. */
  public List<@Nullable Object> adaptAll(List<@Nullable Object> values) {
    boolean convert = values.stream().allMatch(this::fitsWantedClass);
    List<@Nullable Object> adapted = new ArrayList<>(values.size());
    values.forEach(value -> adapted.add(adapt(value, convert)));
    return adapted;
  }

  /**
   * Whether the matcher tells numbers apart, unlike {@code hasLength(3)}, which only mentions one.
   */
  public boolean judgesNumbers() {
    List<BigDecimal> probes = new ArrayList<>(mentioned.keySet());
    if (!probes.isEmpty()) {
      probes.add(BigDecimal.valueOf(Integer.MAX_VALUE));
      probes.add(BigDecimal.valueOf(Integer.MIN_VALUE));
    }
    try {
      return probes.stream().map(probe -> matcher.matches(adapt(probe))).distinct().count() > 1;
    } catch (ClassCastException wantsSomethingElse) {
      return false;
    }
  }

  private boolean fitsWantedClass(@Nullable Object value) {
    return !(value instanceof Number number && Numbers.exact(number) instanceof BigDecimal decimal)
        || (wanted != null && wanted.holds(decimal));
  }

  private final class Listener extends BaseDescription {
    @Override
    public Description appendValue(@Nullable Object value) {
      if (value instanceof Number number && Numbers.exact(number) instanceof BigDecimal decimal) {
        mentioned.putIfAbsent(decimal, number);
      }
      return this;
    }

    @Override
    public <T extends @Nullable Object> Description appendValueList(
        String start, String separator, String end, Iterable<T> values) {
      values.forEach(this::appendValue);
      return this;
    }

    @Override
    protected void append(char c) {
      // Only the values matter.
    }
  }
}
