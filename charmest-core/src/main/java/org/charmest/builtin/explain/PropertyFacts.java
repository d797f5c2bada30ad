package org.charmest.builtin.explain;

import java.util.List;
import java.util.stream.Collectors;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.internal.difference.FactPaths;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Names;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Adds the facts of the bean matchers. */
public final class PropertyFacts {
  private PropertyFacts() {}

  /** Suggests the nearest name for a property that the bean lacks, or else lists those it has. */
  public static void missing(String name, Object bean, Description mismatch) {
    Facts facts = Facts.of(mismatch);
    if (!facts.wanted()) {
      return;
    }
    List<String> names =
        Properties.of(bean.getClass()).stream().map(Property::name).collect(Collectors.toList());
    String nearest = Names.nearest(name, names);
    if (nearest != null) {
      facts.hint("did you mean \"" + nearest + "\"?");
    } else if (!names.isEmpty()) {
      int shown = Math.min(names.size(), Limits.shown());
      facts.add(
          new Fact.Items(
              "properties of " + Values.typeName(bean),
              names.subList(0, shown),
              names.size() - shown));
    }
  }

  /** Shows what a getter threw, and keeps it as the cause. */
  public static void thrown(String name, Throwable thrown, Description mismatch) {
    Facts facts = Facts.of(mismatch);
    if (facts.wanted()) {
      facts
          .add(
              new Fact.At(name, List.of(new Fact.Note("the getter threw " + Values.brief(thrown)))))
          .cause(thrown);
    }
  }

  /** Shows how one property or field differs. */
  public static void differing(
      String name, @Nullable Object expected, @Nullable Object actual, Description mismatch) {
    FactCollector.addFacts(
        mismatch,
        facts ->
            facts.addDifferences(FactPaths.nest(name, Differences.betweenParts(expected, actual))));
  }
}
