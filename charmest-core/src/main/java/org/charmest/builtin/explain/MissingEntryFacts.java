package org.charmest.builtin.explain;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Adds the facts of a failed {@code hasEntry}, {@code hasKey} or {@code hasValue}. */
public final class MissingEntryFacts {
  private static final int KEYS_SEARCHED_FOR_A_LOOKALIKE = 1_000;

  private MissingEntryFacts() {}

  /** Shows the value that the key really has, or else the key that was probably meant. */
  public static void addTo(
      FactCollector collector, Map<?, ?> map, Matcher<?> key, Matcher<?> value) {
    long keys = 0;
    List<Map.Entry<?, ?>> candidates = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (key.matches(entry.getKey()) && keys++ < ClosestMatch.CANDIDATES) {
        candidates.add(new SimpleImmutableEntry<>(entry));
      }
    }
    if (keys == 1) {
      Facts.of(collector)
          .part(pathOf(candidates.get(0).getKey()), value, candidates.get(0).getValue());
    } else if (keys > 1) {
      ClosestMatch closest = new ClosestMatch(value, keys, collector);
      candidates.forEach(
          entry -> closest.offer(() -> pathOf(entry.getKey()), entry.getValue(), null));
      closest.addFacts("entry", "entries");
    } else if (!map.isEmpty()) {
      describeMissingKey(collector, map, key);
    }
  }

  private static String pathOf(@Nullable Object key) {
    return "[" + Values.brief(key) + "]";
  }

  private static void describeMissingKey(FactCollector collector, Map<?, ?> map, Matcher<?> key) {
    collector.add(new Fact.Note("no such key among " + Counts.of(map.size(), "entry", "entries")));
    MatcherParts wanted = MatcherParts.ofEqualTo(key);
    if (wanted != null
        && wanted.value() != null
        && !UsageHints.matcherAsValue(List.of(wanted.value()), collector)) {
      suggestKey(wanted.value(), map, Facts.of(collector));
    }
  }

  private static void suggestKey(Object wanted, Map<?, ?> map, Facts facts) {
    Map<String, @Nullable Object> byText = new LinkedHashMap<>();
    map.keySet().stream()
        .limit(KEYS_SEARCHED_FOR_A_LOOKALIKE)
        .forEach(key -> byText.putIfAbsent(text(key), key));
    if (byText.containsKey(text(wanted))) {
      Object alike = byText.get(text(wanted));
      facts.hint(
          "the key "
              + Values.brief(alike)
              + " ("
              + Values.typeName(alike)
              + ") prints like the wanted one ("
              + Values.typeName(wanted)
              + "), but does not equal it");
    } else if (wanted instanceof String name) {
      String nearest = Names.nearest(name, byText.keySet());
      if (nearest != null) {
        facts.hint("did you mean " + Values.brief(byText.get(nearest)) + "?");
      }
    }
  }

  private static String text(@Nullable Object key) {
    return key == null ? "null" : Values.abridged(key, Limits.valueWidth());
  }
}
