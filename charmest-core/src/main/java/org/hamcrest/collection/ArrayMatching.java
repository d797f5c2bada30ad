package org.hamcrest.collection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;
import org.hamcrest.internal.NullSafety;
import org.jspecify.annotations.Nullable;

/** The factories of the array matchers. */
public class ArrayMatching {

  /** There is no need for an instance. */
  public ArrayMatching() {}

  /** Matches an array in which some item matches. */
  public static <T extends @Nullable Object> Matcher<T[]> hasItemInArray(
      Matcher<? super T> elementMatcher) {
    return new HasItemInArray<>(elementMatcher);
  }

  /** Matches an array that has an equal item. */
  public static <T extends @Nullable Object> Matcher<T[]> hasItemInArray(T element) {
    return new HasItemInArray<T>(new IsEqual<>(element));
  }

  /** Matches an array whose items pair off with the matchers. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(
      Matcher<? super E>... itemMatchers) {
    return ArrayMatching.<E>arrayContainingInAnyOrder(MatcherArguments.listOf(itemMatchers));
  }

  /** Matches an array whose items pair off with the matchers. */
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(
      Collection<Matcher<? super E>> itemMatchers) {
    return new ArrayAsIterableMatcher<>(
        new IsIterableContainingInAnyOrder<>(itemMatchers), itemMatchers, "in any order");
  }

  /** Matches an array of exactly these items, in any order. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(E... items) {
    return arrayContainingInAnyOrder(new EqualMatchers<>(items));
  }

  /** Matches an array of exactly these items, in order. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(E... items) {
    return arrayContaining(new EqualMatchers<>(items));
  }

  /** Matches an array item by item. */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(
      Matcher<? super E>... itemMatchers) {
    return arrayContaining(NullSafety.<E>nullSafe(itemMatchers));
  }

  /** Matches an array item by item. */
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(
      List<Matcher<? super E>> itemMatchers) {
    return new ArrayAsIterableMatcher<>(
        new IsIterableContainingInOrder<>(itemMatchers), itemMatchers, "");
  }

  /** A new list with an {@code equalTo} for each item. */
  public static <E extends @Nullable Object> List<Matcher<? super E>> asEqualMatchers(E[] items) {
    return new ArrayList<>(new EqualMatchers<>(items));
  }
}
