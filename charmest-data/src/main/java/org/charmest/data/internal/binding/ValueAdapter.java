package org.charmest.data.internal.binding;

import java.math.BigDecimal;
import java.net.URI;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Decimals;
import org.charmest.data.internal.value.NumberClass;
import org.charmest.explain.judge.Answer;
import org.hamcrest.Matcher;
import org.hamcrest.collection.IsIn;
import org.jspecify.annotations.Nullable;

/**
 * Gives a user's matcher each number in the class that the matcher was written with, where that
 * loses nothing. Data has no Java classes, so {@code equalTo(10)}, {@code greaterThan(0L)} and
 * {@code closeTo(10, 0.1)} should all hold for {@code 10.0}.
 *
 * <p>In the same way, {@code is(MONDAY)} gets the enum for the text {@code MONDAY}.
 *
 * <p>Trying one class after another until one matches would let {@code not(equalTo(10))} pass.
 */
public final class ValueAdapter {

  /** Keeps a collection that holds itself from being followed for ever. */
  private static final int MAX_DEPTH = 4;

  private final Map<BigDecimal, Number> mentioned = new TreeMap<>();

  /** The other values that the matcher tests for equality, by what data would hold for each. */
  private final Map<Object, Set<Object>> mentionedValues = new HashMap<>();

  private final @Nullable NumberClass wanted;
  private boolean orders;

  /** Learns the numbers that the matcher was made from. */
  ValueAdapter(Matcher<?> matcher) {
    learnFrom(matcher);
    List<Class<?>> classes =
        mentioned.values().stream().<Class<?>>map(Object::getClass).distinct().toList();
    this.wanted = classes.size() == 1 ? NumberClass.named(classes.get(0)) : null;
  }

  /** Gives each number in this class, if it fits. */
  ValueAdapter(NumberClass wanted) {
    this.wanted = wanted;
  }

  private void learnFrom(Matcher<?> matcher) {
    BuiltInKind kind = BuiltInKind.of(matcher);
    if (kind == BuiltInKind.SIZE) {
      return;
    }
    MatcherParts parts = MatcherParts.of(matcher);
    orders |= kind == BuiltInKind.ORDERING && parts.value() instanceof Number;
    if (kind != BuiltInKind.WRAPPER) {
      parts.values().forEach(value -> collect(value, 0));
    }
    if (kind == BuiltInKind.EQUAL_TO || matcher instanceof IsIn<?>) {
      parts.values().forEach(this::mention);
    }
    parts.matchers().forEach(this::learnFrom);
  }

  private void mention(@Nullable Object value) {
    if (value != null && isSimple(value)) {
      for (Object key : Arrays.asList(CellValues.comparable(value), value.toString())) {
        mentionedValues.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value);
      }
    }
  }

  /** A value that data holds as one text, date or time. */
  private static boolean isSimple(Object value) {
    return value instanceof String
        || value instanceof Character
        || value instanceof Enum<?>
        || value instanceof UUID
        || value instanceof URI
        || value instanceof Temporal
        || value instanceof TemporalAmount;
  }

  private @Nullable Object adaptOther(@Nullable Object value) {
    Set<Object> equal =
        value == null || mentionedValues.isEmpty() || !isSimple(value)
            ? null
            : mentionedValues.get(CellValues.comparable(value));
    return equal == null
            || equal.stream().anyMatch(Objects.requireNonNull(value).getClass()::isInstance)
        ? value
        : equal.iterator().next();
  }

  private void collect(@Nullable Object value, int depth) {
    if (value instanceof Number number && Decimals.exact(number) instanceof BigDecimal decimal) {
      mentioned.putIfAbsent(decimal, number);
    } else if (value instanceof Map<?, ?> map) {
      collect(map.values(), depth);
    } else if (value instanceof Collection<?> items && depth < MAX_DEPTH) {
      items.forEach(item -> collect(item, depth + 1));
    }
  }

  /** The value for the matcher. */
  public @Nullable Object adapt(@Nullable Object value) {
    return adapt(value, true);
  }

  /** A decimal from a document, for the matcher. */
  public Object adaptDecimal(BigDecimal number) {
    return Objects.requireNonNull(adapt(NumberClass.of(number).convert(number)));
  }

  /**
   * The values for a matcher of them all. They keep their class unless all can have the new one.
   */
  public List<@Nullable Object> adaptAll(List<?> values) {
    boolean convert =
        orders || wanted == NumberClass.DOUBLE || values.stream().allMatch(this::fitsWantedClass);
    List<@Nullable Object> adapted = new ArrayList<>(values.size());
    values.forEach(value -> adapted.add(adapt(value, convert)));
    return adapted;
  }

  private @Nullable Object adapt(@Nullable Object value, boolean convert) {
    if (!(value instanceof Number number)) {
      return adaptOther(value);
    }
    if (!(Decimals.exact(number) instanceof BigDecimal decimal)) {
      boolean needsOrder =
          orders && wanted != NumberClass.DOUBLE && Double.isInfinite(number.doubleValue());
      return needsOrder ? new OrderedNumber(number) : number;
    }
    Number own = mentioned.get(decimal);
    if (own != null) {
      return own;
    }
    if (wanted == NumberClass.DOUBLE && !mentioned.isEmpty()) {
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
    if (!Double.isFinite(nearest) || !mentioned.containsKey(Decimals.decimalOf(nearest))) {
      return nearest;
    }
    return decimal.compareTo(Decimals.decimalOf(nearest)) > 0
        ? Math.nextUp(nearest)
        : Math.nextDown(nearest);
  }

  /** Whether the matcher tells numbers apart, unlike one of text that only mentions a number. */
  boolean judgesNumbers(Matcher<?> matcher) {
    List<BigDecimal> probes = new ArrayList<>(mentioned.keySet());
    if (!probes.isEmpty()) {
      probes.add(BigDecimal.valueOf(Integer.MAX_VALUE));
      probes.add(BigDecimal.valueOf(Integer.MIN_VALUE));
    }
    try {
      return orders
          || probes.stream()
                  .map(probe -> Answer.of(matcher, adapt(probe)).passes())
                  .distinct()
                  .count()
              > 1;
    } catch (ClassCastException wantsSomethingElse) {
      return false;
    }
  }

  private boolean fitsWantedClass(@Nullable Object value) {
    return !(value instanceof Number number && Decimals.exact(number) instanceof BigDecimal decimal)
        || (wanted != null && wanted.holds(decimal));
  }
}
