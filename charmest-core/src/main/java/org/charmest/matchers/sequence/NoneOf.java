package org.charmest.matchers.sequence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.charmest.explain.Facts;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.scope.Items;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** An iterable in which no item is an unwanted one. */
public final class NoneOf<T> extends TypeSafeMatcher<Iterable<? extends T>> {
  private final List<Matcher<?>> listed = new ArrayList<>();

  // A plain item is looked up among the plain values, and only the rest are asked one by one.
  private final Set<@Nullable Object> plain = new HashSet<>();
  private final List<Matcher<?>> rest = new ArrayList<>();
  private final @Nullable Collection<?> whole;

  private NoneOf(Collection<?> unwanted, @Nullable Collection<?> whole) {
    super(Iterable.class);
    this.whole = whole;
    for (Object item : unwanted) {
      Matcher<?> matcher = Arguments.asMatcher(item);
      listed.add(matcher);
      if (Equality.isPlain(item)) {
        plain.add(item);
      } else {
        rest.add(matcher);
      }
    }
  }

  /** Refuses these values or matchers, of which there must be at least one. */
  public static <T> NoneOf<T> items(@Nullable Object[] unwanted) {
    Arguments.require(requireNonNull(unwanted, "items").length > 0, "at least one item is needed");
    return new NoneOf<>(Arrays.asList(unwanted), null);
  }

  /** Refuses the members of a collection, and the collection. */
  public static <T> NoneOf<T> members(Collection<?> unwanted) {
    return new NoneOf<>(requireNonNull(unwanted, "items"), unwanted);
  }

  private boolean isUnwanted(@Nullable Object item) {
    if (Equality.isPlain(item)) {
      return plain.contains(item) || anyMatches(rest, item);
    }
    return anyMatches(listed, item) || (whole != null && Equality.areEqual(item, whole));
  }

  private static boolean anyMatches(List<Matcher<?>> matchers, @Nullable Object item) {
    return matchers.stream().anyMatch(matcher -> matcher.matches(item));
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    return Finds.among(Items.of(iterable, this), this::isUnwanted, 1).count() == 0;
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    // Only a collection is sure to end.
    long limit = iterable instanceof Collection ? Long.MAX_VALUE : 1;
    Finds finds = Finds.among(Items.of(iterable, this), this::isUnwanted, limit);
    if (finds.count() == 0) {
      mismatch.appendText("had none of them");
      return;
    }
    Finds.Find first = finds.first().get(0);
    mismatch.appendText("item " + first.index() + ": was ").appendValue(first.item());
    if (finds.count() > 1) {
      Facts.of(mismatch).add(finds.asFact("unwanted"));
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("an iterable with none of ").appendList("[", ", ", "]", listed);
  }
}
