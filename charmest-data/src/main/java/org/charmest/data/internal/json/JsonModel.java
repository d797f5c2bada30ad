package org.charmest.data.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.charmest.data.internal.document.DocumentModel;
import org.charmest.data.internal.document.Placeholders.Placeholder;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** JSON as the structural comparison sees it. An instance serves one comparison. */
public final class JsonModel implements DocumentModel {

  private static final int PRINTED_LENGTH = 60;

  private final JsonRules rules;
  private final IdentityHashMap<List<?>, Fingerprint> fingerprints = new IdentityHashMap<>();

  /** Makes a model that follows these rules. */
  public JsonModel(JsonRules rules) {
    this.rules = rules;
  }

  @Override
  public Shape inspect(Place place) {
    Object expected = place.expected();
    Object actual = place.actual();
    if (expected instanceof Placeholder placeholder) {
      return DocumentModel.judge(rules.placeholders().of(placeholder), actual);
    }
    if (expected instanceof Map<?, ?> one) {
      return actual instanceof Map<?, ?> other ? members(place, one, other) : Shape.DIFFERENT;
    }
    if (expected instanceof List<?> one && actual instanceof List<?> other) {
      return rules.anyOrder() ? new Shape.Bag(one, other) : new Shape.Sequence(one, other);
    }
    Tolerance tolerance = rules.tolerance();
    if (tolerance != null
        && expected instanceof BigDecimal one
        && actual instanceof BigDecimal other) {
      return Shape.of(tolerance.allows(one, other));
    }
    return Shape.of(CellValues.areEqual(expected, actual));
  }

  private Shape members(Place place, Map<?, ?> expected, Map<?, ?> actual) {
    List<Place> parts = new ArrayList<>(expected.size());
    expected.forEach(
        (key, value) ->
            parts.add(
                place.child(
                    new Step.Field((String) key), value, JsonPaths.child(actual, (String) key))));
    if (!rules.extraKeys()) {
      actual.forEach(
          (key, value) -> {
            if (!expected.containsKey(key)) {
              parts.add(place.child(new Step.Field((String) key), Place.ABSENT, value));
            }
          });
    }
    return new Shape.Parts(parts);
  }

  @Override
  public boolean ignores(Place place) {
    return rules.ignores(place);
  }

  @Override
  public int fingerprint(@Nullable Object item, Place holder) {
    if (!rules.anyOrder()) {
      return 0;
    }
    List<?> expected = (List<?>) Objects.requireNonNull(holder.expected());
    return Long.hashCode(
        fingerprints
            .computeIfAbsent(expected, items -> Fingerprint.forItems(items, holder, rules))
            .of(item));
  }

  @Override
  public String path(Place place) {
    List<String> tokens = new ArrayList<>();
    for (Place part : place.trail()) {
      tokens.add(
          part.step() instanceof Step.Item item
              ? Integer.toString(item.index())
              : ((Step.Field) part.step()).name());
    }
    return JsonPaths.print(tokens);
  }

  @Override
  public String print(@Nullable Object node) {
    return JsonPrinter.print(node, PRINTED_LENGTH);
  }
}
