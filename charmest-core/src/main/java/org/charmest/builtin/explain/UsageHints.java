package org.charmest.builtin.explain;

import java.util.Collection;
import java.util.List;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Hints for the mistakes that people commonly make with the factories. */
public final class UsageHints {
  private UsageHints() {}

  /** Hints if a matcher stands where a value was meant, and returns whether one does. */
  public static boolean matcherAsValue(List<?> values, Description mismatch) {
    for (Object value : values) {
      if (value instanceof Matcher<?>) {
        Facts.of(mismatch)
            .hint(
                "a matcher was passed where a value was meant, so it was compared with equals. Pass it to a factory that takes matchers, and wrap any values beside it in equalTo");
        return true;
      }
    }
    return false;
  }

  /** Hints if the only expected value is a collection or array, and the item is none. */
  public static void collectionAsVarargs(
      List<?> values, @Nullable Object item, Description mismatch) {
    if (values.size() == 1
        && values.get(0) instanceof Collection<?> only
        && only.stream().anyMatch(Matcher.class::isInstance)) {
      Facts.of(mismatch)
          .hint(
              "the list of matchers was taken as one expected value. Declare it as List<Matcher<? super T>>, or pass it to containsExactly or containsExactlyInAnyOrder");
    } else if (values.size() == 1 && isContainer(values.get(0)) && !isContainer(item)) {
      Facts.of(mismatch)
          .hint(
              values.get(0) instanceof Collection<?>
                  ? "the collection was taken as one expected item. Pass its items as varargs, or call toArray()"
                  : "the "
                      + Values.typeName(values.get(0))
                      + " was taken as one expected item. Pass its items as varargs");
    }
  }

  static void containsForHasItem(int expectedCount, Description mismatch) {
    Facts.of(mismatch)
        .hint(
            "this matcher wants these items and no others; to allow others, use "
                + (expectedCount == 1 ? "hasItem" : "hasItems"));
  }

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof Collection<?> || (value != null && value.getClass().isArray());
  }
}
