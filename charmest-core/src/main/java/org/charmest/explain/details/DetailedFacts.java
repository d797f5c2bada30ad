package org.charmest.explain.details;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.charmest.explain.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A failure's facts, which carry its details to the page. To all other code it is an ordinary
 * unmodifiable list, so no exported type has to know of details. Add to it with {@link #joined}.
 */
public final class DetailedFacts extends AbstractList<Fact> implements RandomAccess {
  private final List<Fact> facts;
  private final List<Fact> replaced;

  // A test may keep a thousand errors, and their details must not use up its heap.
  private final SoftReference<FailureDetails> details;

  /** On the page, the details' own facts stand in for those in {@code replaced}. */
  public DetailedFacts(List<Fact> facts, List<Fact> replaced, FailureDetails details) {
    this(facts, replaced, new SoftReference<>(details));
  }

  private DetailedFacts(
      List<Fact> facts, List<Fact> replaced, SoftReference<FailureDetails> details) {
    this.facts = List.copyOf(facts);
    this.replaced = List.copyOf(replaced);
    this.details = details;
  }

  /** As {@code List.copyOf}, but keeps the details. */
  public static List<Fact> copyOf(List<Fact> facts) {
    return facts instanceof DetailedFacts ? facts : List.copyOf(facts);
  }

  /** One list after another, with the details that either has. */
  public static List<Fact> joined(List<Fact> first, List<Fact> second) {
    List<Fact> all = new ArrayList<>(first);
    all.addAll(second);
    return (first instanceof DetailedFacts ? first : second) instanceof DetailedFacts known
        ? new DetailedFacts(all, known.replaced, known.details)
        : List.copyOf(all);
  }

  /** The details that a list carries, with the list's other facts among their own. */
  public static @Nullable FailureDetails detailsOf(List<Fact> facts) {
    if (!(facts instanceof DetailedFacts list)) {
      return null;
    }
    FailureDetails known = list.details.get();
    if (known == null) {
      return null;
    }
    List<Fact> all = new ArrayList<>(list.facts);
    int start = list.replaced.isEmpty() ? 0 : all.indexOf(list.replaced.get(0));
    list.replaced.forEach(all::remove);
    all.addAll(Math.max(0, Math.min(start, all.size())), known.facts());
    return new FailureDetails(
        known.wording(), known.compared(), known.plots(), all, known.attachments());
  }

  @Override
  public Fact get(int index) {
    return facts.get(index);
  }

  @Override
  public int size() {
    return facts.size();
  }
}
