package org.hamcrest.internal.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.Collector;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.internal.scope.Items;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Matcher;
import org.hamcrest.collection.HasItemInArray;
import org.hamcrest.collection.IsMapContaining;
import org.hamcrest.core.AllOf;
import org.hamcrest.core.AnyOf;
import org.hamcrest.core.CombinableMatcher;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsCollectionContaining;
import org.hamcrest.core.IsIterableContaining;
import org.hamcrest.core.StringContains;
import org.jspecify.annotations.Nullable;

/** Finds what made a matcher match, for a failed {@code not}. */
public final class Witness {
  private static final int CONTEXT = 60;

  private Witness() {}

  /** Adds nothing where the value as a whole is what matched. */
  public static void addTo(Collector collector, Matcher<?> matcher, @Nullable Object value) {
    Class<?> kind = matcher.getClass();
    if (kind == Is.class
        || kind == CombinableMatcher.class
        || matcher instanceof HasAllValues<?>
        || kind == AllOf.class) {
      Parts.of(matcher).matchers().stream()
          .limit(Limits.shown())
          .forEach(part -> addTo(collector, part, value));
    } else if (kind == AnyOf.class) {
      branch(collector, Parts.of(matcher).matchers(), value);
    } else if ((kind == IsIterableContaining.class || kind == IsCollectionContaining.class)
        && value instanceof Iterable<?> items) {
      item(collector, Parts.of(matcher).matchers().get(0), Items.of(items, matcher));
    } else if (kind == HasItemInArray.class && value instanceof Object[] items) {
      item(collector, Parts.of(matcher).matchers().get(0), Arrays.asList(items));
    } else if (kind == IsMapContaining.class && value instanceof Map<?, ?> map) {
      entry(collector, Parts.of(matcher).matchers(), map);
    } else if (kind == StringContains.class && value instanceof String text) {
      substring(collector, String.valueOf(Parts.of(matcher).value()), text);
    }
  }

  private static void branch(
      Collector collector, List<Matcher<?>> branches, @Nullable Object value) {
    for (Matcher<?> branch : branches) {
      if (branch.matches(value)) {
        if (branch.getClass() != AnyOf.class) {
          collector.add(new Fact.Detail("matched", collector.describe(branch)));
        }
        addTo(collector, branch, value);
        return;
      }
    }
  }

  private static void item(Collector collector, Matcher<?> matcher, Iterable<?> items) {
    long index = 0;
    for (Object item : items) {
      if (matcher.matches(item)) {
        collector.addAt("[" + index + "]", List.of(new Fact.Note("matched " + Values.brief(item))));
        return;
      }
      index++;
    }
  }

  private static void entry(Collector collector, List<Matcher<?>> keyAndValue, Map<?, ?> map) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (keyAndValue.get(0).matches(entry.getKey())
          && keyAndValue.get(1).matches(entry.getValue())) {
        collector.addAt(
            "[" + Values.brief(entry.getKey()) + "]",
            List.of(new Fact.Note("matched " + Values.brief(entry.getValue()))));
        return;
      }
    }
  }

  private static void substring(Collector collector, String substring, String text) {
    for (boolean ignoreCase : new boolean[] {false, true}) {
      int offset =
          ignoreCase
              ? text.toLowerCase(Locale.ROOT).indexOf(substring.toLowerCase(Locale.ROOT))
              : text.indexOf(substring);
      if (offset >= 0 && offset <= text.length()) {
        collector.add(
            new Fact.Detail(
                "matched at offset " + Counts.of(offset),
                Escapes.visible(Texts.around(text, offset, CONTEXT))));
        return;
      }
    }
  }
}
