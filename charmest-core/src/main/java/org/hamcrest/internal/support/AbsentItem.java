package org.hamcrest.internal.support;

import java.util.Iterator;
import java.util.List;
import org.charmest.explain.internal.Collector;
import org.charmest.explain.internal.Listing;
import org.charmest.internal.scope.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Explains why no item matches. */
public final class AbsentItem {
  private final Matcher<?> matcher;
  private final Description mismatch;
  private final Closest closest;

  private AbsentItem(Matcher<?> matcher, Description mismatch) {
    this.matcher = matcher;
    this.mismatch = mismatch;
    this.closest = new Closest(matcher);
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
      if (!written && index >= Closest.CANDIDATES) {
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
        closest.offer("[" + index + "]", item);
      } else {
        matcher.describeMismatch(rest.next(), mismatch);
      }
    }
    listing.end(", ", count);
    mismatch.appendText("]");
  }

  private void addFacts(Iterable<?> items, Collector collector) {
    closest.addTo(collector, Items.countRead(items), "item", "items");
    if (Parts.ofEqualTo(matcher) != null) {
      List<?> expected = EqualMatchers.valuesOrMatchers(List.of(matcher));
      Slips.collectionAsVarargs(expected, items.iterator().next(), collector);
    }
  }
}
