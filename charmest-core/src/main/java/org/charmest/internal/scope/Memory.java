package org.charmest.internal.scope;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one assertion remembers. */
final class Memory {
  /** Past this many iterables only the latest is remembered, so a list of them costs little. */
  static final int MAX_REPLAYS = 10_000;

  final @Nullable Memory outer;
  final int depth;
  final Set<String> skips = new LinkedHashSet<>();
  boolean explaining;
  boolean lostItems;
  boolean spansOneCall;
  double lowestLre = Double.POSITIVE_INFINITY;

  private final IdentityHashMap<Object, Map<Object, @Nullable Object>> results =
      new IdentityHashMap<>(2);
  private final IdentityHashMap<Iterable<?>, Replay<?>> replays = new IdentityHashMap<>(2);
  private @Nullable Iterable<?> latest;

  Memory(@Nullable Memory outer, int depth) {
    this.outer = outer;
    this.depth = depth;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // An owner always stores results of one type.
  <T extends @Nullable Object> T once(Object owner, Object subject, Supplier<T> computation) {
    Map<Object, @Nullable Object> bySubject =
        results.computeIfAbsent(owner, key -> new IdentityHashMap<>(2));
    if (!bySubject.containsKey(subject)) {
      bySubject.put(subject, computation.get());
    }
    return (T) bySubject.get(subject);
  }

  @Nullable Object recall(Object owner, Object subject) {
    Map<Object, @Nullable Object> bySubject = results.get(owner);
    return bySubject == null ? null : bySubject.get(subject);
  }

  @SuppressWarnings("unchecked") // A replay is stored under the iterable that it reads.
  <T extends @Nullable Object> Replay<T> replayOf(Iterable<T> source) {
    Replay<T> replay = (Replay<T>) replays.get(source);
    if (replay == null) {
      if (replays.size() > MAX_REPLAYS) {
        replays.remove(latest);
      }
      replay = new Replay<>(source, this);
      replays.put(source, replay);
      latest = source;
    }
    return replay;
  }
}
