package org.charmest.explain.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads iterables that may be endless, or readable only once. */
public final class Items {
  /** How many items an explanation reads of an iterable that the verdict did not read. */
  public static final int SAMPLE_SIZE = 100_000;

  /**
   * The first items of an iterable.
   *
   * @param items the items, in order
   * @param complete whether they are all there are
   */
  public record Sample<T extends @Nullable Object>(List<T> items, boolean complete) {}

  private Items() {}

  /**
   * An iterable that can be read again and again within this assertion. The reader, usually the
   * matcher, tells another matcher's first reading from a second reading by one that polls.
   */
  public static <T extends @Nullable Object> Iterable<T> of(Iterable<T> iterable, Object reader) {
    if (iterable instanceof Collection<?> || iterable instanceof Replay<?>) {
      return iterable;
    }
    AssertionState state = AssertionState.current();
    Replay<T> replay =
        state == null
            ? new Replay<>(iterable, AssertionState.detached())
            : state.replayOf(iterable);
    replay.admit(reader);
    return replay;
  }

  /** Reads at most {@link #SAMPLE_SIZE} items. */
  public static <T extends @Nullable Object> Sample<T> sample(Iterable<T> iterable) {
    return sample(iterable, SAMPLE_SIZE);
  }

  /** Reads at most {@code limit} items. */
  public static <T extends @Nullable Object> Sample<T> sample(Iterable<T> iterable, int limit) {
    // A collection's size is only a hint, as its iterator may go on past it.
    List<T> items =
        new ArrayList<>(
            iterable instanceof Collection<?> known
                ? Math.max(0, Math.min(known.size(), limit))
                : 10);
    Iterator<T> rest = of(iterable, items).iterator();
    while (items.size() < limit && rest.hasNext()) {
      items.add(rest.next());
    }
    return new Sample<>(items, !rest.hasNext());
  }

  /** The size of a result of {@link #of} that has been read to its end. */
  public static long countRead(Iterable<?> items) {
    return items instanceof Replay<?> replay ? replay.countRead() : ((Collection<?>) items).size();
  }
}
