package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.charmest.explain.Fact;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Lists missing and unexpected items, and says why those that look alike did not pair. */
final class UnpairedFacts {

  /** How many of the first leftovers on each side are searched for look-alikes. */
  private static final int COMPARED = 10;

  private static final int MAX_HINTS = 3;

  /** Items are listed past the usual number until they fill this many characters. */
  private static final int WIDTH_OF_SHORT_ITEMS = 240;

  private UnpairedFacts() {}

  /** For neighbours in a list. */
  static List<Fact> ofRun(List<?> missing, List<?> unexpected) {
    List<Fact> facts = new ArrayList<>();
    addListed("missing", missing, facts);
    addListed("unexpected", unexpected, facts);
    return facts;
  }

  /** For the entries of a map. */
  static List<Fact> ofKeys(List<Place> missing, List<Place> unexpected, boolean byEquals) {
    List<KeyedValue> missingEntries =
        Container.view(missing.size(), i -> entry(missing.get(i), missing.get(i).expected()));
    List<KeyedValue> unexpectedEntries =
        Container.view(
            unexpected.size(), i -> entry(unexpected.get(i), unexpected.get(i).actual()));
    List<Fact> facts = new ArrayList<>();
    addListed(missing.size() == 1 ? "missing key" : "missing keys", missingEntries, facts);
    addListed(
        unexpected.size() == 1 ? "unexpected key" : "unexpected keys", unexpectedEntries, facts);
    facts.addAll(
        hints(
            Container.view(missing.size(), i -> missingEntries.get(i).key()),
            Container.view(unexpected.size(), i -> unexpectedEntries.get(i).key()),
            byEquals));
    return facts;
  }

  private static KeyedValue entry(Place place, @Nullable Object value) {
    return new KeyedValue(
        place.step() instanceof Step.Field field ? field.name() : ((Step.Key) place.step()).key(),
        value);
  }

  /** For items in any order. With {@code compare}, leftovers are compared with their nearest. */
  static List<Fact> ofItems(
      List<?> missing, List<?> unexpected, boolean compare, boolean byEquals) {
    List<Fact> facts = new ArrayList<>();
    addCounted("missing", missing, facts);
    addCounted("unexpected", unexpected, facts);
    List<Fact> hints = hints(missing, unexpected, byEquals);
    facts.addAll(hints);
    if (compare && missing.size() == 1 && unexpected.size() == 1) {
      if (hints.isEmpty()) {
        addComparison("comparing these two", missing.get(0), unexpected.get(0), facts);
      }
    } else if (compare) {
      compareNearest(distinct(missing), distinct(unexpected), hints, facts);
    }
    return facts;
  }

  /** The first items, numbered as they are listed: without repeats. */
  private static List<?> distinct(List<?> items) {
    Set<EqualsKey> keys = new LinkedHashSet<>();
    for (int i = 0; i < items.size() && keys.size() < COMPARED; i++) {
      keys.add(new EqualsKey(items.get(i)));
    }
    return Jdk.<@Nullable Object>toList(keys.stream().map(EqualsKey::value));
  }

  private record Candidate(int missing, int unexpected, double similarity) {}

  /** Pairs greedily, the most alike first. */
  private static void compareNearest(
      List<?> missing, List<?> unexpected, List<Fact> hints, List<Fact> facts) {
    List<Candidate> candidates = new ArrayList<>();
    for (int e = 0; e < missing.size(); e++) {
      for (int a = 0; a < unexpected.size(); a++) {
        candidates.add(new Candidate(e, a, Similarity.of(missing.get(e), unexpected.get(a))));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::similarity).reversed());
    Map<Integer, Integer> partners = new TreeMap<>();
    for (Candidate pair : candidates) {
      if (pair.similarity >= Similarity.NEAR && !partners.containsValue(pair.unexpected)) {
        partners.putIfAbsent(pair.missing, pair.unexpected);
      }
    }
    partners.forEach(
        (e, a) -> {
          // Values with equal fields differ only for the reason that a hint has given.
          if (hints.isEmpty() || Similarity.of(missing.get(e), unexpected.get(a)) < 1) {
            String title = "comparing missing item " + (e + 1) + " with unexpected item " + (a + 1);
            addComparison(title, missing.get(e), unexpected.get(a), facts);
          }
        });
  }

