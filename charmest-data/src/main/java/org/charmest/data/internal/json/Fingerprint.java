package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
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
  int MAX_DEPTH = 8;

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
    List<Map<?, ?>> objects = new ArrayList<>();
    List<@Nullable Object> items = new ArrayList<>();
    for (Object node : nodes) {
      if (node instanceof Map<?, ?> object) {
        objects.add(object);
      } else if (node instanceof List<?> array) {
        items.addAll(array);
      }
    }
    Map<Object, Fingerprint> members = coveringMembers(objects, place, rules, depth);
    Fingerprint each =
        covering(items, place.child(new Step.Item(0, false), null, null), rules, depth + 1);
    return node -> {
      if (node instanceof Map<?, ?> object) {
        return object.entrySet().stream().mapToLong(member -> ofMember(member, members)).sum();
      }
      if (node instanceof List<?> array) {
        return array.stream().mapToLong(each::of).sum();
      }
      return node instanceof BigDecimal && rules.tolerance() != null ? 0 : CellValues.hash(0, node);
    };
  }

  /** The hashes of the members whose presence counts in whichever of the objects an item meets. */
  private static Map<Object, Fingerprint> coveringMembers(
      List<Map<?, ?>> objects, Place place, JsonRules rules, int depth) {
    Map<String, List<@Nullable Object>> nodesByKey = new HashMap<>();
    for (Map<?, ?> object : objects) {
      object.forEach(
          (key, node) ->
              nodesByKey.computeIfAbsent((String) key, unused -> new ArrayList<>()).add(node));
    }
    Map<Object, Fingerprint> members = new HashMap<>();
    nodesByKey.forEach(
        (key, nodes) -> {
          Place member = place.child(new Step.Field(key), null, null);
          if (!rules.ignores(member) && (!rules.extraKeys() || nodes.size() == objects.size())) {
            members.put(key, covering(nodes, member, rules, depth + 1));
          }
        });
    return members;
  }

  private static long ofMember(Map.Entry<?, ?> member, Map<Object, Fingerprint> members) {
    Fingerprint value = members.get(member.getKey());
    return value == null ? 0 : CellValues.hash(value.of(member.getValue()), member.getKey());
  }
}
