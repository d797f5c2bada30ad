package org.charmest.explain.internal.difference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Container;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.structure.Members;
import org.charmest.internal.structure.Mismatch;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Facts about two values that differ as a whole, above all those that print alike. */
final class ValueFacts {

  /** How much of two values' printed forms is searched for their first difference. */
  private static final int COMPARED_WIDTH = 20_000;

  private static final int SAMPLED_PARTS = 100;

  private ValueFacts() {}

  /** With {@code byEquals}, values at the root have been printed already. */
  static List<Fact> of(Mismatch.Changed changed, boolean byEquals) {
    Object expected = changed.place().expected();
    Object actual = changed.place().actual();
    Object reason = changed.reason();
    if (reason instanceof Matcher<?> matcher) {
      return MatcherFacts.of(matcher, actual);
    }
    List<Fact> facts = new ArrayList<>();
    if (reason instanceof Reason.Threw threw) {
      facts.add(new Fact.Note("comparing the values threw " + Shown.thrown(threw.thrown())));
    } else if (reason instanceof Reason.OtherClass) {
      facts.add(new Fact.Difference(typed(expected, actual), typed(actual, expected)));
    } else if (reason instanceof Reason.TooFar far) {
      facts.add(new Fact.Note("off by " + far.distance() + ", more than " + far.tolerance()));
    } else {
      facts.addAll(beyondPrinting(expected, actual));
    }
    boolean printed = byEquals && changed.place().depth() == 0;
    if (!printed && facts.stream().noneMatch(ValueFacts::showsValues)) {
      facts.add(0, difference(expected, actual));
    }
    return facts;
  }

  private static boolean showsValues(Fact fact) {
    return fact instanceof Fact.Difference || fact instanceof Fact.Diff;
  }

  static Fact difference(@Nullable Object expected, @Nullable Object actual) {
    return new Fact.Difference(Shown.value(expected), Shown.value(actual));
  }

