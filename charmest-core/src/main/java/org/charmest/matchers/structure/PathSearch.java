package org.charmest.matchers.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.state.Proxies;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.PathPattern.Segment;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.charmest.matchers.structure.DeepOptions.Flag;
import org.charmest.matchers.structure.PathOption.Kind;
import org.charmest.matchers.structure.ValueParts.Part;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places that a path names in one value, by a breadth-first search. It enters an object
 * once for each state of the paths, so it ends on cycles and is linear in the size of the value.
 */
final class PathSearch {

  /** Stands for the value at a path that leads nowhere. */
  static final Object NOTHING = new Object();

  /** A place, and whether the comparison with the expected value looks at it too. */
  private record Visit(Place place, boolean isCompared) {}

  private final ValueParts parts;
  private final PathOption option;
  private final Deque<Visit> queue = new ArrayDeque<>();
  private final IdentityHashMap<Object, Set<Object>> seen = new IdentityHashMap<>();
  private final List<Place> found = new ArrayList<>();
  private boolean metNoItems;

  /** Searches a value, as if it stood at a place, until so many places are found. */
  PathSearch(ValueParts parts, PathOption option, Place place, @Nullable Object value, int limit) {
    this.parts = parts;
    this.option = option;
    Place start = place.child(new Step.Content(), null, value);
    queue.add(new Visit(start, !parts.options().has(Flag.IGNORE_EXPECTED_NULLS)));
    if (start.matches(option.scope())) {
      found.add(start);
    }
    while (!queue.isEmpty() && found.size() < limit) {
      Visit visit = queue.remove();
      if (option.leadsThrough(visit.place) && isNew(visit)) {
        enter(visit);
      }
    }
  }

  /**
   * The places, each with its value as the actual one. That is an {@link Unreadable} where the
   * search could not go on, and {@link #NOTHING} where a value is missing and nothing else would
   * notice.
   */
  List<Place> found() {
    return found;
  }

  /** Whether a wildcard met an empty collection, so that finding nothing is no fault. */
  boolean metNoItems() {
    return metNoItems;
  }

  private boolean isNew(Visit visit) {
    Object value = visit.place.actual();
    return Equality.isPlain(value)
        || seen.computeIfAbsent(value, key -> new HashSet<>())
            .add(List.of(visit.place.patternState(), visit.isCompared));
  }

  private void enter(Visit visit) {
    Place place = visit.place;
    Object value = place.actual() == null ? null : Proxies.target(place.actual());
    List<Part> inside = List.of();
    try {
      if (value != null && !(value instanceof Unreadable)) {
        inside = parts.of(place, value, Object.class);
      }
    } catch (RuntimeException e) {
      value = Unreadable.because(e);
    }
    if (value instanceof Unreadable) {
      // Otherwise there would be no way to keep ** out of an unreadable part.
      if (!option.path().has(PathPattern.Kind.ANY_STEPS) || !isExcluded(place)) {
        found.add(place.child(new Step.Content(), null, value));
      }
      return;
    }
    int waiting = queue.size();
    for (Part part : inside) {
      follow(visit, part);
    }
    if (queue.size() == waiting) {
      noWayOn(visit, value);
    }
  }

  private boolean isExcluded(Place place) {
    return place.trail().stream().anyMatch(parts.options()::excludes);
  }

  private void follow(Visit visit, Part part) {
    Place child = visit.place.child(part.step(), null, part.value());
    boolean isNamed = child.matches(option.scope()) && !(part.step() instanceof Step.Content);
    if (isNamed) {
      found.add(child);
    }
    if (isNamed || option.leadsThrough(child)) {
      DeepOptions options = parts.options();
      boolean isCompared = !options.excludes(child) && options.at(child, Kind.WHERE) == null;
      queue.add(new Visit(child, visit.isCompared && isCompared));
    }
  }

  private void noWayOn(Visit visit, @Nullable Object value) {
    Place place = visit.place;
    Container container = Container.of(value);
    Segment next = place.nextSegments(option.scope()).get(0);
    if (container != null && !option.needsNameAfter(place)) {
      metNoItems = true;
    } else if (value != null
        && container != null
        && container.hasItems()
        && !parts.isOrdered(place, value)) {
      found.add(place.child(new Step.Content(), null, noIndex(option)));
    } else if (!visit.isCompared
        && (value == null || container != null)
        && !option.path().has(PathPattern.Kind.ANY_STEPS)) {
      found.add(place.child(new Step.Field(next.text()), null, NOTHING));
    }
  }

  static Unreadable noIndex(PathOption option) {
    return new Unreadable(
        "the path \""
            + option.path()
            + "\" names an item of a collection with no order; write [*]");
  }
}