  private static void addComparison(
      String title, @Nullable Object missing, @Nullable Object unexpected, List<Fact> facts) {
    if (missing instanceof KeyedValue || missing instanceof Matcher) {
      return;
    }
    List<Fact> inner = new ArrayList<>(StructureFacts.ofUnequal(missing, unexpected, false));
    inner.removeIf(fact -> fact instanceof Fact.Hint && facts.contains(fact));
    if (!inner.isEmpty()) {
      facts.add(new Fact.Group(title, inner));
    }
  }

  private static void addListed(String label, List<?> items, List<Fact> facts) {
    List<String> shown = new ArrayList<>();
    for (int width = 0; shown.size() < items.size() && hasRoom(shown.size(), width); ) {
      String text = Shown.value(items.get(shown.size()));
      shown.add(text);
      width += text.length() + 2;
    }
    if (!shown.isEmpty()) {
      facts.add(new Fact.Items(label, shown, items.size() - shown.size()));
    }
  }

  private static void addCounted(String label, List<?> items, List<Fact> facts) {
    Map<EqualsKey, Integer> copies = new LinkedHashMap<>();
    int width = 0;
    int omitted = 0;
    for (Object item : items) {
      EqualsKey key = new EqualsKey(item);
      if (copies.computeIfPresent(key, (known, count) -> count + 1) != null) {
        continue;
      }
      if (hasRoom(copies.size(), width)) {
        copies.put(key, 1);
        width += Shown.value(item).length() + 2;
      } else {
        omitted++;
      }
    }
    List<String> shown = new ArrayList<>();
    copies.forEach(
        (key, count) ->
            shown.add(
                Shown.value(key.value())
                    + (count == 1 ? "" : " (" + Counts.of(count, "time") + ")")));
    if (!shown.isEmpty()) {
      facts.add(new Fact.Items(label, shown, omitted));
    }
  }

  private static boolean hasRoom(int count, int width) {
    return count < Limits.shown() || width < WIDTH_OF_SHORT_ITEMS;
  }

  private static List<?> first(List<?> items, int count) {
    return items.subList(0, Math.min(count, items.size()));
  }

  private static List<Fact> hints(List<?> missing, List<?> unexpected, boolean byEquals) {
    Set<Fact> hints = new LinkedHashSet<>();
    for (Object expected : first(missing, COMPARED)) {
      for (Object actual : first(unexpected, COMPARED)) {
        Fact hint =
            expected instanceof Matcher || expected instanceof KeyedValue
                ? null
                : hint(expected, actual, byEquals);
        if (hint != null && hints.size() < MAX_HINTS) {
          hints.add(hint);
        }
      }
    }
    return List.copyOf(hints);
  }

  private static @Nullable Fact hint(
      @Nullable Object expected, @Nullable Object actual, boolean byEquals) {
    if (expected == null || actual == null) {
      return null;
    }
    if (expected instanceof String one && actual instanceof String other) {
      String slight = TextHints.slightDifference(one, other);
      return slight == null
          ? null
          : new Fact.Hint(
              Shown.value(one) + " and " + Shown.value(other) + " differ only in " + slight);
    }
    if (ValueFacts.differOnlyInType(expected, actual)) {
      return new Fact.Hint(
          "the types differ: expected "
              + ValueFacts.typeName(expected, actual)
              + " but was "
              + ValueFacts.typeName(actual, expected));
    }
    if (!byEquals) {
      return ValueHints.ofJdkValues(expected, actual, false);
    }
    if (expected.getClass() == actual.getClass() && EqualsKey.areEqual(actual, expected)) {
      return EqualsKey.forgetsHashCode(actual) ? ValueHints.noHashCode(actual) : null;
    }
    return ValueHints.of(expected, actual, false);
  }
}