  private static List<Fact> beyondPrinting(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof String one && actual instanceof String other) {
      return TextFacts.between(one, other);
    }
    if (expected instanceof byte[] one && actual instanceof byte[] other) {
      return ByteFacts.between(one, other);
    }
    if (differOnlyInType(expected, actual) || areOtherKinds(expected, actual)) {
      return List.of(new Fact.Difference(typed(expected, actual), typed(actual, expected)));
    }
    if (expected == null || actual == null) {
      return List.of();
    }
    Fact hint = hint(expected, actual, true);
    if (hint != null) {
      return List.of(hint);
    }
    if (expected.getClass() != actual.getClass()) {
      return List.of();
    }
    String one = Values.brief(expected, COMPARED_WIDTH);
    String other = Values.brief(actual, COMPARED_WIDTH);
    boolean cut = Math.max(one.length(), other.length()) > Limits.valueWidth();
    return cut && !one.equals(other) ? TextFacts.betweenPrinted(one, other) : List.of();
  }

  /** Why two values that a reader takes for equal are not, or null if there is no telling. */
  static @Nullable Fact hint(Object expected, Object actual, boolean knownPartners) {
    if (expected instanceof BigDecimal one && actual instanceof BigDecimal other) {
      return one.compareTo(other) != 0
          ? null
          : new Fact.Hint(
              "the numbers are equal, but BigDecimal.equals also compares the scale: expected "
                  + one.scale()
                  + " but was "
                  + other.scale());
    }
    boolean sameClass = expected.getClass() == actual.getClass();
    if (sameClass && !actual.getClass().isArray() && !EqualsKey.overridesEquals(actual)) {
      return noEquals(actual);
    }
    if (!knownPartners && !printAlike(expected, actual)) {
      return null;
    }
    Fact inside = hintInside(expected, actual);
    if (inside != null || !printAlike(expected, actual)) {
      return inside;
    }
    return new Fact.Hint(
        "the values print alike, but " + Values.typeName(actual) + ".equals tells them apart");
  }

  /** For containers and records that equals rejects although all their parts are equal. */
  private static @Nullable Fact hintInside(Object expected, Object actual) {
    for (Object part : parts(actual)) {
      if (part != null && part.getClass().isArray()) {
        return expected.getClass() == actual.getClass() || Container.of(actual) != null
            ? new Fact.Hint(
                "an array inside " + Values.typeName(actual) + " is compared by identity; deepEqualTo compares its items")
            : null;
      }
      if (part != null && Container.of(actual) == Container.SET && EqualsKey.forgetsHashCode(part)) {
        return noHashCode(part);
      }
    }
    return null;
  }

  /** The first parts of a value whose equals is known to rest on theirs. */
  private static List<?> parts(Object value) {
    Collection<?> parts = List.of();
    List<Members.Member> members = Members.of(value.getClass());
    if (value instanceof Collection<?> items) {
      parts = items;
    } else if (value instanceof Map<?, ?> map) {
      parts = map.values();
    } else if (value instanceof Record && members != null) {
      parts = Container.view(members.size(), i -> members.get(i).read(value));
    }
    List<@Nullable Object> first = new ArrayList<>();
    for (Iterator<?> all = parts.iterator(); first.size() < SAMPLED_PARTS && all.hasNext(); ) {
      first.add(all.next());
    }
    return first;
  }

  static Fact noEquals(Object value) {
    String advice = Members.of(value.getClass()) == null ? "" : "; deepEqualTo compares its fields";
    return new Fact.Hint(
        Values.typeName(value) + " does not override equals, so no two instances are equal" + advice);
  }

  static Fact noHashCode(Object value) {
    return new Fact.Hint(
        Values.typeName(value) + " overrides equals but not hashCode, so sets and maps cannot find it");
  }

  static boolean differOnlyInType(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null) {
      return "null".equals(expected) || "null".equals(actual);
    }
    if (expected.getClass() == actual.getClass()) {
      return false;
    }
    if (expected instanceof Number one && actual instanceof Number other) {
      return one.doubleValue() == other.doubleValue();
    }
    Container container = Container.of(expected);
    boolean interchangeable =
        container != null && container == Container.of(actual) && EqualsKey.overridesEquals(expected) && EqualsKey.overridesEquals(actual);
    return !interchangeable && printAlike(expected, actual);
  }

  /** A list is never equal to a set, nor one record to another kind, whatever they hold. */
  private static boolean areOtherKinds(@Nullable Object expected, @Nullable Object actual) {
    return Container.of(expected) != null
        && Container.of(actual) != null
        && Container.of(expected) != Container.of(actual);
  }

  private static boolean printAlike(Object expected, Object actual) {
    return Values.abridged(expected, COMPARED_WIDTH).equals(Values.abridged(actual, COMPARED_WIDTH));
  }

  private static String typed(@Nullable Object value, @Nullable Object other) {
    return value == null ? "null" : Shown.value(value) + " (" + typeName(value, other) + ")";
  }

  /** As much of a value's type name as tells it from the other's. */
  static String typeName(Object value, @Nullable Object other) {
    String name = Values.typeName(value);
    if (other == null || !name.equals(Values.typeName(other))) {
      return name;
    }
    Class<?> type = value.getClass();
    return type.getName().equals(other.getClass().getName())
        ? type.getName() + " from " + Shown.value(type.getClassLoader())
        : type.getName();
  }

  static List<Fact> notSame(@Nullable Object expected, @Nullable Object actual) {
    if (expected == actual) {
      return List.of();
    }
    if (EqualsKey.areEqual(actual, expected)) {
      return List.of(new Fact.Hint("the values are equal, but not the same instance"));
    }
    if (differOnlyInType(expected, actual)) {
      return List.of(new Fact.Difference(typed(expected, actual), typed(actual, expected)));
    }
    return expected != null && actual != null && printAlike(expected, actual)
        ? List.of(new Fact.Hint("the values print alike, but are not the same instance"))
        : List.of();
  }
}
