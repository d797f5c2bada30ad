package org.charmest.internal.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.charmest.internal.diff.Alignment;
import org.charmest.internal.diff.Change;
import org.charmest.internal.diff.SequenceDiff;
import org.charmest.internal.pairing.Pairing;
import org.jspecify.annotations.Nullable;

/**
 * Decides which parts of two differing values belong together. Lists are aligned by {@link
 * SequenceDiff}, and unordered items by a maximum bipartite matching within each hash bucket. Up to
 * 50 leftovers a side are then paired greedily by similarity, in quadratic time.
 */
final class PartAligner {

  /** The most leftover items on a side that are searched for changed versions of each other. */
  private static final int MAX_RESEMBLANCE_ITEMS = 50;

  /** The most displaced items that are checked for being a reordering. */
  private static final int MAX_REORDERED_ITEMS = 2_000_000;

  private final Model model;
  private final EqualityChecker checker;
  private final boolean aligns;
  private boolean complete = true;

  /** Unless it {@code aligns}, it finds only a list's first difference, and none within a bag. */
  PartAligner(Model model, EqualityChecker checker, boolean aligns) {
    this.aligns = aligns;
    this.model = model;
    this.checker = checker;
  }

  /** False once a list was too different to align. */
  boolean isComplete() {
    return complete;
  }

  PendingParts align(Place place, Shape shape) {
    PendingParts pending = new PendingParts();
    if (shape instanceof Shape.Parts parts) {
      parts(place, parts.parts(), pending);
    } else if (shape instanceof Shape.Sequence sequence) {
      ItemPlaces items = new ItemPlaces(place, sequence.expected(), sequence.actual(), true);
      if (aligns) {
        sequence(items, pending);
      } else {
        firstDifference(items, pending);
      }
    } else if (shape instanceof Shape.Bag bag) {
      if (aligns) {
        bag(new ItemPlaces(place, bag.expected(), bag.actual(), false), pending);
      } else {
        complete = false;
        pending.found(new Mismatch.Changed(place, null));
      }
    } else {
      template(place, (Shape.Template) shape, pending);
    }
    return pending;
  }

  private void parts(Place place, List<Place> parts, PendingParts pending) {
    BitSet missing = new BitSet();
    BitSet unexpected = new BitSet();
    BitSet paired = new BitSet();
    for (int i = 0; i < parts.size(); i++) {
      Place part = parts.get(i);
      if (part.actual() != Place.ABSENT && part.expected() != Place.ABSENT) {
        paired.set(i);
      } else if (!model.ignores(part)) {
        (part.actual() == Place.ABSENT ? missing : unexpected).set(i);
      }
    }
    pending.unpaired(place, at(missing, parts::get), at(unexpected, parts::get));
    pending.paired(at(paired, parts::get));
  }

  /** The places at these indexes, made when asked for. */
  private static List<Place> at(BitSet chosen, IntFunction<Place> place) {
    int[] indexes = chosen.stream().toArray();
    return Container.view(indexes.length, i -> place.apply(indexes[i]));
  }

  private void firstDifference(ItemPlaces items, PendingParts pending) {
    complete = false;
    int expectedSize = items.expected().size();
    int size = items.actual().size();
    int at = 0;
    while (at < Math.min(expectedSize, size) && checker.same(items.pair(at, at))) {
      at++;
    }
    replace(
        items, new Change(at, Math.min(at + 1, expectedSize), at, Math.min(at + 1, size)), pending);
  }

