package org.charmest.explain.internal.difference;

import java.util.List;
import java.util.function.Supplier;
import org.charmest.explain.Fact;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/**
 * Says where and why two values differ. No method throws, and each returns no facts where printing
 * the values says it all.
 */
public final class Differences {

  /** Where in a text a part of it was looked for. */
  public enum Anchor {
    ANYWHERE,
    START,
    END
  }

  private Differences() {}

  /** Why {@code actual} is not equal to {@code expected}, both of which the reader has seen. */
  public static List<Fact> between(@Nullable Object expected, @Nullable Object actual) {
    return guarded(() -> StructureFacts.ofUnequal(expected, actual, true));
  }

  /** As {@link #between}, for two values that the message does not show otherwise. */
  public static List<Fact> betweenParts(@Nullable Object expected, @Nullable Object actual) {
    List<Fact> facts = between(expected, actual);
    return facts.stream().anyMatch(ValueFacts::showsValues)
        ? facts
        : ValueFacts.withValues(expected, actual, facts);
  }

  /**
   * Why the items are not the expected ones in order. An expected item may be a matcher, which is
   * never asked to describe a mismatch: on nested matchers that would double the work at each
   * level.
   *
   * @param described the index at which the caller had the matcher describe the item, or -1
   * @param itsFacts what the matcher added then; shown unless the item belongs to another matcher
   */
  public static List<Fact> inOrder(
      List<?> expected, List<?> actual, int described, List<Fact> itsFacts) {
    MatcherFacts known =
        (matcher, place) ->
            ValueFacts.withValues(
                matcher,
                place.actual(),
                place.step().equals(new Step.Item(described, true))
                        && expected.get(described) == matcher
                    ? itsFacts
                    : List.of());
    Place root = Place.root(expected, actual, List.of());
    return guarded(() -> new StructureFacts(root, EqualsModel.ofItems(root), known).byEquals(true));
  }

  /** Lists what an any-order pairing left over. A missing item may be a matcher. */
  public static List<Fact> unpaired(List<?> missing, List<?> unexpected) {
    return guarded(
        () ->
            UnpairedFacts.ofItems(
                Container.items(missing), Container.items(unexpected), true, true));
  }

  /**
   * How alike two values are, from 0 to 1: the share of their fields, items or entries that are
   * equal. From 0.5 on, a reader takes one for a changed version of the other.
   */
  public static double similarity(@Nullable Object expected, @Nullable Object actual) {
    return Similarity.of(expected, actual);
  }

  /** The part of {@code text} that comes closest to {@code needle}. */
  public static List<Fact> partialMatch(
      String needle, String text, Anchor anchor, boolean ignoreCase) {
    return guarded(() -> new PartialMatch(needle, text, ignoreCase).explain(anchor));
  }

  /** What there is to say about two values that are not the same instance. */
  public static List<Fact> notSame(@Nullable Object expected, @Nullable Object actual) {
    return guarded(() -> ValueFacts.notSame(expected, actual));
  }

  /** The facts, or a note of why there are none: a value's own code must not hide the failure. */
  public static List<Fact> guarded(Supplier<List<Fact>> facts) {
    try {
      return facts.get();
    } catch (Exception | AssertionError | LinkageError | VirtualMachineError e) {
      return List.of(Shown.notCompared(e));
    }
  }
}
