package org.charmest.matchers.structure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.internal.difference.FactsInOneLine;
import org.charmest.explain.internal.difference.FieldPrinter;
import org.charmest.explain.internal.difference.MatcherFacts;
import org.charmest.explain.internal.difference.StructureFacts;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** Describes a failed {@code deepEqualTo} or {@code like}. */
public final class StructureMismatch {

  private static final int NAMED_PATHS = 3;

  private StructureMismatch() {}

  /**
   * Names the first differing paths, and adds their values as facts. Where the description keeps no
   * facts, the values go into its text.
   */
  public static void describe(Model model, Place root, Description description) {
    FactCollector collector = FactCollector.in(description);
    MatcherFacts why =
        (matcher, place) ->
            collector == null
                ? asText(matcher, place.actual())
                : collector.explainPart(matcher, place.actual());
    boolean isPattern = model instanceof LikeModel;
    Set<String> paths = new LinkedHashSet<>();
    List<Fact> facts =
        Differences.guarded(
            () -> {
              Findings findings = StructureFacts.find(model, root);
              findings.first().forEach(mismatch -> paths.add(StructureFacts.pathOf(mismatch)));
              boolean hasFixedLength = !(isPattern && LikeModel.hasRepeats(root.expected()));
              return new StructureFacts(root, findings, why).byFields(hasFixedLength, isPattern);
            });
    boolean atRoot = paths.isEmpty() || paths.contains("");
    if (atRoot) {
      description.appendText("was ").appendValue(FieldPrinter.of(root.actual()));
    }
    if (collector == null) {
      String line = FactsInOneLine.of(facts);
      if (atRoot) {
        description.appendText(line.isEmpty() ? "" : ": " + line);
      } else {
        // The entries that the root lacks have a path, but their fact stands at the root.
        description.appendText(
            line.startsWith("at ")
                ? "differed " + line
                : "differed at " + paths.iterator().next() + ": " + line);
      }
      return;
    }
    if (!atRoot) {
      List<String> named = Jdk.toList(paths.stream().limit(NAMED_PATHS));
      description.appendText("differed at " + String.join(", ", named));
      description.appendText(paths.size() > named.size() ? " and elsewhere" : "");
    }
    facts.forEach(collector::addOfAnyKind);
  }

  private static List<Fact> asText(Matcher<?> matcher, @Nullable Object value) {
    Description text = new StringDescription();
    text.appendText("expected ").appendDescriptionOf(matcher).appendText(" but ");
    matcher.describeMismatch(value, text);
    return List.of(new Fact.Note(text.toString()));
  }
}
