package org.charmest.explain.internal.difference;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Mismatch;
import org.jspecify.annotations.Nullable;

/** Facts about two values that differ as a whole, above all those that print alike. */
final class ValueFacts {

  /** How much of two values' printed forms is searched for their first difference. */
  private static final int COMPARED_WIDTH = 20_000;

  private ValueFacts() {}

  /** What there is to say beyond printing the two values. */
  static List<Fact> of(Mismatch.Changed changed, boolean byEquals) {
    Object expected = changed.place().expected();
    Object actual = changed.place().actual();
    Object reason = changed.reason();
    if (reason instanceof Reason.Threw threw) {
      return List.of(new Fact.Note("comparing the values threw " + Shown.thrown(threw.thrown())));
    }
    if (reason instanceof Reason.Noted noted) {
      return List.of(new Fact.Note(noted.note()));
    }
    if (reason instanceof Reason.OtherClass) {
      return List.of(typedDifference(expected, actual));
    }
    if (reason instanceof Reason.TooFar far) {
      return List.of(new Fact.Note("off by " + far.distance() + ", more than " + far.tolerance()));
    }
    return beyondPrinting(expected, actual, byEquals);
  }

  static boolean showsValues(Fact fact) {
    return fact instanceof Fact.Difference
        || fact instanceof Fact.Diff
        || fact instanceof Fact.At
        || fact instanceof Fact.Items;
  }

  static List<Fact> withValues(
      @Nullable Object expected, @Nullable Object actual, List<Fact> facts) {
    return Jdk.toList(Stream.concat(Stream.of(difference(expected, actual)), facts.stream()));
  }

  static Fact difference(@Nullable Object expected, @Nullable Object actual) {
    return new Fact.Difference(Shown.value(expected), Shown.value(actual));
  }

  private static List<Fact> beyondPrinting(
      @Nullable Object expected, @Nullable Object actual, boolean byEquals) {
    if (expected instanceof String one && actual instanceof String other) {
      return TextFacts.between(one, other);
    }
    if (expected instanceof byte[] one && actual instanceof byte[] other) {
      return ByteFacts.between(one, other);
    }
    if (expected instanceof ByteBuffer one && actual instanceof ByteBuffer other) {
      return ByteFacts.between(one, other);
    }
    if (differOnlyInType(expected, actual) || areOtherKinds(expected, actual)) {
      Fact types = typedDifference(expected, actual);
      return byEquals && actual instanceof Collection<?> view && ValueHints.lacksEquals(view)
          ? List.of(types, ValueHints.noEquals(view))
          : List.of(types);
    }
    if (expected == null || actual == null) {
      return List.of();
    }
    Fact hint =
        byEquals
            ? ValueHints.of(expected, actual, true)
            : ValueHints.ofJdkValues(expected, actual, false);
    if (hint != null) {
      return List.of(hint);
    }
    if (expected.getClass() != actual.getClass()) {
      return byEquals ? List.of() : List.of(typedDifference(expected, actual));
    }
    String one = Values.brief(expected, COMPARED_WIDTH);
    String other = Values.brief(actual, COMPARED_WIDTH);
    boolean cut = Math.max(one.length(), other.length()) > Limits.valueWidth();
    return cut && !one.equals(other) ? TextFacts.betweenPrinted(one, other) : List.of();
  }

  static boolean differOnlyInType(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null) {
      return "null".equals(expected) || "null".equals(actual);
    }
    if (expected.getClass() == actual.getClass()) {
      return false;
    }
    if (expected instanceof Number one
        && actual instanceof Number other
        && one.doubleValue() == other.doubleValue()) {
      return true;
    }
    Container container = Container.of(expected);
    boolean interchangeable =
        container != null
            && container == Container.of(actual)
            && EqualsKey.overridesEquals(expected)
            && EqualsKey.overridesEquals(actual);
    return !interchangeable && printAlike(expected, actual);
  }

  /** A list is never equal to a set or an array, whatever they hold. */
  private static boolean areOtherKinds(@Nullable Object expected, @Nullable Object actual) {
    return Container.of(expected) != null
        && Container.of(actual) != null
        && Container.of(expected) != Container.of(actual);
  }

  static boolean printAlike(Object expected, Object actual) {
    return Values.abridged(expected, COMPARED_WIDTH)
        .equals(Values.abridged(actual, COMPARED_WIDTH));
  }

  private static Fact typedDifference(@Nullable Object expected, @Nullable Object actual) {
    return new Fact.Difference(typed(expected, actual), typed(actual, expected));
  }

  private static String typed(@Nullable Object value, @Nullable Object other) {
    return value == null ? "null" : Shown.value(value) + " (" + typeName(value, other) + ")";
  }

  /** As much of a value's type name as tells it from the other's. */
  static String typeName(Object value, @Nullable Object other) {
    String name = Shown.type(value);
    if (other == null || !name.equals(Shown.type(other))) {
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
      return List.of(typedDifference(expected, actual));
    }
    return expected != null && actual != null && printAlike(expected, actual)
        ? List.of(new Fact.Hint("the values print alike, but are not the same instance"))
        : List.of();
  }
}
