package org.charmest.matchers.structure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.internal.difference.Legible;
import org.charmest.explain.internal.difference.MatcherFacts;
import org.charmest.explain.internal.difference.StructureFacts;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.hamcrest.Description;

/** Describes a failed structural comparison. */
public final class StructureMismatch {

  private static final int NAMED_PATHS = 3;

  private StructureMismatch() {}

  /** Names the first differing paths, which any description shows, and adds the rest as facts. */
  public static void describe(
      Model model, Place root, boolean hasFixedLength, Description description) {
    Set<String> paths = new LinkedHashSet<>();
    List<Fact> facts =
        Differences.guarded(
            () -> {
              Findings findings = StructureFacts.find(model, root);
              findings.first().forEach(mismatch -> paths.add(StructureFacts.pathOf(mismatch)));
              FactCollector collector = FactCollector.in(description);
              if (collector == null) {
                return List.of();
              }
              MatcherFacts why = (matcher, place) -> collector.explainPart(matcher, place.actual());
              return new StructureFacts(root, findings, why).byFields(hasFixedLength);
            });
    if (paths.isEmpty() || paths.contains("")) {
      description.appendText("was ").appendValue(Legible.of(root.actual()));
    } else {
      List<String> named = paths.stream().limit(NAMED_PATHS).toList();
      description.appendText("differed at " + String.join(", ", named));
      description.appendText(paths.size() > named.size() ? " and elsewhere" : "");
    }
    facts.forEach(Facts.of(description)::add);
  }
}