  private void sequence(ItemPlaces items, PendingParts pending) {
    Alignment alignment =
        SequenceDiff.align(
            items.expected().size(),
            items.actual().size(),
            (e, a) -> checker.same(items.pair(e, a)));
    List<Change> changes = alignment.changes();
    if (items.equallyMany() && !changes.isEmpty()) {
      int start = changes.get(0).actualStart();
      int end = changes.get(changes.size() - 1).actualEnd();
      if (isReordered(items, changes)) {
        pending.found(new Mismatch.Reordered(items.holder(), items.pair(start, start)));
        return;
      }
      if (!isBetterThanPositions(items, alignment, start, end)) {
        pending.paired(items.pairs(new Change(start, end, start, end)));
        return;
      }
    }
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      boolean unaligned = !alignment.complete() && i == changes.size() - 1;
      if (unaligned && change.expectedLength() != change.actualLength()) {
        complete = false;
        pending.paired(items.pairs(change).subList(0, 1));
      } else {
        change(items, change, pending);
      }
    }
  }

  private boolean isReordered(ItemPlaces items, List<Change> changes) {
    int count = changes.stream().mapToInt(Change::actualLength).sum();
    if (count > MAX_REORDERED_ITEMS || (count == 1 && changes.size() == 1)) {
      return false;
    }
    if (!hashesAddUpAlike(items, changes)) {
      return false;
    }
    List<@Nullable Object> expected = new ArrayList<>(count);
    List<@Nullable Object> actual = new ArrayList<>(count);
    for (Change change : changes) {
      expected.addAll(items.expected().subList(change.expectedStart(), change.expectedEnd()));
      actual.addAll(items.actual().subList(change.actualStart(), change.actualEnd()));
    }
    CompositeCheck check =
        new UnorderedCheck(model, items.holder(), new Shape.Bag(expected, actual));
    return checker.passes(check, 100_000 + 4L * count);
  }

  /** Most lists are not reordered, and a sum shows that without sorting anything. */
  private boolean hashesAddUpAlike(ItemPlaces items, List<Change> changes) {
    int balance = 0;
    try {
      for (Change change : changes) {
        for (Object item : items.expected().subList(change.expectedStart(), change.expectedEnd())) {
          balance += model.fingerprint(item, items.holder());
        }
        for (Object item : items.actual().subList(change.actualStart(), change.actualEnd())) {
          balance -= model.fingerprint(item, items.holder());
        }
      }
    } catch (RuntimeException noHash) {
      return true;
    }
    return balance == 0;
  }

  /** Whether the alignment finds fewer differences than comparing index by index does. */
  private boolean isBetterThanPositions(ItemPlaces items, Alignment alignment, int start, int end) {
    if (alignment.changes().stream().allMatch(c -> c.expectedLength() == c.actualLength())) {
      return true;
    }
    int allowed = alignment.size();
    for (int i = start; i < end && allowed >= 0; i++) {
      allowed -= checker.same(items.pair(i, i)) ? 0 : 1;
    }
    return allowed < 0;
  }

  /**
   * Where a run is replaced by a longer or shorter one, pairs the items that resemble each other.
   */
  private void change(ItemPlaces items, Change change, PendingParts pending) {
    if (change.expectedLength() == change.actualLength() || change.size() > MAX_RESEMBLANCE_ITEMS) {
      replace(items, change, pending);
      return;
    }
    int x = change.expectedStart();
    int y = change.actualStart();
    Alignment inner =
        SequenceDiff.align(
            change.expectedLength(),
            change.actualLength(),
            (e, a) -> resemblance(items.pair(x + e, y + a)) > 0);
    int e = x;
    int a = y;
    for (Change gap : inner.changes()) {
      pending.paired(items.pairs(new Change(e, x + gap.expectedStart(), a, y + gap.actualStart())));
      e = x + gap.expectedEnd();
      a = y + gap.actualEnd();
      replace(items, new Change(x + gap.expectedStart(), e, y + gap.actualStart(), a), pending);
    }
    pending.paired(items.pairs(new Change(e, change.expectedEnd(), a, change.actualEnd())));
  }

  private static void replace(ItemPlaces items, Change change, PendingParts pending) {
    List<Place> pairs = items.pairs(change);
    int x = change.expectedStart() + pairs.size();
    int y = change.actualStart() + pairs.size();
    pending.paired(pairs);
    pending.unpaired(
        items.holder(),
        Container.view(change.expectedEnd() - x, i -> items.missing(x + i)),
        Container.view(change.actualEnd() - y, i -> items.unexpected(y + i)));
  }

  private void bag(ItemPlaces items, PendingParts pending) {
    BitSet missing = new BitSet();
    BitSet unexpected = new BitSet();
    missing.set(0, items.expected().size());
    unexpected.set(0, items.actual().size());
    HashBuckets buckets = new HashBuckets(model, items);
    while (buckets.advance()) {
      int[] partners =
          Pairing.maximum(
              buckets.expectedCount(),
              buckets.actualCount(),
              (e, a) -> checker.same(items.pair(buckets.expectedIndex(e), buckets.actualIndex(a))));
      for (int e = 0; e < partners.length; e++) {
        if (partners[e] >= 0) {
          missing.clear(buckets.expectedIndex(e));
          unexpected.clear(buckets.actualIndex(partners[e]));
        }
      }
    }
    List<Place> changed = takeResembling(items, missing, unexpected);
    pending.unpaired(
        items.holder(), at(missing, items::missing), at(unexpected, items::unexpected));
    pending.paired(changed);
  }

  private List<Place> takeResembling(ItemPlaces items, BitSet missing, BitSet unexpected) {
    List<Place> pairs = new ArrayList<>();
    if (Math.max(missing.cardinality(), unexpected.cardinality()) > MAX_RESEMBLANCE_ITEMS) {
      return pairs;
    }
    for (int a : unexpected.stream().toArray()) {
      int best = -1;
      int bestResemblance = 0;
      for (int e : missing.stream().toArray()) {
        int resemblance = resemblance(items.pair(e, a));
        if (resemblance > bestResemblance) {
          best = e;
          bestResemblance = resemblance;
        }
      }
      if (best >= 0) {
        pairs.add(items.pair(best, a));
        missing.clear(best);
        unexpected.clear(a);
      }
    }
    return pairs;
  }

  /** How many named parts are the same, or 0 if that is under half of those that count. */
  private int resemblance(Place place) {
    Shape shape = checker.shapeOf(place);
    if (shape instanceof Shape.Different different) {
      shape = different.inside();
    }
    if (!(shape instanceof Shape.Parts parts)) {
      return 0;
    }
    int same = 0;
    int counted = 0;
    for (Place part : parts.parts()) {
      if (!model.ignores(part)) {
        counted++;
        same += checker.same(part) ? 1 : 0;
      }
    }
    return 2 * same >= counted ? same : 0;
  }

  private void template(Place place, Shape.Template template, PendingParts pending) {
    ItemPlaces items = new ItemPlaces(place, template.expected(), template.actual(), true);
    PatternCheck check = new PatternCheck(place, template);
    if (checker.passes(check, Long.MAX_VALUE)) {
      return;
    }
    int elements = template.expected().size();
    int size = template.actual().size();
    int element = check.placed();
    int position = check.furthest();
    if (element == elements) {
      replace(items, new Change(element, element, position, size), pending);
      return;
    }
    // With no repeat left, the rest of the template stands for the last items.
    int fromEnd = size - (elements - element);
    boolean endsFixed =
        template.arities().subList(element, elements).stream().allMatch(Shape.Arity.ONE::equals);
    if (endsFixed && check.reaches(fromEnd)) {
      pending.paired(List.of(items.pair(element, fromEnd)));
    } else if (check.isAnchored() && position < size) {
      pending.paired(List.of(items.pair(element, position)));
    } else {
      pending.unpaired(place, List.of(items.missing(element)), List.of());
    }
  }
}
