package org.charmest.explain.internal.difference;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Counts;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Member;
import org.charmest.internal.structure.Container;
import org.jspecify.annotations.Nullable;

/** Says why {@code equals} rejects two values that a reader takes for equal. */
final class ValueHints {

  private static final int SAMPLED_PARTS = 100;

  /** Floating-point numbers this many units in the last place apart differ by rounding. */
  private static final int ROUNDING_ULPS = 16;

  private ValueHints() {}

  /**
   * The hint, or null if there is no telling.
   *
   * @param knownPartners false for two leftovers, which may have nothing to do with each other
   */
  static @Nullable Fact of(Object expected, Object actual, boolean knownPartners) {
    boolean sameClass = expected.getClass() == actual.getClass();
    Fact known = ofJdkValues(expected, actual, true);
    if (known != null) {
      return known;
    }
    if (sameClass && lacksEquals(actual)) {
      return noEquals(actual);
    }
    boolean printAlike = ValueFacts.printAlike(expected, actual);
    boolean sameKind = sameClass || Container.of(actual) != null;
    Fact inside = sameKind && (knownPartners || printAlike) ? ofParts(actual) : null;
    if (inside != null || !printAlike) {
      return inside;
    }
    return new Fact.Hint(
        "the values print alike, but " + Shown.type(actual) + ".equals tells them apart");
  }

  /** The hint for two numbers or times, or null. It names {@code equals} only if that compared. */
  static @Nullable Fact ofJdkValues(Object expected, Object actual, boolean byEquals) {
    String hint =
        expected.getClass() == actual.getClass() ? ofSameClass(expected, actual, byEquals) : null;
    return hint == null ? null : new Fact.Hint(hint);
  }

  @SuppressWarnings("JavaUtilDate") // Users' values.
  private static @Nullable String ofSameClass(Object expected, Object actual, boolean byEquals) {
    if (expected instanceof BigDecimal one
        && actual instanceof BigDecimal other
        && one.compareTo(other) == 0) {
      return "the numbers are equal, but "
          + (byEquals ? "BigDecimal.equals also compares the scale" : "the scale differs")
          + ": expected "
          + one.scale()
          + " but was "
          + other.scale();
    }
    if (expected instanceof Double one && actual instanceof Double other) {
      return ofFloatingPoint(one, other, Math.ulp(one), byEquals);
    }
    if (expected instanceof Float one && actual instanceof Float other) {
      return ofFloatingPoint(one, other, Math.ulp(one), byEquals);
    }
    if (expected instanceof Date one
        && actual instanceof Date other
        && ValueFacts.printAlike(one, other)) {
      long apart = other.getTime() - one.getTime();
      return "the dates print alike, but the actual one is "
          + Counts.of(Math.abs(apart))
          + (apart > 0 ? " ms later" : " ms earlier");
    }
    boolean sameInstant =
        (expected instanceof OffsetDateTime offset && offset.isEqual((OffsetDateTime) actual))
            || (expected instanceof ZonedDateTime zoned && zoned.isEqual((ZonedDateTime) actual));
    String zone = byEquals ? "equals also compares the zone" : "the zone differs";
    return sameInstant ? "the instant is the same, but " + zone : null;
  }

  private static @Nullable String ofFloatingPoint(
      double expected, double actual, double ulp, boolean byEquals) {
    if (expected == actual) {
      return byEquals
          ? "equals tells 0.0 from -0.0; approx does not"
          : "0.0 and -0.0 differ; within(0) allows for that";
    }
    return Double.isFinite(expected) && Math.abs(actual - expected) <= ROUNDING_ULPS * ulp
        ? "the numbers differ only by rounding; "
            + (byEquals ? "closeTo and approx allow" : "within allows")
            + " for that"
        : null;
  }

  /** For containers and records that equals rejects although all their parts are equal. */
  private static @Nullable Fact ofParts(Object actual) {
    for (Object part : parts(actual)) {
      if (part != null && part.getClass().isArray()) {
        return new Fact.Hint(
            Shown.type(actual)
                + ".equals compares the arrays inside by identity; deepEqualTo compares their items");
      }
      if (part != null
          && Container.of(actual) == Container.SET
          && EqualsKey.forgetsHashCode(part)) {
        return noHashCode(part);
      }
    }
    return null;
  }

  /** The first parts of a value whose equals is known to rest on theirs. */
  private static List<?> parts(Object value) {
    Collection<?> parts = List.of();
    List<Member> members = ClassState.of(value.getClass()).members();
    if (value instanceof Collection<?> items) {
      parts = items;
    } else if (value instanceof Map<?, ?> map) {
      parts = map.values();
    } else if (Jdk.isRecord(value.getClass())) {
      parts = Container.view(members.size(), i -> members.get(i).read(value));
    }
    List<@Nullable Object> first = new ArrayList<>();
    for (Iterator<?> all = parts.iterator(); first.size() < SAMPLED_PARTS && all.hasNext(); ) {
      first.add(all.next());
    }
    return first;
  }

  /** Arrays do not count, as {@code equalTo} compares their items. */
  static boolean lacksEquals(Object value) {
    return !value.getClass().isArray() && !EqualsKey.overridesEquals(value);
  }

  static Fact noEquals(Object value) {
    if (value instanceof Collection<?>) {
      return new Fact.Hint(
          "this " + Shown.type(value) + " does not override equals; contains compares its items");
    }
    String advice =
        ClassState.of(value.getClass()).hasHiddenState()
            ? ""
            : "; deepEqualTo compares its "
                + (Jdk.isPlatformClass(value.getClass()) ? "state" : "fields");
    return new Fact.Hint(
        Shown.type(value) + " does not override equals, so no two instances are equal" + advice);
  }

  static Fact noHashCode(Object value) {
    return new Fact.Hint(
        Shown.type(value) + " overrides equals but not hashCode, so sets and maps cannot find it");
  }
}
