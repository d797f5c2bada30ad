package org.charmest.explain.internal.difference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.charmest.explain.Fact;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Texts;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Mismatch;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** Words the findings of a structural comparison, whose root values the reader has seen. */
public final class StructureFacts {

  /** Up to this size a list can be counted by eye. */
  private static final int FEW_ITEMS = 10;

  /** How many places are only named, after those that are shown with their values. */
  private static final int NAMED_PLACES = 20;

  private final Place root;
  private final Findings findings;
  private final MatcherFacts matcherFacts;
  private final Set<Fact> hintsGiven = new HashSet<>();

  /** Whether {@code equals} compared the values, so that a hint may blame it. */
  private boolean byEquals;

  /** Takes the result of {@link #find}. */
  public StructureFacts(Place root, Findings findings, MatcherFacts matcherFacts) {
    this.root = root;
    this.findings = findings;
    this.matcherFacts = matcherFacts;
  }

  /** Compares, and keeps as many mismatches as a message has room for. */
  public static Findings find(Model model, Place root) {
    int limit = Limits.capped() ? Limits.shown() + NAMED_PLACES : Integer.MAX_VALUE;
    return Comparison.explain(model, root, limit);
  }

  /** The path that names a mismatch: that of its first item or key, where those have one. */
  public static String pathOf(Mismatch mismatch) {
    if (mismatch instanceof Mismatch.Unpaired unpaired) {
      Place first = unpaired.first();
      boolean inBag = first.step() instanceof Step.Item item && !item.ordered();
      return FactPaths.of(inBag ? unpaired.place() : first);
    }
    return FactPaths.of(
        mismatch instanceof Mismatch.Reordered reordered ? reordered.first() : mismatch.place());
  }

  static List<Fact> ofUnequal(
      @Nullable Object expected, @Nullable Object actual, boolean comparesLeftovers) {
    Place root = Place.root(expected, actual, List.of());
    return new StructureFacts(root, EqualsModel.ofValues(root), (matcher, place) -> List.of())
        .byEquals(comparesLeftovers);
  }

  /**
   * The facts, where a model other than that of {@code equalTo} has compared.
   *
   * @param hasFixedLength false if the expected value is a pattern whose length may vary
   * @param leavesByEquals whether {@code equals} compared the values that were not taken apart
   */
  public List<Fact> byFields(boolean hasFixedLength, boolean leavesByEquals) {
    byEquals = leavesByEquals;
    return facts(false, hasFixedLength);
  }

  /** Adds a hint if a class lacks equals, as mending the listed differences is then no use. */
  List<Fact> byEquals(boolean comparesLeftovers) {
    byEquals = true;
    List<Fact> facts = facts(comparesLeftovers, true);
    for (Mismatch mismatch : findings.first()) {
      List<Place> holders = new ArrayList<>(List.of(root));
      holders.addAll(mismatch.place().trail());
      for (Place holder :
          holders.subList(0, holders.size() - (mismatch instanceof Mismatch.Changed ? 1 : 0))) {
        Object value = holder.actual();
        if (value != null && ValueHints.lacksEquals(value)) {
          facts.addAll(once(List.of(ValueHints.noEquals(value))));
          return facts;
        }
      }
    }
    return facts;
  }

  private List<Fact> facts(boolean comparesLeftovers, boolean hasFixedLength) {
    List<Fact> facts = new ArrayList<>();
    String summary = summary(hasFixedLength);
    if (summary != null) {
      facts.add(new Fact.Note(summary));
    }
    List<Mismatch> all = findings.first();
    int shown = Math.min(all.size(), Limits.shown());
    for (Mismatch mismatch : all.subList(0, shown)) {
      facts.addAll(wordSafely(mismatch, comparesLeftovers));
    }
    if (shown < all.size()) {
      List<String> paths =
          Jdk.toList(all.subList(shown, all.size()).stream().map(StructureFacts::pathOf));
      facts.add(new Fact.Items("also at", paths, findings.omitted()));
    }
    if (!findings.complete()) {
      facts.add(Shown.GAVE_UP);
    }
    return facts;
  }

