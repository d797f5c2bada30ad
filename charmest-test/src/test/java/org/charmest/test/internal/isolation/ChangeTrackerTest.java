package org.charmest.test.internal.isolation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChangeTrackerTest {
  private final ChangeTracker<String, Integer, String> tracker = new ChangeTracker<>();
  private final Map<String, Integer> state = new HashMap<>();
  private final List<String> running = new ArrayList<>();

  @Test
  void aChangeWaitsForEveryTestThatMayHaveMadeItAndNoOther() {
    start("a");
    start("b");
    state.put("key", 1);
    start("c");
    end("a");
    assertEquals(Map.of("key", 1), state);
    end("b");
    assertEquals(Map.of(), state);
  }

  @Test
  void aChangeOutsideAllTestsStays() {
    start("a");
    end("a");
    state.put("key", 1);
    start("b");
    state.remove("key");
    end("b");
    assertEquals(Map.of("key", 1), state);
  }

  @Property(seed = "6", tries = 300)
  void nothingChangesUnderItsOwnerAndAllIsBackAtTheEnd(@ForAll Random random) {
    state.clear();
    Map<String, String> lastWriters = new HashMap<>();
    Map<String, Integer> written = new HashMap<>();
    for (int step = 0; step < 40; step++) {
      int action = running.isEmpty() ? 0 : random.nextInt(3);
      if (action == 0) {
        start("test " + step);
      } else if (action == 1) {
        end(running.get(random.nextInt(running.size())));
      } else {
        String key = "key " + random.nextInt(3);
        state.put(key, step);
        written.put(key, step);
        lastWriters.put(key, running.get(random.nextInt(running.size())));
      }
      lastWriters.values().retainAll(running);
      lastWriters.keySet().forEach(key -> assertEquals(written.get(key), state.get(key)));
    }
    List.copyOf(running).forEach(this::end);
    assertEquals(Map.of(), state);
  }

  private void start(String test) {
    tracker.observe(state, List.copyOf(running));
    running.add(test);
  }

  private void end(String test) {
    tracker.observe(state, List.copyOf(running));
    for (var change : tracker.release(test)) {
      state.compute(change.key(), (key, value) -> change.before());
      tracker.undone(change);
    }
    running.remove(test);
  }
}
