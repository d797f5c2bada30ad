package org.charmest.data.internal.json;

import java.util.List;
import org.charmest.data.internal.document.Placeholders;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.jspecify.annotations.Nullable;

/** The options of a JSON comparison. */
public record JsonRules(
    Placeholders placeholders,
    boolean extraKeys,
    boolean anyOrder,
    List<PathPattern> ignored,
    @Nullable Tolerance tolerance) {

  boolean ignores(Place place) {
    for (PathPattern pattern : ignored) {
      if (place.matches(pattern)) {
        return true;
      }
    }
    return false;
  }
}
