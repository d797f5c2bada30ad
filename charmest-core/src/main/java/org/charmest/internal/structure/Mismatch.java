package org.charmest.internal.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finding of a {@link Comparison}. */
public sealed interface Mismatch {

  /** Where it is. */
  Place place();

  /** How many differences it counts for. */
  default int size() {
    return 1;
  }

  /** Both sides have a value here, and the values differ. The reason is the model's own. */
  record Changed(Place place, @Nullable Object reason) implements Mismatch {}

  /** The value here lacks some parts and has others that it should not have. */
  record Unpaired(Place place, List<Place> missing, List<Place> unexpected) implements Mismatch {

    /** The first missing part, or else the first unexpected one. */
    public Place first() {
      return missing.isEmpty() ? unexpected.get(0) : missing.get(0);
    }

    @Override
    public int size() {
      return missing.size() + unexpected.size();
    }
  }

  /** The list here has the right items in the wrong order. {@code first} is the first misplaced. */
  record Reordered(Place place, Place first) implements Mismatch {}
}
