package org.charmest.explain.judge;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Counts;
import org.jspecify.annotations.Nullable;

/** Shares one reading of an iterable among all who read it during an assertion. */
final class Replay<T extends @Nullable Object> implements Iterable<T> {
  static final int MAX_KEPT = 1_000_000;

  private final Iterable<T> source;
  private final AssertionState state;
  private final Set<Object> readers = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private Iterator<T> live;
  private long countRead;
  private long readForVerdict;
  private @Nullable T lastRead;
  private boolean recyclesItems;

  // Held softly: a stream of large items must not run out of memory for the sake of a replay.
  private SoftReference<List<T>> kept = new SoftReference<>(new ArrayList<>());

  Replay(Iterable<T> source, AssertionState state) {
    this.source = source;
    this.state = state;
    this.live = source.iterator();
  }

  long countRead() {
    return countRead;
  }

  /**
   * Starts afresh for a reader that comes back before the verdict, as the source may have changed.
   */
  void admit(Object reader) {
    if (readers.add(reader) || state.explaining) {
      return;
    }
    Iterator<T> fresh = reopen();
    if (fresh != null) {
      live = fresh;
      countRead = 0;
      kept = new SoftReference<>(new ArrayList<>());
      readers.clear();
      readers.add(reader);
    }
  }

  @Override
  public Iterator<T> iterator() {
    // A cursor that hands out one mutable object has overwritten what was kept.
    Iterator<T> fresh = recyclesItems ? reopen() : null;
    return new Cursor(fresh);
  }

  /** A new iterator, or null if the source refuses or returns the used one. */
  private @Nullable Iterator<T> reopen() {
    try {
      Iterator<T> fresh = source.iterator();
      return fresh == live ? null : fresh;
    } catch (RuntimeException readOnce) {
      return null;
    }
  }

  private T readLive() {
    T item = live.next();
    recyclesItems |= item == lastRead && !Equality.isPlain(item);
    lastRead = item;
    List<T> items = kept.get();
    if (countRead++ < MAX_KEPT && items != null) {
      items.add(item);
    }
    return item;
  }

  private final class Cursor implements Iterator<T> {
    private long position;
    private @Nullable Iterator<T> own;

    // Pins the kept items between hasNext and next.
    private @Nullable List<T> replaying;

    Cursor(@Nullable Iterator<T> own) {
      this.own = own;
    }

    @Override
    public boolean hasNext() {
      if (own == null && position < countRead) {
        replaying = kept.get();
        if (replaying != null && position < replaying.size()) {
          return true;
        }
        own = resume();
      }
      replaying = null;
      return (own == null ? live : own).hasNext();
    }

    @Override
    public T next() {
      if (own == null && position < countRead && !hasNext()) {
        throw new NoSuchElementException();
      }
      advance();
      if (own != null) {
        return own.next();
      }
      return position <= countRead
          ? Objects.requireNonNull(replaying).get((int) position - 1)
          : readLive();
    }

    private void advance() {
      position++;
      if (!state.explaining) {
        readForVerdict = Math.max(readForVerdict, position);
      } else if (position > readForVerdict + MAX_KEPT) {
        throw new IllegalStateException("the iterable seems to be endless");
      }
    }

    /** Goes on from a second reading of the source, where the kept items end. */
    private Iterator<T> resume() {
      Iterator<T> fresh = reopen();
      for (long skipped = 0; fresh != null && skipped < position && fresh.hasNext(); skipped++) {
        fresh.next();
      }
      if (fresh != null && fresh.hasNext()) {
        return fresh;
      }
      if (!state.explaining) {
        throw new IllegalStateException(
            "This iterable can be read only once, and its "
                + Counts.of(countRead, "item")
                + " are too many to keep for a second matcher. Copy it into a list.");
      }
      state.lostItems = true;
      return Collections.emptyIterator();
    }
  }
}
