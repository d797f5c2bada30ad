package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;

/** Joins the steps that nested matchers take into one path, such as {@code orders[2].zip}. */
final class Paths {
  private Paths() {}

  /** Puts facts under a path. Those that have a path of their own get the two joined. */
  static List<Fact> nest(String path, List<Fact> facts) {
    if (path.isEmpty()) {
      return facts;
    }
    List<Fact> nested = new ArrayList<>();
    List<Fact> here = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.At deeper) {
        flush(path, here, nested);
        nested.add(new Fact.At(join(path, deeper.path()), deeper.facts()));
      } else if (fact.equals(Failure.CHANGED)) {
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
    if (inner.isEmpty() || inner.startsWith("[") || inner.startsWith(".")) {
      return outer + inner;
    }
    return outer + (inner.startsWith("/") ? " " : ".") + inner;
  }
}
