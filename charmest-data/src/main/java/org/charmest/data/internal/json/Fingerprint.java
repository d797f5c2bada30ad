package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.data.internal.document.Placeholders.Placeholder;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * A hash of an item in an array whose order is ignored, which keeps pairing close to linear. It
 * covers only what every expected item pins down, so no option can give items that match different
 * hashes.
 */
@FunctionalInterface
interface Fingerprint {

  Fingerprint NOTHING = node -> 0;

  /** Deeper parts seldom tell items apart, and every level of nesting would hash them again. */
  int MAX_DEPTH = 4;

  long of(@Nullable Object node);

  static Fingerprint forItems(List<?> expected, Place holder, JsonRules rules) {
    return covering(expected, holder.child(new Step.Item(0, false), null, null), rules, 0);
  }

  /** The hash for a place at which the expected items have these nodes. */
  private static Fingerprint covering(List<?> nodes, Place place, JsonRules rules, int depth) {
    if (nodes.isEmpty()
        || depth == MAX_DEPTH
        || rules.ignores(place)
        || nodes.stream().anyMatch(Placeholder.class::isInstance)) {
      return NOTHING;
    }
    if (nodes.stream().allMatch(Map.class::isInstance)) {
      return coveringObjects(nodes, place, rules, depth);
    }
    if (nodes.stream().allMatch(List.class::isInstance)) {
      List<@Nullable Object> items = new ArrayList<>();
      nodes.forEach(node -> items.addAll((List<?>) node));
      Fingerprint each =
          covering(items, place.child(new Step.Item(0, false), null, null), rules, depth + 1);
      return node -> node instanceof List<?> list ? list.stream().mapToLong(each::of).sum() : 0;
    }
    return node -> {
      boolean loose = node instanceof BigDecimal && rules.tolerance() != null;
      return loose || node instanceof Map || node instanceof List ? 0 : CellValues.hash(0, node);
    };
  }

  private static Fingerprint coveringObjects(
      List<?> objects, Place place, JsonRules rules, int depth) {
    Map<String, Fingerprint> common = new LinkedHashMap<>();
    for (Object name : ((Map<?, ?>) objects.get(0)).keySet()) {
      String key = (String) name;
      if (objects.stream().allMatch(object -> ((Map<?, ?>) object).containsKey(key))) {
        List<?> nodes = objects.stream().map(object -> JsonPaths.child(object, key)).toList();
        common.put(
            key, covering(nodes, place.child(new Step.Field(key), null, null), rules, depth + 1));
      }
    }
    return node -> {
      long hash = 0;
      for (Map.Entry<String, Fingerprint> member : common.entrySet()) {
        hash = 31 * hash + member.getValue().of(JsonPaths.child(node, member.getKey()));
      }
      return hash;
    };
  }
}
