package org.charmest.builtin.explain;

import java.util.function.BiFunction;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.Compared;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.internal.difference.TextSimilarity;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** How near a value comes to what a matcher wants: 1 for a match, and 0 for nothing alike. */
final class Nearness {

  /** From here on a value is worth showing as the one that was probably meant. */
  static final double NEAR = 0.5;

  private static final double ONLY_TYPE_DIFFERS = 0.99;

  private Nearness() {}

  /** Judges by the matcher's parts where it knows them, and else by the explanation. */
  static double of(
      Matcher<?> matcher,
      @Nullable Object value,
      BiFunction<Matcher<?>, @Nullable Object, @Nullable FactCollector> explainer) {
    BuiltInKind kind = BuiltInKind.of(matcher);
    MatcherParts parts = kind == BuiltInKind.OTHER ? null : MatcherParts.of(matcher);
    if (parts == null) {
      return ofExplanation(explainer.apply(matcher, value));
    }
    return switch (kind) {
      case EQUAL_TO -> ofValues(parts.value(), value);
      case SUBSTRING, START_OR_END ->
          value instanceof String text
              ? TextSimilarity.ofPart(String.valueOf(parts.value()), text)
              : 0;
      case WRAPPER -> of(parts.first(), value, explainer);
      case ANY_OF ->
          parts.matchers().stream().mapToDouble(part -> of(part, value, explainer)).max().orElse(0);
      case ALL_OF ->
          parts.matchers().stream()
              .mapToDouble(
                  part -> CombinationFacts.fails(part, value) ? of(part, value, explainer) : 1)
              .average()
              .orElse(0);
      case HAS_PROPERTY ->
          value == null || parts.matchers().isEmpty() ? 0 : ofProperty(parts, value, explainer);
      default -> ofExplanation(explainer.apply(matcher, value));
    };
  }

  private static double ofProperty(
      MatcherParts parts,
      Object bean,
      BiFunction<Matcher<?>, @Nullable Object, @Nullable FactCollector> explainer) {
    Property property = Properties.find(bean.getClass(), String.valueOf(parts.value()));
    try {
      return property == null || !property.isReadable()
          ? 0
          : of(parts.first(), property.read(bean), explainer);
    } catch (ReflectiveOperationException unreadable) {
      return 0;
    }
  }

  private static double ofValues(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null) {
      return 0;
    } else if (expected instanceof String one && actual instanceof String other) {
      return TextSimilarity.of(one, other);
    } else if (expected.getClass() != actual.getClass()
        && Values.abridged(expected, Limits.valueWidth())
            .equals(Values.abridged(actual, Limits.valueWidth()))) {
      return ONLY_TYPE_DIFFERS;
    }
    return Equality.isPlain(expected) ? 0 : Differences.similarity(expected, actual);
  }

  /** Goes by the two values that were compared, or else by how few places differ. */
  private static double ofExplanation(@Nullable FactCollector explanation) {
    if (explanation == null) {
      return 0;
    }
    Compared compared = explanation.compared();
    if (compared != null) {
      return ofValues(compared.expected(), compared.actual());
    }
    long places = explanation.facts().stream().filter(Fact.At.class::isInstance).count();
    return places == 0 ? 0 : NEAR + NEAR / (1 + places);
  }
}
