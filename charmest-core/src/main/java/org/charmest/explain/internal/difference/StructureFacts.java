package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Mismatch;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** Runs a structural comparison and words its findings. */
public final class StructureFacts {

  /** Up to this size a list can be counted by eye. */
  private static final int FEW_ITEMS = 10;

  private final boolean byEquals;
  private final boolean comparesLeftovers;

  StructureFacts(boolean byEquals, boolean comparesLeftovers) {
    this.byEquals = byEquals;
    this.comparesLeftovers = comparesLeftovers;
  }

  /** The facts about what a model other than that of {@code equals} found. */
  public static List<Fact> of(Place root, Findings findings) {
    return new StructureFacts(false, false).word(root, findings);
  }

  List<Fact> explain(Model model, Place root) {
    return word(root, Comparison.explain(model, root, Limits.shown()));
  }

  private List<Fact> word(Place root, Findings findings) {
    List<Fact> facts = new ArrayList<>();
    String summary = summary(root, findings);
    if (summary != null) {
      facts.add(new Fact.Note(summary));
    }
    for (Mismatch mismatch : findings.first()) {
      facts.addAll(word(mismatch));
    }
    if (findings.omitted() > 0) {
      facts.add(new Fact.Note("… and " + Counts.of(findings.omitted(), "more difference")));
    }
    if (!findings.complete()) {
      facts.add(new Fact.Note("the rest is too large or too different to line up"));
    }
    if (byEquals) {
      addHintAboutEquals(root, findings, facts);
    }
    return facts;
  }

  private static @Nullable String summary(Place root, Findings findings) {
    if (findings.first().isEmpty()) {
      return null;
    }
    Mismatch first = findings.first().get(0);
    if (first.place().depth() == 0 && !(first instanceof Mismatch.Unpaired)) {
      return null;
    }
    String count =
        (findings.complete() ? "" : "at least ") + Counts.of(findings.total(), "difference");
    Object expected = root.expected();
    Object actual = root.actual();
    if (expected instanceof Map<?, ?> && actual instanceof Map<?, ?>) {
      int equal = findings.sameParts();
      return equal == 0 ? count : count + "; " + Counts.of(equal, "equal entry", "equal entries");
    }
    Container container = Container.of(actual);
    if (expected != null && actual != null && container != null && container.hasItems()) {
      int expectedSize = Container.size(expected);
      int size = Container.size(actual);
      if (size != expectedSize && Math.max(size, expectedSize) > FEW_ITEMS) {
        return count + " in " + Counts.of(size, "item") + ", expected " + Counts.of(expectedSize);
      }
      if (size > FEW_ITEMS) {
        return count + " in " + Counts.of(size, "item");
      }
    }
    return findings.first().size() > 1 ? count : null;
  }

  private List<Fact> word(Mismatch mismatch) {
    if (mismatch instanceof Mismatch.Changed changed) {
      return at(changed.place(), ValueFacts.of(changed, byEquals));
    }
    if (mismatch instanceof Mismatch.Reordered reordered) {
      Place first = reordered.first();
      List<Fact> facts = new ArrayList<>();
      facts.addAll(at(reordered.place(), List.of(new Fact.Note("same items, different order"))));
      facts.addAll(at(first, List.of(ValueFacts.difference(first.expected(), first.actual()))));
      return facts;
    }
    Mismatch.Unpaired unpaired = (Mismatch.Unpaired) mismatch;
    List<Place> missing = unpaired.missing();
    List<Place> unexpected = unpaired.unexpected();
    Place first = unpaired.first();
    if (!(first.step() instanceof Step.Item item)) {
      return at(unpaired.place(), UnpairedFacts.ofKeys(missing, unexpected));
    }
    List<?> missingItems = Container.view(missing.size(), i -> missing.get(i).expected());
    List<?> unexpectedItems = Container.view(unexpected.size(), i -> unexpected.get(i).actual());
    return item.ordered()
        ? at(first, UnpairedFacts.ofRun(missingItems, unexpectedItems))
        : at(
            unpaired.place(),
            UnpairedFacts.ofItems(missingItems, unexpectedItems, comparesLeftovers));
  }

  private static List<Fact> at(Place place, List<Fact> facts) {
    String path = Paths.of(place);
    return path.isEmpty() ? facts : List.of(new Fact.At(path, facts));
  }

  /** Mending the listed differences is no use if a class on the way to them lacks equals. */
  private static void addHintAboutEquals(Place root, Findings findings, List<Fact> facts) {
    for (Mismatch mismatch : findings.first()) {
      List<Place> holders = new ArrayList<>(List.of(root));
      holders.addAll(mismatch.place().trail());
      for (Place holder : holders.subList(0, holders.size() - 1)) {
        Object value = holder.actual();
        if (value != null && Container.of(value) == null && !EqualsKey.overridesEquals(value)) {
          facts.add(ValueFacts.noEquals(value));
          return;
        }
      }
    }
  }
}
