package org.hamcrest.collection;

import java.util.Collection;
import java.util.List;
import org.charmest.builtin.explain.UsageHints;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches a value that a collection contains, by the collection's own rules. */
public class IsIn<T extends @Nullable Object> extends BaseMatcher<T> {

  private final Collection<T> collection;

  /** Wants one of these. */
  public IsIn(Collection<T> collection) {
    this.collection = collection;
  }

  /** Wants one of these. */
  public IsIn(T[] elements) {
    this.collection = MatcherArguments.listOf(elements);
  }

  @Override
  public boolean matches(@Nullable Object o) {
    // A collection may refuse to be asked about a value that it could not hold.
    try {
      return collection.contains(o) || (o instanceof Number && Untyped.unequal(o, collection));
    } catch (ClassCastException wrongType) {
      return Untyped.refuse(this, o);
    } catch (NullPointerException refusal) {
      if (o != null || collection == null) {
        throw refusal;
      }
      return false;
    }
  }

  @Override
  public void describeTo(Description buffer) {
    buffer.appendText("one of ");
    buffer.appendValueList("{", ", ", "}", collection);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    super.describeMismatch(item, description);
    if (FactCollector.collects(description)) {
      List<T> candidates = Items.sample(collection).items();
      UsageHints.matcherAsValue(candidates, description);
      UsageHints.collectionAsVarargs(candidates, item, description);
    }
  }

  /**
   * An older name.
   *
   * @deprecated use {@code in}
   */
  @Deprecated
  public static <T extends @Nullable Object> Matcher<T> isIn(Collection<T> collection) {
    return in(collection);
  }

  /** Matches a value that the collection contains. */
  public static <T extends @Nullable Object> Matcher<T> in(Collection<T> collection) {
    return new IsIn<>(collection);
  }

  /**
   * An older name.
   *
   * @deprecated use {@code in}
   */
  @Deprecated
  public static <T extends @Nullable Object> Matcher<T> isIn(T[] elements) {
    return in(elements);
  }

  /** Matches a value that equals one of the elements. */
  public static <T extends @Nullable Object> Matcher<T> in(T[] elements) {
    return new IsIn<>(elements);
  }

  /**
   * An older name.
   *
   * @deprecated use {@code oneOf}
   */
  @Deprecated
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> isOneOf(T... elements) {
    return in(elements);
  }

  /** Matches a value that equals one of the elements. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> oneOf(T... elements) {
    return in(elements);
  }
}
