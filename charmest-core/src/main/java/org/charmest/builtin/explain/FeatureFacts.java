package org.charmest.builtin.explain;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.FieldPrinter;
import org.charmest.explain.judge.Items;
import org.charmest.internal.print.ArrayView;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Explains a failed {@code FeatureMatcher}. */
public final class FeatureFacts {
  private FeatureFacts() {}

  /** Writes the feature's mismatch, with its facts under the feature's name. */
  public static void describe(
      Matcher<?> owner,
      Object whole,
      String name,
      Matcher<?> matcher,
      @Nullable Object feature,
      Description mismatch) {
    if (BuiltInKind.of(owner) != BuiltInKind.SIZE) {
      Facts.describeMismatchAt(String.valueOf(name).strip(), matcher, feature, mismatch);
    } else if (FactCollector.collects(mismatch)) {
      FactCollector.addFacts(
          mismatch,
          facts -> {
            FactCollector size = facts.explain(matcher, feature);
            facts.quote(size);
            facts.addAll(size.facts());
            showContents(whole, facts);
          });
    } else {
      matcher.describeMismatch(feature, mismatch);
    }
  }

  /** Lists the first items of a value whose mismatch text does not show them. */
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
        Items.sample(items, Limits.shown()).items().stream()
            .map(item -> Values.brief(FieldPrinter.of(item)))
            .collect(Collectors.toList());
    if (!shown.isEmpty()) {
      facts.add(new Fact.Items(label, shown, Items.countRead(items) - shown.size()));
    }
  }
}
