package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;

/** Writes and joins the way to a part of a value, such as {@code orders[2].zip}. */
public final class FactPaths {
  /** This fact is about the whole value, so it is never put under a path. */
  public static final Fact CHANGED =
      new Fact.Note(
          "the value matched when it was looked at again: it changed during the assertion, or the matcher keeps state");

  /** What a document calls the place that has no path. */
  public static final String ROOT = "the root";

  private static final int MAX_STEPS = 24;
  private static final int STEPS_AT_EACH_END = 6;
  private static final int KEY_WIDTH = 60;

  private FactPaths() {}

  /** The path, which is empty for the root. The middle of a very long one is only counted. */
  public static String of(Place place) {
    List<Place> trail =
        place.trail().stream()
            .filter(p -> !(p.step() instanceof Step.Content))
            .collect(Collectors.toList());
    StringBuilder path = new StringBuilder();
    if (trail.size() <= MAX_STEPS) {
      append(trail, path);
    } else {
      append(trail.subList(0, STEPS_AT_EACH_END), path);
      path.append(".(… ").append(Counts.of(trail.size() - 2 * STEPS_AT_EACH_END, "step"));
      path.append(" …)");
      append(trail.subList(trail.size() - STEPS_AT_EACH_END, trail.size()), path);
    }
    return path.toString();
  }

  private static void append(List<Place> places, StringBuilder path) {
    for (Place place : places) {
      if (place.step() instanceof Step.Field field) {
        path.append(path.length() == 0 ? "" : ".").append(field.name());
      } else if (place.step() instanceof Step.Key key) {
        path.append('[').append(Values.brief(key.key(), KEY_WIDTH)).append(']');
      } else if (place.actual() instanceof KeyedValue entry) {
        path.append('[').append(Values.brief(entry.key(), KEY_WIDTH)).append(']');
      } else if (place.step() instanceof Step.Item item) {
        path.append('[').append(item.index()).append(']');
      }
    }
  }

  /** Puts facts under a path. Those that have a path of their own get the two joined. */
  public static List<Fact> nest(String path, List<Fact> facts) {
    if (path.isEmpty()) {
      return facts;
    }
    List<Fact> nested = new ArrayList<>();
    List<Fact> here = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.At deeper) {
        flush(path, here, nested);
        nested.add(new Fact.At(join(path, deeper.path()), deeper.facts()));
      } else if (fact.equals(CHANGED)) {
        nested.add(fact);
      } else {
        here.add(fact);
      }
    }
    flush(path, here, nested);
    return nested;
  }

  private static void flush(String path, List<Fact> here, List<Fact> nested) {
    if (!here.isEmpty()) {
      nested.add(new Fact.At(path, here));
      here.clear();
    }
  }

  private static String join(String outer, String inner) {
    if (inner.equals(ROOT)) {
      return outer;
    }
    if (inner.isEmpty() || inner.startsWith("[") || inner.startsWith(".")) {
      return outer + inner;
    }
    return outer + (inner.startsWith("/") ? " " : ".") + inner;
  }
}
