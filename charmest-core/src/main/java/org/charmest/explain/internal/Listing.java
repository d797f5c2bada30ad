package org.charmest.explain.internal;

import org.charmest.internal.print.Counts;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Tells the writer of a list when a bounded description has had enough of it. */
public final class Listing {
  private static final int FEW_ITEMS = 3;
  private static final int FEW_ITEMS_WIDTH = 60;
  private static final int MAX_WIDTH = 400;

  private final @Nullable BoundedDescription bounded;
  private final int start;
  private long shown;
  private boolean enough;

  /** Begins a list at the description's present end. */
  public Listing(Description description) {
    this.bounded =
        description instanceof BoundedDescription target && target.isCapped() ? target : null;
    this.start = bounded == null ? 0 : bounded.abridgedLength();
  }

  /** Call before each item and its separator: whether to write them. */
  public boolean wantsNext() {
    if (bounded == null) {
      return true;
    }
    if (!enough) {
      int width = bounded.abridgedLength() - start;
      enough = !bounded.keepsText() || width >= (shown < FEW_ITEMS ? MAX_WIDTH : FEW_ITEMS_WIDTH);
      if (enough) {
        bounded.mute();
      } else {
        shown++;
      }
    }
    return bounded.keepsText();
  }

  /** Ends a list of this many items, saying how many were left out. */
  public void end(String separator, long size) {
    if (bounded != null && enough) {
      bounded.unmute();
      bounded.appendAbridged(
          (shown == 0 ? "" : separator) + "… " + Counts.of(size - shown) + " more");
    }
  }
}
