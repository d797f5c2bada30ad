package org.charmest.test.internal.isolation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tracks changes to shared state, and says when each may be undone.
 *
 * <p>The JVM does not tell who changed a system property or opened a window. So the state is read
 * whenever a test starts or ends, and each change is charged to the tests that ran since the last
 * reading. It is undone when the last of them has ended: at once for a test that ran alone, and
 * never under a test that may have made it.
 */
final class ChangeTracker<K, V, O> {

  /** A key to put back to its value {@code before}, null if it had none. */
  record Change<K, V, O>(K key, @Nullable V before, List<O> suspects) {}

  private record Pending<K, V, O>(Change<K, V, O> change, @Nullable V after, Set<O> stillRunning) {}

  private final Map<K, Deque<Pending<K, V, O>>> pending = new LinkedHashMap<>();
  private Map<K, V> last = new HashMap<>();

  /** Charges the differences from the last reading to the suspects. With none, they stay. */
  void observe(Map<K, V> now, List<O> suspects) {
    if (now.equals(last)) {
      return;
    }
    if (!suspects.isEmpty()) {
      Set<K> keys = new HashSet<>(now.keySet());
      keys.addAll(last.keySet());
      for (K key : keys) {
        V before = last.get(key);
        if (!Objects.equals(before, now.get(key))) {
          Change<K, V, O> change = new Change<>(key, before, suspects);
          pending
              .computeIfAbsent(key, unused -> new ArrayDeque<>())
              .push(new Pending<>(change, now.get(key), new HashSet<>(suspects)));
        }
      }
    }
    last = new HashMap<>(now);
  }

  /** Notes that a test has ended, and returns what is now to be undone, one change for each key. */
  List<Change<K, V, O>> release(O owner) {
    List<Change<K, V, O>> due = new ArrayList<>();
    for (Deque<Pending<K, V, O>> changes : pending.values()) {
      changes.forEach(change -> change.stillRunning().remove(owner));
      Change<K, V, O> earliest = null;
      while (!changes.isEmpty() && changes.element().stillRunning().isEmpty()) {
        Pending<K, V, O> next = changes.pop();
        V value = earliest == null ? last.get(next.change().key()) : earliest.before();
        // Otherwise another extension has since put back a value of its own.
        if (Objects.equals(value, next.after())) {
          earliest = next.change();
        }
      }
      if (earliest != null) {
        due.add(earliest);
      }
    }
    pending.values().removeIf(Deque::isEmpty);
    return due;
  }

  /** Notes that a change has been undone, which is then charged to nobody. */
  void undone(Change<K, V, O> change) {
    last.compute(change.key(), (key, value) -> change.before());
  }
}
