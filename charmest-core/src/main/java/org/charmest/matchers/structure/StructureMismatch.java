package org.charmest.matchers.structure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.explain.internal.difference.Paths;
import org.charmest.explain.internal.difference.StructureFacts;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Mismatch;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.hamcrest.Description;

/** Describes a failed structural comparison. */
public final class StructureMismatch {

  private static final int NAMED_PATHS = 3;

  private StructureMismatch() {}

  /** Names the first differing paths, which any description shows, and adds the rest as facts. */
  public static void describe(Model model, Place root, Description description) {
    Set<String> paths = new LinkedHashSet<>();
    List<Fact> facts =
        Differences.guarded(
            () -> {
              Findings findings = Comparison.explain(model, root, Limits.shown());
              findings.first().forEach(mismatch -> paths.add(Paths.of(firstPlace(mismatch))));
              return StructureFacts.of(root, findings);
            });
    if (paths.isEmpty() || paths.contains("")) {
      description.appendText("was ").appendValue(root.actual());
    } else {
      List<String> named = paths.stream().limit(NAMED_PATHS).toList();
      description.appendText("differed at " + String.join(", ", named));
      description.appendText(paths.size() > named.size() ? " and elsewhere" : "");
    }
    facts.forEach(Facts.of(description)::add);
  }

  private static Place firstPlace(Mismatch mismatch) {
    if (mismatch instanceof Mismatch.Unpaired unpaired) {
      Place first = unpaired.first();
      return first.step() instanceof Step.Item item && !item.ordered() ? unpaired.place() : first;
    }
    return mismatch instanceof Mismatch.Reordered reordered ? reordered.first() : mismatch.place();
  }
}
