package org.charmest.test.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.charmest.test.report.Event;

/** Gathers the events of one call of {@code eventsOf}. */
final class EventBuffer {
  private final List<Event> events = new ArrayList<>();
  private volatile boolean open = true;

  synchronized void add(Event event) {
    events.add(event);
  }

  /** False once the events have been handed over, when nobody would hear of another. */
  boolean isOpen() {
    return open;
  }

  void close() {
    open = false;
  }

  synchronized List<Event> events() {
    return List.copyOf(events);
  }
}
