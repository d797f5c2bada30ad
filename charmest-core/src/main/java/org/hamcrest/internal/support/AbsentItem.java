package org.hamcrest.internal.support;

import java.util.Iterator;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.Collector;
import org.charmest.explain.internal.Listing;
import org.charmest.internal.print.Counts;
import org.charmest.internal.scope.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains why no item matches. */
public final class AbsentItem {
  /** How many items are searched for the one that came closest. */
  private static final int CANDIDATES = 200;

  private final Matcher<?> matcher;
  private final Description mismatch;
  private @Nullable Collector closest;
  private long closestIndex;
  private int closestWeight = Integer.MAX_VALUE;
  private int rivals;

  private AbsentItem(Matcher<?> matcher, Description mismatch) {
    this.matcher = matcher;
    this.mismatch = mismatch;
  }

  /** Writes each item's mismatch. The items come from {@link Items#of} and were read to the end. */
  public static void describe(Iterable<?> items, Matcher<?> matcher, Description mismatch) {
    Iterator<?> rest = items.iterator();
    if (!rest.hasNext()) {
      mismatch.appendText("was empty");
      return;
    }
    AbsentItem absent = new AbsentItem(matcher, mismatch);
    absent.listMismatches(rest, Items.countRead(items));
    if (mismatch instanceof Collector collector) {
      absent.addFacts(items, collector);
    }
  }

  private void listMismatches(Iterator<?> rest, long count) {
    mismatch.appendText("mismatches were: [");
    Listing listing = new Listing(mismatch);
    for (long index = 0; rest.hasNext(); index++) {
      boolean written = listing.wantsNext();
      if (!written && index >= CANDIDATES) {
        break;
      }
      if (written && index > 0) {
        mismatch.appendText(", ");
      }
      if (mismatch instanceof Collector collector) {
        Collector item = collector.explain(matcher, rest.next());
        if (written) {
          collector.quote(item);
        }
        consider(item, index);
      } else {
        matcher.describeMismatch(rest.next(), mismatch);
      }
    }
    listing.end(", ", count);
    mismatch.appendText("]");
  }

  private void consider(Collector item, long index) {
    int weight = weigh(item.facts());
    if (weight > 0) {
      rivals++;
      if (weight < closestWeight) {
        closest = item;
        closestIndex = index;
        closestWeight = weight;
      }
    }
  }

  private void addFacts(Iterable<?> items, Collector collector) {
    long count = Items.countRead(items);
    String among = count > CANDIDATES ? " of the first " + CANDIDATES : "";
    collector.add(
        new Fact.Note(
            "looked at "
                + Counts.of(count, "item")
                + (rivals > 1 ? "; the closest" + among + " is [" + closestIndex + "]" : "")));
    List<?> expected = EqualMatchers.valuesOrMatchers(List.of(matcher));
    boolean isValue = Parts.ofEqualTo(matcher) != null;
    if (closest != null) {
      collector.addAt("[" + closestIndex + "]", closest.facts());
      collector.inheritCause(closest);
    }
    if (isValue) {
      Slips.collectionAsVarargs(expected, items.iterator().next(), collector);
    }
  }

  /** Counts the places that differ. */
  private static int weigh(List<Fact> facts) {
    int places = 0;
    for (Fact fact : facts) {
      if (fact instanceof Fact.At at) {
        places += weigh(at.facts());
      } else if (fact instanceof Fact.Group group) {
        places += weigh(group.facts());
      }
    }
    return facts.isEmpty() ? 0 : Math.max(1, places);
  }
}