  private @Nullable String summary(boolean hasFixedLength) {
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
    Container container = Container.of(actual);
    if (container != null && container.hasKeys() && findings.sameParts() > 0) {
      return count + "; " + Counts.of(findings.sameParts(), "equal entry", "equal entries");
    }
    Container expectedKind = Container.of(expected);
    if (expected != null
        && actual != null
        && container != null
        && container.hasItems()
        && expectedKind != null
        && expectedKind.hasItems()) {
      int expectedSize = Container.size(expected);
      int size = Container.size(actual);
      boolean tellsSize = size != expectedSize && hasFixedLength;
      if (Math.max(size, expectedSize) > FEW_ITEMS) {
        return count
            + " in "
            + Counts.of(size, "item")
            + (tellsSize ? ", expected " + Counts.of(expectedSize) : "");
      }
    }
    return findings.first().size() > 1 ? count : null;
  }

  /** A value that throws when it is looked at must not hide the other differences. */
  private List<Fact> wordSafely(Mismatch mismatch, boolean comparesLeftovers) {
    try {
      return word(mismatch, comparesLeftovers);
    } catch (RuntimeException | StackOverflowError e) {
      return at(mismatch.place(), List.of(Shown.notCompared(e)));
    }
  }

  private List<Fact> word(Mismatch mismatch, boolean comparesLeftovers) {
    if (mismatch instanceof Mismatch.Changed changed) {
      return word(changed);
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
      return at(unpaired.place(), UnpairedFacts.ofKeys(missing, unexpected, byEquals));
    }
    List<?> missingItems = Container.view(missing.size(), i -> missing.get(i).expected());
    List<?> unexpectedItems = Container.view(unexpected.size(), i -> unexpected.get(i).actual());
    return item.ordered()
        ? at(first, UnpairedFacts.ofRun(missingItems, unexpectedItems))
        : at(
            unpaired.place(),
            UnpairedFacts.ofItems(missingItems, unexpectedItems, comparesLeftovers, byEquals));
  }

  private List<Fact> word(Mismatch.Changed changed) {
    Place place = changed.place();
    if (changed.reason() instanceof Matcher<?> matcher) {
      return at(place, withoutOverview(matcherFacts.of(matcher, place)));
    }
    if (changed.reason() instanceof Unreadable unreadable) {
      return at(place, List.of(new Fact.Detail("cannot compare", unreadable.why())));
    }
    if (changed.reason() instanceof Reason.NoValue none) {
      String wanted = Texts.head(StringDescription.toString(none.matcher()), Limits.valueWidth());
      return at(
          place,
          List.of(
              new Fact.Detail("expected", wanted),
              new Fact.Detail("but", "there is no such value")));
    }
    List<Fact> facts = ValueFacts.of(changed, byEquals);
    boolean seen =
        FactPaths.of(place).isEmpty() || facts.stream().anyMatch(ValueFacts::showsValues);
    return at(place, seen ? facts : ValueFacts.withValues(place.expected(), place.actual(), facts));
  }

  /** Where a matcher points further in, its own description and mismatch only repeat that. */
  private static List<Fact> withoutOverview(List<Fact> facts) {
    if (facts.stream().noneMatch(Fact.At.class::isInstance)) {
      return facts;
    }
    // The overview is a difference, or the two details "expected" and "but".
    return facts.subList(facts.get(0) instanceof Fact.Difference ? 1 : 2, facts.size());
  }

  private List<Fact> at(Place place, List<Fact> facts) {
    return FactPaths.nest(FactPaths.of(place), once(facts));
  }

  private List<Fact> once(List<Fact> facts) {
    return Jdk.toList(facts.stream().filter(f -> !(f instanceof Fact.Hint) || hintsGiven.add(f)));
  }
}
