package org.charmest.matchers.sequence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.equality.Equality;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** An iterable in which no item is an unwanted one. */
public final class NoneOf<T> extends TypedMatcher<Iterable<? extends T>> {
  private final List<Matcher<?>> listed = new ArrayList<>();

  // A plain item is looked up among the plain values, and only the rest are asked one by one.
  private final Set<@Nullable Object> plain = new HashSet<>();
  private final List<Matcher<?>> rest = new ArrayList<>();
  // Finds the 42 that was meant for an item 42L, which leaves the answer undecided.
  private final Map<Double, Matcher<?>> plainNumbers = new HashMap<>();
  private final @Nullable Collection<?> whole;

  private NoneOf(Collection<?> unwanted, @Nullable Collection<?> whole) {
    super(Iterable.class);
    this.whole = whole;
    for (Object item : unwanted) {
      Matcher<?> matcher = Arguments.asPartMatcher(item);
      listed.add(matcher);
      if (Equality.isPlain(item)) {
        plain.add(item);
        if (item instanceof Number number) {
          plainNumbers.put(roughValue(number), matcher);
        }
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

  /** The same for two numbers that print alike, such as 0.1 and 0.1f. */
  private static double roughValue(Number number) {
    return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
  }

  private Answer isUnwanted(@Nullable Object item) {
    boolean lookedUp = Equality.isPlain(item);
    if (lookedUp ? plain.contains(item) : whole != null && Equality.areEqual(item, whole)) {
      return Answer.MATCH;
    }

    Answer any = lookedUp && !plain.isEmpty() ? Answer.MISMATCH : Answer.ANY_OF_NOTHING;
    Matcher<?> twin = item instanceof Number number ? plainNumbers.get(roughValue(number)) : null;
    if (twin != null) {
      any = any.or(Answer.of(twin, item));
    }
    for (Iterator<Matcher<?>> others = (lookedUp ? rest : listed).iterator();
        !any.isMatch() && others.hasNext(); ) {
      any = any.or(Answer.of(others.next(), item));
    }
    return any;
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    Answer any = Answer.ANY_OF_NOTHING;
    for (Iterator<?> items = Items.of(iterable, this).iterator();
        !any.isMatch() && items.hasNext(); ) {
      any = any.or(isUnwanted(items.next()));
    }
    return any.negate().give();
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    // Only a collection is sure to end.
    long limit = iterable instanceof Collection ? Long.MAX_VALUE : 1;
    FoundItems finds =
        FoundItems.among(Items.of(iterable, this), item -> isUnwanted(item).isMatch(), limit);
    if (finds.count() == 0) {
      mismatch.appendText("had no item that is known to be one of them");
      return;
    }
    FoundItems.Find first = finds.first().get(0);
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
