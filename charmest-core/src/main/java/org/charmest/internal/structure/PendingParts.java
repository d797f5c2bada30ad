package org.charmest.internal.structure;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/** What is left to do for one differing value: parts to look into and mismatches to report. */
final class PendingParts {

  private sealed interface Entry {}

  private record Paired(Iterator<Place> places) implements Entry {}

  private record Found(Mismatch mismatch) implements Entry {}

  private final Queue<Entry> entries = new ArrayDeque<>(2);

  void paired(List<Place> places) {
    if (!places.isEmpty()) {
      entries.add(new Paired(places.iterator()));
    }
  }

  void found(Mismatch mismatch) {
    entries.add(new Found(mismatch));
  }

  void unpaired(Place holder, List<Place> missing, List<Place> unexpected) {
    if (!missing.isEmpty() || !unexpected.isEmpty()) {
      found(new Mismatch.Unpaired(holder, missing, unexpected));
    }
  }

  /** Hands the next thing to one of the consumers, and says whether there was any. */
  boolean takeNext(Consumer<Place> lookInto, Consumer<Mismatch> report) {
    Entry entry = entries.peek();
    if (entry instanceof Paired paired) {
      Place place = paired.places.next();
      if (!paired.places.hasNext()) {
        entries.remove();
      }
      lookInto.accept(place);
    } else if (entry instanceof Found found) {
      entries.remove();
      report.accept(found.mismatch);
    }
    return entry != null;
  }
}
