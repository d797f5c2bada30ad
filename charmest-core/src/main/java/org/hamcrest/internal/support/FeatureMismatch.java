package org.hamcrest.internal.support;

import java.util.List;
import java.util.Map;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.Collector;
import org.charmest.internal.print.ArrayView;
import org.charmest.internal.print.Values;
import org.charmest.internal.scope.Items;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.collection.IsArrayWithSize;
import org.hamcrest.collection.IsCollectionWithSize;
import org.hamcrest.collection.IsIterableWithSize;
import org.hamcrest.collection.IsMapWithSize;
import org.hamcrest.text.CharSequenceLength;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@link FeatureMatcher}. */
public final class FeatureMismatch {
  private FeatureMismatch() {}

  /** Writes the feature's mismatch, with its facts under the feature's name. */
  public static void describe(
      Matcher<?> owner,
      Object whole,
      String name,
      Matcher<?> matcher,
      @Nullable Object feature,
      Description mismatch) {
    if (!(mismatch instanceof Collector collector)) {
      matcher.describeMismatch(feature, mismatch);
    } else if (measuresSize(owner)) {
      Collector size = collector.explain(matcher, feature);
      collector.quote(size);
      collector.addAll(size.facts());
      collector.attempt(() -> showContents(whole, collector));
    } else {
      Facts.describeMismatchAt(String.valueOf(name).strip(), matcher, feature, collector);
    }
  }

  /** Lists the first items of what had the wrong size. */
  public static void showContents(Object whole, Description mismatch) {
    Facts facts = Facts.of(mismatch);
    if (whole instanceof CharSequence) {
      facts.detail("text", Values.brief(whole));
    } else if (whole instanceof Map<?, ?> map) {
      list("entries", map.entrySet(), facts);
    } else {
      list("items", whole instanceof Iterable<?> items ? items : ArrayView.of(whole), facts);
    }
  }

  private static void list(String label, Iterable<?> source, Facts facts) {
    Iterable<?> items = Items.of(source, facts);
    List<String> shown =
        Items.sample(items, Limits.shown()).items().stream().map(Values::brief).toList();
    if (!shown.isEmpty()) {
      facts.add(new Fact.Items(label, shown, Items.countRead(items) - shown.size()));
    }
  }

  private static boolean measuresSize(Matcher<?> owner) {
    return owner instanceof IsCollectionWithSize<?>
        || owner instanceof IsIterableWithSize<?>
        || owner instanceof IsArrayWithSize<?>
        || owner instanceof IsMapWithSize<?, ?>
        || owner instanceof CharSequenceLength;
  }
}
