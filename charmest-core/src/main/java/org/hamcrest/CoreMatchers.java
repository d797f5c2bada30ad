package org.hamcrest;

import org.hamcrest.core.AllOf;
import org.hamcrest.core.AnyOf;
import org.hamcrest.core.CombinableMatcher;
import org.hamcrest.core.DescribedAs;
import org.hamcrest.core.Every;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsAnything;
import org.hamcrest.core.IsEqual;
import org.hamcrest.core.IsInstanceOf;
import org.hamcrest.core.IsIterableContaining;
import org.hamcrest.core.IsNot;
import org.hamcrest.core.IsNull;
import org.hamcrest.core.IsSame;
import org.hamcrest.core.StringContains;
import org.hamcrest.core.StringEndsWith;
import org.hamcrest.core.StringStartsWith;
import org.jspecify.annotations.Nullable;

/** The factories of the basic matchers. {@link Matchers} has them too, with examples. */
public class CoreMatchers {
  /** There is no need for an instance. */
  public CoreMatchers() {}

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Iterable<Matcher<? super T>> matchers) {
    return AllOf.allOf(matchers);
  }

  /** Matches what all of the matchers match. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> allOf(Matcher<? super T>... matchers) {
    return AllOf.allOf(matchers);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return AllOf.allOf(first, second);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return AllOf.allOf(first, second, third);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return AllOf.allOf(first, second, third, fourth);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return AllOf.allOf(first, second, third, fourth, fifth);
  }

  /** Matches what all of the matchers match. */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return AllOf.allOf(first, second, third, fourth, fifth, sixth);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(Iterable<Matcher<? super T>> matchers) {
    return AnyOf.anyOf(matchers);
  }

  /** Matches what at least one of the matchers matches. */
  @SafeVarargs
  public static <T extends @Nullable Object> AnyOf<T> anyOf(Matcher<? super T>... matchers) {
    return AnyOf.anyOf(matchers);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return AnyOf.anyOf(first, second);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return AnyOf.anyOf(first, second, third);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return AnyOf.anyOf(first, second, third, fourth);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return AnyOf.anyOf(first, second, third, fourth, fifth);
  }

  /** Matches what at least one of the matchers matches. */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return AnyOf.anyOf(first, second, third, fourth, fifth, sixth);
  }

  /** Starts a matcher of what two matchers both match. */
  public static <LHS extends @Nullable Object> CombinableMatcher.CombinableBothMatcher<LHS> both(
      Matcher<? super LHS> matcher) {
    return CombinableMatcher.both(matcher);
  }

  /** Starts a matcher of what either of two matchers matches. */
  public static <LHS extends @Nullable Object>
      CombinableMatcher.CombinableEitherMatcher<LHS> either(Matcher<? super LHS> matcher) {
    return CombinableMatcher.either(matcher);
  }

  /** Gives a matcher a description in which {@code %0} stands for the first value. */
  public static <T extends @Nullable Object> Matcher<T> describedAs(
      String description, Matcher<T> matcher, @Nullable Object... values) {
    return DescribedAs.describedAs(description, matcher, values);
  }

  /** Matches an iterable in which every item matches, and so an empty one. */
  public static <U extends @Nullable Object> Matcher<Iterable<? extends U>> everyItem(
      Matcher<U> itemMatcher) {
    return Every.everyItem(itemMatcher);
  }

  /** Matches what the matcher does, and reads better. */
  public static <T extends @Nullable Object> Matcher<T> is(Matcher<T> matcher) {
    return Is.is(matcher);
  }

  /** Matches an equal value. */
  public static <T extends @Nullable Object> Matcher<T> is(T value) {
    return Is.is(value);
  }

  /** Matches an instance of the class. */
  public static <T extends @Nullable Object> Matcher<T> isA(Class<T> type) {
    return Is.isA(type);
  }

  /** Matches every value. */
  public static Matcher<Object> anything() {
    return IsAnything.anything();
  }

  /** Matches every value, under this description. */
  public static Matcher<Object> anything(String description) {
    return IsAnything.anything(description);
  }

  /** Matches an iterable in which some item matches. */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(
      Matcher<? super T> itemMatcher) {
    return IsIterableContaining.hasItem(itemMatcher);
  }

  /** Matches an iterable that has an equal item. */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(T item) {
    return IsIterableContaining.hasItem(item);
  }

  /** Matches an iterable that has an item for each matcher; one item may serve for several. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(
      Matcher<? super T>... itemMatchers) {
    return IsIterableContaining.hasItems(itemMatchers);
  }

  /** Matches an iterable that has each of the values; one item may serve for several. */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(T... items) {
    return IsIterableContaining.hasItems(items);
  }

  /** Matches an equal value, and arrays by their contents. */
  public static <T extends @Nullable Object> Matcher<T> equalTo(T operand) {
    return IsEqual.equalTo(operand);
  }

  /** Matches an equal value of any static type. */
  public static Matcher<Object> equalToObject(@Nullable Object operand) {
    return IsEqual.equalToObject(operand);
  }

  /** Matches an instance of the class. */
  public static <T extends @Nullable Object> Matcher<T> instanceOf(Class<?> type) {
    return IsInstanceOf.instanceOf(type);
  }

  /** Matches an instance of the class, and takes its type. */
  public static <T extends @Nullable Object> Matcher<T> any(Class<T> type) {
    return IsInstanceOf.any(type);
  }

  /** Matches what the matcher does not. */
  public static <T extends @Nullable Object> Matcher<T> not(Matcher<T> matcher) {
    return IsNot.not(matcher);
  }

  /** Matches an unequal value. */
  public static <T extends @Nullable Object> Matcher<T> not(T value) {
    return IsNot.not(value);
  }

  /** Matches null. */
  public static Matcher<@Nullable Object> nullValue() {
    return IsNull.nullValue();
  }

  /** Matches anything but null. */
  public static Matcher<@Nullable Object> notNullValue() {
    return IsNull.notNullValue();
  }

  /** Matches null, as a matcher of the given type. */
  public static <T extends @Nullable Object> Matcher<@Nullable T> nullValue(Class<T> type) {
    return IsNull.nullValue(type);
  }

  /** Matches anything but null, as a matcher of the given type. */
  public static <T extends @Nullable Object> Matcher<@Nullable T> notNullValue(Class<T> type) {
    return IsNull.notNullValue(type);
  }

  /** Matches this very object. */
  public static <T extends @Nullable Object> Matcher<T> sameInstance(T target) {
    return IsSame.sameInstance(target);
  }

  /** Matches this very object. */
  public static <T extends @Nullable Object> Matcher<T> theInstance(T target) {
    return IsSame.theInstance(target);
  }

  /** Matches a string that holds the substring. */
  public static Matcher<String> containsString(String substring) {
    return StringContains.containsString(substring);
  }

  /** Matches a string that holds the substring in any case. */
  public static Matcher<String> containsStringIgnoringCase(String substring) {
    return StringContains.containsStringIgnoringCase(substring);
  }

  /** Matches a string that starts with the substring. */
  public static Matcher<String> startsWith(String substring) {
    return StringStartsWith.startsWith(substring);
  }

  /** Matches a string that starts with the substring in any case. */
  public static Matcher<String> startsWithIgnoringCase(String substring) {
    return StringStartsWith.startsWithIgnoringCase(substring);
  }

  /** Matches a string that ends with the substring. */
  public static Matcher<String> endsWith(String substring) {
    return StringEndsWith.endsWith(substring);
  }

  /** Matches a string that ends with the substring in any case. */
  public static Matcher<String> endsWithIgnoringCase(String substring) {
    return StringEndsWith.endsWithIgnoringCase(substring);
  }
}
