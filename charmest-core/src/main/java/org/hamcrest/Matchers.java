package org.hamcrest;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EventObject;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.namespace.NamespaceContext;
import org.charmest.internal.shadowing.Shadowing;
import org.hamcrest.beans.HasProperty;
import org.hamcrest.beans.HasPropertyWithValue;
import org.hamcrest.beans.SamePropertyValuesAs;
import org.hamcrest.collection.ArrayMatching;
import org.hamcrest.collection.IsArray;
import org.hamcrest.collection.IsArrayWithSize;
import org.hamcrest.collection.IsCollectionWithSize;
import org.hamcrest.collection.IsEmptyCollection;
import org.hamcrest.collection.IsEmptyIterable;
import org.hamcrest.collection.IsIn;
import org.hamcrest.collection.IsIterableContainingInAnyOrder;
import org.hamcrest.collection.IsIterableContainingInOrder;
import org.hamcrest.collection.IsIterableContainingInRelativeOrder;
import org.hamcrest.collection.IsIterableWithSize;
import org.hamcrest.collection.IsMapContaining;
import org.hamcrest.collection.IsMapWithSize;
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
import org.hamcrest.core.StringRegularExpression;
import org.hamcrest.core.StringStartsWith;
import org.hamcrest.number.BigDecimalCloseTo;
import org.hamcrest.number.IsCloseTo;
import org.hamcrest.number.IsNaN;
import org.hamcrest.number.OrderingComparison;
import org.hamcrest.object.HasToString;
import org.hamcrest.object.IsCompatibleType;
import org.hamcrest.object.IsEventFrom;
import org.hamcrest.text.CharSequenceLength;
import org.hamcrest.text.IsBlankString;
import org.hamcrest.text.IsEmptyString;
import org.hamcrest.text.IsEqualCompressingWhiteSpace;
import org.hamcrest.text.IsEqualIgnoringCase;
import org.hamcrest.text.MatchesPattern;
import org.hamcrest.text.StringContainsInOrder;
import org.hamcrest.xml.HasXPath;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** The factories of all the matchers but those of files and comparators, for one static import. */
public class Matchers {
  static {
    Shadowing.check();
  }

  /** There is no need for an instance. */
  public Matchers() {}

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * List<Matcher<? super String>> parts = List.of(startsWith("a"), endsWith("b"));
   * assertThat("ab", allOf(parts));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Iterable<Matcher<? super T>> matchers) {
    return AllOf.allOf(matchers);
  }

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * assertThat("ab", allOf(startsWith("a"), endsWith("b")));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> allOf(Matcher<? super T>... matchers) {
    return AllOf.allOf(matchers);
  }

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * assertThat(5, allOf(greaterThan(1), lessThan(9)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return AllOf.allOf(first, second);
  }

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * assertThat(5, allOf(greaterThan(1), lessThan(9), not(2)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return AllOf.allOf(first, second, third);
  }

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * assertThat(5, allOf(greaterThan(1), lessThan(9), not(2), not(3)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return AllOf.allOf(first, second, third, fourth);
  }

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * assertThat(5, allOf(greaterThan(1), lessThan(9), not(2), not(3), not(4)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return AllOf.allOf(first, second, third, fourth, fifth);
  }

  /**
   * Matches what all of the matchers match.
   *
   * <pre>{@code
   * assertThat(5, allOf(greaterThan(1), lessThan(9), not(2), not(3), not(4), not(6)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> allOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return AllOf.allOf(first, second, third, fourth, fifth, sixth);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * List<Matcher<? super String>> branches = List.of(startsWith("a"), endsWith("z"));
   * assertThat("ab", anyOf(branches));
   * }</pre>
   */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(Iterable<Matcher<? super T>> matchers) {
    return AnyOf.anyOf(matchers);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * assertThat("ab", anyOf(startsWith("a"), endsWith("z")));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> AnyOf<T> anyOf(Matcher<? super T>... matchers) {
    return AnyOf.anyOf(matchers);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * assertThat(5, anyOf(is(5), is(1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first, Matcher<? super T> second) {
    return AnyOf.anyOf(first, second);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * assertThat(5, anyOf(is(5), is(1), is(2)));
   * }</pre>
   */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first, Matcher<? super T> second, Matcher<? super T> third) {
    return AnyOf.anyOf(first, second, third);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * assertThat(5, anyOf(is(5), is(1), is(2), is(3)));
   * }</pre>
   */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth) {
    return AnyOf.anyOf(first, second, third, fourth);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * assertThat(5, anyOf(is(5), is(1), is(2), is(3), is(4)));
   * }</pre>
   */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth) {
    return AnyOf.anyOf(first, second, third, fourth, fifth);
  }

  /**
   * Matches what at least one of the matchers matches.
   *
   * <pre>{@code
   * assertThat(5, anyOf(is(5), is(1), is(2), is(3), is(4), is(6)));
   * }</pre>
   */
  public static <T extends @Nullable Object> AnyOf<T> anyOf(
      Matcher<? super T> first,
      Matcher<? super T> second,
      Matcher<? super T> third,
      Matcher<? super T> fourth,
      Matcher<? super T> fifth,
      Matcher<? super T> sixth) {
    return AnyOf.anyOf(first, second, third, fourth, fifth, sixth);
  }

  /**
   * Starts a matcher of what two matchers both match.
   *
   * <pre>{@code
   * assertThat("ab", both(startsWith("a")).and(endsWith("b")));
   * }</pre>
   */
  public static <LHS extends @Nullable Object> CombinableMatcher.CombinableBothMatcher<LHS> both(
      Matcher<? super LHS> matcher) {
    return CombinableMatcher.both(matcher);
  }

  /**
   * Starts a matcher of what either of two matchers matches.
   *
   * <pre>{@code
   * assertThat("ab", either(startsWith("z")).or(endsWith("b")));
   * }</pre>
   */
  public static <LHS extends @Nullable Object>
      CombinableMatcher.CombinableEitherMatcher<LHS> either(Matcher<? super LHS> matcher) {
    return CombinableMatcher.either(matcher);
  }

  /**
   * Gives a matcher a description in which {@code %0} stands for the first value.
   *
   * <pre>{@code
   * assertThat(21, describedAs("an age over %0", greaterThan(18), 18));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> describedAs(
      String description, Matcher<T> matcher, @Nullable Object... values) {
    return DescribedAs.describedAs(description, matcher, values);
  }

  /**
   * Matches an iterable in which every item matches, and so an empty one.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2), everyItem(greaterThan(0)));
   * }</pre>
   */
  public static <U extends @Nullable Object> Matcher<Iterable<? extends U>> everyItem(
      Matcher<U> itemMatcher) {
    return Every.everyItem(itemMatcher);
  }

  /**
   * Matches what the matcher does, and reads better.
   *
   * <pre>{@code
   * assertThat(3, is(greaterThan(2)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> is(Matcher<T> matcher) {
    return Is.is(matcher);
  }

  /**
   * Matches an equal value.
   *
   * <pre>{@code
   * assertThat(1 + 1, is(2));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> is(T value) {
    return Is.is(value);
  }

  /**
   * Matches an instance of the class.
   *
   * <pre>{@code
   * assertThat("a", isA(String.class));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> isA(Class<?> type) {
    return Is.isA(type);
  }

  /**
   * Matches every value.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasEntry(is("a"), anything()));
   * }</pre>
   */
  public static Matcher<Object> anything() {
    return IsAnything.anything();
  }

  /**
   * Matches every value, under this description.
   *
   * <pre>{@code
   * assertThat(List.of(7), contains(anything("an id")));
   * }</pre>
   */
  public static Matcher<Object> anything(String description) {
    return IsAnything.anything(description);
  }

  /**
   * Matches an iterable in which some item matches.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2), hasItem(greaterThan(1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(
      Matcher<? super T> itemMatcher) {
    return IsIterableContaining.hasItem(itemMatcher);
  }

  /**
   * Matches an iterable that has an equal item.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2), hasItem(2));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? super T>> hasItem(T item) {
    return IsIterableContaining.hasItem(item);
  }

  /**
   * Matches an iterable that has an item for each matcher; one item may serve for several.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasItems(lessThan(2), greaterThan(2)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(
      Matcher<? super T>... itemMatchers) {
    return IsIterableContaining.hasItems(itemMatchers);
  }

  /**
   * Matches an iterable that has each of the values; one item may serve for several.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasItems(3, 1));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<T>> hasItems(T... items) {
    return IsIterableContaining.hasItems(items);
  }

  /**
   * Matches an equal value, and arrays by their contents.
   *
   * <pre>{@code
   * assertThat(new int[] {1, 2}, equalTo(new int[] {1, 2}));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> equalTo(T operand) {
    return IsEqual.equalTo(operand);
  }

  /**
   * Matches an equal value of any static type.
   *
   * <pre>{@code
   * assertThat(List.of(1), equalToObject(Arrays.asList(1)));
   * }</pre>
   */
  public static Matcher<Object> equalToObject(@Nullable Object operand) {
    return IsEqual.equalToObject(operand);
  }

  /**
   * Matches an instance of the class.
   *
   * <pre>{@code
   * assertThat(1, instanceOf(Number.class));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> instanceOf(Class<?> type) {
    return IsInstanceOf.instanceOf(type);
  }

  /**
   * Matches an instance of the class, and takes its type.
   *
   * <pre>{@code
   * assertThat("a", any(String.class));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> any(Class<T> type) {
    return IsInstanceOf.any(type);
  }

  /**
   * Matches what the matcher does not.
   *
   * <pre>{@code
   * assertThat("ab", not(startsWith("b")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> not(Matcher<T> matcher) {
    return IsNot.not(matcher);
  }

  /**
   * Matches an unequal value.
   *
   * <pre>{@code
   * assertThat(1, not(2));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> not(T value) {
    return IsNot.not(value);
  }

  /**
   * Matches null.
   *
   * <pre>{@code
   * assertThat(Map.of().get("a"), nullValue());
   * }</pre>
   */
  public static Matcher<@Nullable Object> nullValue() {
    return IsNull.nullValue();
  }

  /**
   * Matches anything but null.
   *
   * <pre>{@code
   * assertThat("a", notNullValue());
   * }</pre>
   */
  public static Matcher<@Nullable Object> notNullValue() {
    return IsNull.notNullValue();
  }

  /**
   * Matches null, as a matcher of the given type.
   *
   * <pre>{@code
   * assertThat(System.getProperty("absent"), nullValue(String.class));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<@Nullable T> nullValue(Class<T> type) {
    return IsNull.nullValue(type);
  }

  /**
   * Matches anything but null, as a matcher of the given type.
   *
   * <pre>{@code
   * assertThat("a", notNullValue(String.class));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<@Nullable T> notNullValue(Class<T> type) {
    return IsNull.notNullValue(type);
  }

  /**
   * Matches this very object.
   *
   * <pre>{@code
   * assertThat(Boolean.valueOf("true"), sameInstance(Boolean.TRUE));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> sameInstance(T target) {
    return IsSame.sameInstance(target);
  }

  /**
   * Matches this very object.
   *
   * <pre>{@code
   * assertThat(Boolean.valueOf("true"), is(theInstance(Boolean.TRUE)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> theInstance(T target) {
    return IsSame.theInstance(target);
  }

  /**
   * Matches a string that holds the substring.
   *
   * <pre>{@code
   * assertThat("matcher", containsString("tch"));
   * }</pre>
   */
  public static Matcher<String> containsString(String substring) {
    return StringContains.containsString(substring);
  }

  /**
   * Matches a string that holds the substring in any case.
   *
   * <pre>{@code
   * assertThat("MATCHER", containsStringIgnoringCase("tch"));
   * }</pre>
   */
  public static Matcher<String> containsStringIgnoringCase(String substring) {
    return StringContains.containsStringIgnoringCase(substring);
  }

  /**
   * Matches a string that starts with the substring.
   *
   * <pre>{@code
   * assertThat("matcher", startsWith("mat"));
   * }</pre>
   */
  public static Matcher<String> startsWith(String substring) {
    return StringStartsWith.startsWith(substring);
  }

  /**
   * Matches a string that starts with the substring in any case.
   *
   * <pre>{@code
   * assertThat("MATCHER", startsWithIgnoringCase("mat"));
   * }</pre>
   */
  public static Matcher<String> startsWithIgnoringCase(String substring) {
    return StringStartsWith.startsWithIgnoringCase(substring);
  }

  /**
   * Matches a string that ends with the substring.
   *
   * <pre>{@code
   * assertThat("matcher", endsWith("her"));
   * }</pre>
   */
  public static Matcher<String> endsWith(String substring) {
    return StringEndsWith.endsWith(substring);
  }

  /**
   * Matches a string that ends with the substring in any case.
   *
   * <pre>{@code
   * assertThat("MATCHER", endsWithIgnoringCase("her"));
   * }</pre>
   */
  public static Matcher<String> endsWithIgnoringCase(String substring) {
    return StringEndsWith.endsWithIgnoringCase(substring);
  }

  /**
   * Matches a string that the pattern matches as a whole.
   *
   * <pre>{@code
   * assertThat("a1", matchesRegex(Pattern.compile("[a-z][0-9]")));
   * }</pre>
   */
  public static Matcher<String> matchesRegex(Pattern pattern) {
    return StringRegularExpression.matchesRegex(pattern);
  }

  /**
   * Matches a string that the pattern matches as a whole.
   *
   * <pre>{@code
   * assertThat("a1", matchesRegex("[a-z][0-9]"));
   * }</pre>
   */
  public static Matcher<String> matchesRegex(String regex) {
    return StringRegularExpression.matchesRegex(regex);
  }

  /**
   * Matches an array in which some item matches.
   *
   * <pre>{@code
   * assertThat(new String[] {"a", "bc"}, hasItemInArray(startsWith("b")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T[]> hasItemInArray(
      Matcher<? super T> elementMatcher) {
    return ArrayMatching.hasItemInArray(elementMatcher);
  }

  /**
   * Matches an array that has an equal item.
   *
   * <pre>{@code
   * assertThat(new String[] {"a", "b"}, hasItemInArray("b"));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T[]> hasItemInArray(T element) {
    return ArrayMatching.hasItemInArray(element);
  }

  /**
   * Matches an array whose items pair off with the matchers.
   *
   * <pre>{@code
   * assertThat(new Integer[] {1, 2}, arrayContainingInAnyOrder(greaterThan(0), is(1)));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(
      Matcher<? super E>... itemMatchers) {
    return ArrayMatching.arrayContainingInAnyOrder(itemMatchers);
  }

  /**
   * Matches an array whose items pair off with the matchers.
   *
   * <pre>{@code
   * List<Matcher<? super Integer>> items = List.of(greaterThan(0), is(1));
   * assertThat(new Integer[] {1, 2}, arrayContainingInAnyOrder(items));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(
      Collection<Matcher<? super E>> itemMatchers) {
    return ArrayMatching.arrayContainingInAnyOrder(itemMatchers);
  }

  /**
   * Matches an array of exactly these items, in any order.
   *
   * <pre>{@code
   * assertThat(new String[] {"a", "b"}, arrayContainingInAnyOrder("b", "a"));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContainingInAnyOrder(E... items) {
    return ArrayMatching.arrayContainingInAnyOrder(items);
  }

  /**
   * Matches an array of exactly these items, in order.
   *
   * <pre>{@code
   * assertThat(new String[] {"a", "b"}, arrayContaining("a", "b"));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(E... items) {
    return ArrayMatching.arrayContaining(items);
  }

  /**
   * Matches an array item by item.
   *
   * <pre>{@code
   * assertThat(new Integer[] {1, 2}, arrayContaining(is(1), greaterThan(1)));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(
      Matcher<? super E>... itemMatchers) {
    return ArrayMatching.arrayContaining(itemMatchers);
  }

  /**
   * Matches an array item by item.
   *
   * <pre>{@code
   * List<Matcher<? super Integer>> items = List.of(is(1), greaterThan(1));
   * assertThat(new Integer[] {1, 2}, arrayContaining(items));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<E[]> arrayContaining(
      List<Matcher<? super E>> itemMatchers) {
    return ArrayMatching.arrayContaining(itemMatchers);
  }

  /**
   * Matches an array item by item.
   *
   * <pre>{@code
   * assertThat(new Integer[] {1, 2}, array(is(1), greaterThan(1)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> IsArray<T> array(
      Matcher<? super T>... elementMatchers) {
    return IsArray.array(elementMatchers);
  }

  /**
   * Matches an array by its length.
   *
   * <pre>{@code
   * assertThat(new String[] {"a"}, arrayWithSize(lessThan(2)));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<E[]> arrayWithSize(
      Matcher<? super Integer> sizeMatcher) {
    return IsArrayWithSize.arrayWithSize(sizeMatcher);
  }

  /**
   * Matches an array of this length.
   *
   * <pre>{@code
   * assertThat(new String[] {"a"}, arrayWithSize(1));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<E[]> arrayWithSize(int size) {
    return IsArrayWithSize.arrayWithSize(size);
  }

  /**
   * Matches an array with no items.
   *
   * <pre>{@code
   * assertThat(new String[0], emptyArray());
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<E[]> emptyArray() {
    return IsArrayWithSize.emptyArray();
  }

  /**
   * Matches a collection by its size.
   *
   * <pre>{@code
   * assertThat(List.of("a"), hasSize(lessThan(2)));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Collection<? extends E>> hasSize(
      Matcher<? super Integer> sizeMatcher) {
    return IsCollectionWithSize.hasSize(sizeMatcher);
  }

  /**
   * Matches a collection of this size.
   *
   * <pre>{@code
   * assertThat(List.of("a"), hasSize(1));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Collection<? extends E>> hasSize(int size) {
    return IsCollectionWithSize.hasSize(size);
  }

  /**
   * Matches an iterable by the number of its items.
   *
   * <pre>{@code
   * assertThat(List.of("a"), iterableWithSize(lessThan(2)));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<E>> iterableWithSize(
      Matcher<? super Integer> sizeMatcher) {
    return IsIterableWithSize.iterableWithSize(sizeMatcher);
  }

  /**
   * Matches an iterable with this many items.
   *
   * <pre>{@code
   * assertThat(List.of("a"), iterableWithSize(1));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<E>> iterableWithSize(int size) {
    return IsIterableWithSize.iterableWithSize(size);
  }

  /**
   * Matches a map by its size.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), aMapWithSize(lessThan(2)));
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> aMapWithSize(Matcher<? super Integer> sizeMatcher) {
    return IsMapWithSize.aMapWithSize(sizeMatcher);
  }

  /**
   * Matches a map of this size.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), aMapWithSize(1));
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> aMapWithSize(int size) {
    return IsMapWithSize.aMapWithSize(size);
  }

  /**
   * Matches a map with no entries.
   *
   * <pre>{@code
   * assertThat(Map.of(), anEmptyMap());
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> anEmptyMap() {
    return IsMapWithSize.anEmptyMap();
  }

  /**
   * Matches a collection with no items.
   *
   * <pre>{@code
   * assertThat(List.of(), empty());
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Collection<? extends E>> empty() {
    return IsEmptyCollection.empty();
  }

  /**
   * Matches a collection with no items, as a matcher of the given item type.
   *
   * <pre>{@code
   * assertThat(new ArrayList<String>(), emptyCollectionOf(String.class));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Collection<E>> emptyCollectionOf(
      Class<E> unusedToForceReturnType) {
    return IsEmptyCollection.emptyCollectionOf(unusedToForceReturnType);
  }

  /**
   * Matches an iterable with no items.
   *
   * <pre>{@code
   * assertThat(List.of(), emptyIterable());
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> emptyIterable() {
    return IsEmptyIterable.emptyIterable();
  }

  /**
   * Matches an iterable with no items, as a matcher of the given item type.
   *
   * <pre>{@code
   * assertThat(new ArrayList<String>(), emptyIterableOf(String.class));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<E>> emptyIterableOf(
      Class<E> unusedToForceReturnType) {
    return IsEmptyIterable.emptyIterableOf(unusedToForceReturnType);
  }

  /**
   * An older name.
   *
   * @deprecated use {@code in}
   */
  @Deprecated
  public static <T extends @Nullable Object> Matcher<T> isIn(Collection<T> collection) {
    return IsIn.isIn(collection);
  }

  /**
   * Matches a value that the collection contains.
   *
   * <pre>{@code
   * assertThat("a", in(Set.of("a", "b")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> in(Collection<T> collection) {
    return IsIn.in(collection);
  }

  /**
   * An older name.
   *
   * @deprecated use {@code in}
   */
  @Deprecated
  public static <T extends @Nullable Object> Matcher<T> isIn(T[] elements) {
    return IsIn.isIn(elements);
  }

  /**
   * Matches a value that equals one of the elements.
   *
   * <pre>{@code
   * assertThat("a", in(new String[] {"a", "b"}));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> in(T[] elements) {
    return IsIn.in(elements);
  }

  /**
   * An older name.
   *
   * @deprecated use {@code oneOf}
   */
  @Deprecated
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> isOneOf(T... elements) {
    return IsIn.isOneOf(elements);
  }

  /**
   * Matches a value that equals one of the elements.
   *
   * <pre>{@code
   * assertThat("a", oneOf("a", "b"));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<T> oneOf(T... elements) {
    return IsIn.oneOf(elements);
  }

  /**
   * Matches an iterable whose only item matches.
   *
   * <pre>{@code
   * assertThat(List.of(1), containsInAnyOrder(greaterThan(0)));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInAnyOrder(
      Matcher<? super E> itemMatcher) {
    return IsIterableContainingInAnyOrder.containsInAnyOrder(itemMatcher);
  }

  /**
   * Matches an iterable whose items pair off with the matchers.
   *
   * <pre>{@code
   * assertThat(List.of(5, 1), containsInAnyOrder(greaterThan(0), greaterThan(3)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsInAnyOrder(
      Matcher<? super T>... itemMatchers) {
    return IsIterableContainingInAnyOrder.containsInAnyOrder(itemMatchers);
  }

  /**
   * Matches an iterable of exactly these items, in any order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2), containsInAnyOrder(2, 1));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsInAnyOrder(
      T... items) {
    return IsIterableContainingInAnyOrder.containsInAnyOrder(items);
  }

  /**
   * Matches an iterable whose items pair off with the matchers.
   *
   * <pre>{@code
   * List<Matcher<? super Integer>> items = List.of(greaterThan(0), greaterThan(3));
   * assertThat(List.of(5, 1), containsInAnyOrder(items));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsInAnyOrder(
      Collection<Matcher<? super T>> itemMatchers) {
    return IsIterableContainingInAnyOrder.containsInAnyOrder(itemMatchers);
  }

  /**
   * Matches an iterable of exactly these items, in order; {@code hasItems} allows others.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2), contains(1, 2));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(E... items) {
    return IsIterableContainingInOrder.contains(items);
  }

  /**
   * Matches an iterable whose only item matches; {@code hasItem} allows others.
   *
   * <pre>{@code
   * assertThat(List.of(1), contains(greaterThan(0)));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(
      Matcher<? super E> itemMatcher) {
    return IsIterableContainingInOrder.contains(itemMatcher);
  }

  /**
   * Matches an iterable item by item, with none left over.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2), contains(is(1), greaterThan(1)));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(
      Matcher<? super E>... itemMatchers) {
    return IsIterableContainingInOrder.contains(itemMatchers);
  }

  /**
   * Matches an iterable item by item, with none left over.
   *
   * <pre>{@code
   * List<Matcher<? super Integer>> items = List.of(is(1), greaterThan(1));
   * assertThat(List.of(1, 2), contains(items));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> contains(
      List<Matcher<? super E>> itemMatchers) {
    return IsIterableContainingInOrder.contains(itemMatchers);
  }

  /**
   * Matches an iterable that has these items in order, with any others between.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), containsInRelativeOrder(1, 3));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      E... items) {
    return IsIterableContainingInRelativeOrder.containsInRelativeOrder(items);
  }

  /**
   * Matches an iterable that has an item for each matcher in order, with any others between.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), containsInRelativeOrder(is(1), greaterThan(2)));
   * }</pre>
   */
  @SafeVarargs
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      Matcher<? super E>... itemMatchers) {
    return IsIterableContainingInRelativeOrder.containsInRelativeOrder(itemMatchers);
  }

  /**
   * Matches an iterable that has an item for each matcher in order, with any others between.
   *
   * <pre>{@code
   * List<Matcher<? super Integer>> items = List.of(is(1), greaterThan(2));
   * assertThat(List.of(1, 2, 3), containsInRelativeOrder(items));
   * }</pre>
   */
  public static <E extends @Nullable Object> Matcher<Iterable<? extends E>> containsInRelativeOrder(
      List<Matcher<? super E>> itemMatchers) {
    return IsIterableContainingInRelativeOrder.containsInRelativeOrder(itemMatchers);
  }

  /**
   * Matches a map in which some entry's key and value both match.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasEntry(is("a"), greaterThan(0)));
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasEntry(
          Matcher<? super K> keyMatcher, Matcher<? super V> valueMatcher) {
    return IsMapContaining.hasEntry(keyMatcher, valueMatcher);
  }

  /**
   * Matches a map that has an entry with an equal key and value.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasEntry("a", 1));
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasEntry(K key, V value) {
    return IsMapContaining.hasEntry(key, value);
  }

  /**
   * Matches a map in which some key matches.
   *
   * <pre>{@code
   * assertThat(Map.of("ab", 1), hasKey(startsWith("a")));
   * }</pre>
   */
  public static <K extends @Nullable Object> Matcher<Map<? extends K, ?>> hasKey(
      Matcher<? super K> keyMatcher) {
    return IsMapContaining.hasKey(keyMatcher);
  }

  /**
   * Matches a map that has an equal key.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasKey("a"));
   * }</pre>
   */
  public static <K extends @Nullable Object> Matcher<Map<? extends K, ?>> hasKey(K key) {
    return IsMapContaining.hasKey(key);
  }

  /**
   * Matches a map in which some value matches.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasValue(greaterThan(0)));
   * }</pre>
   */
  public static <V extends @Nullable Object> Matcher<Map<?, ? extends V>> hasValue(
      Matcher<? super V> valueMatcher) {
    return IsMapContaining.hasValue(valueMatcher);
  }

  /**
   * Matches a map that has an equal value.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasValue(1));
   * }</pre>
   */
  public static <V extends @Nullable Object> Matcher<Map<?, ? extends V>> hasValue(V value) {
    return IsMapContaining.hasValue(value);
  }

  /**
   * Matches a bean or record that has the property.
   *
   * <pre>{@code
   * assertThat(Locale.UK, hasProperty("country"));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> hasProperty(String propertyName) {
    return HasProperty.hasProperty(propertyName);
  }

  /**
   * Matches a bean or record by the value of a property.
   *
   * <pre>{@code
   * assertThat(Locale.UK, hasProperty("country", is("GB")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> hasProperty(
      String propertyName, Matcher<?> valueMatcher) {
    return HasPropertyWithValue.hasProperty(propertyName, valueMatcher);
  }

  /**
   * Matches a bean or record whose properties equal this one's, but for the ignored.
   *
   * <pre>{@code
   * assertThat(Map.entry("a", 1), samePropertyValuesAs(Map.entry("a", 2), "value"));
   * }</pre>
   */
  public static <B extends @Nullable Object> Matcher<B> samePropertyValuesAs(
      B expectedBean, String... ignoredProperties) {
    return SamePropertyValuesAs.samePropertyValuesAs(expectedBean, ignoredProperties);
  }

  /**
   * Matches a bean or record whose properties equal this one's.
   *
   * <pre>{@code
   * assertThat(Map.entry("a", 1), samePropertyValuesAs(Map.entry("a", 1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> samePropertyValuesAs(T expectedBean) {
    return SamePropertyValuesAs.samePropertyValuesAs(expectedBean);
  }

  /**
   * Matches a value that {@code compareTo} finds equal.
   *
   * <pre>{@code
   * assertThat(new BigDecimal("1.0"), comparesEqualTo(BigDecimal.ONE));
   * }</pre>
   */
  public static <T extends Comparable<T>> Matcher<T> comparesEqualTo(T value) {
    return OrderingComparison.comparesEqualTo(value);
  }

  /**
   * Matches a greater value.
   *
   * <pre>{@code
   * assertThat(2, greaterThan(1));
   * }</pre>
   */
  public static <T extends Comparable<T>> Matcher<T> greaterThan(T value) {
    return OrderingComparison.greaterThan(value);
  }

  /**
   * Matches a value that is not less.
   *
   * <pre>{@code
   * assertThat(2, greaterThanOrEqualTo(2));
   * }</pre>
   */
  public static <T extends Comparable<T>> Matcher<T> greaterThanOrEqualTo(T value) {
    return OrderingComparison.greaterThanOrEqualTo(value);
  }

  /**
   * Matches a lesser value.
   *
   * <pre>{@code
   * assertThat(1, lessThan(2));
   * }</pre>
   */
  public static <T extends Comparable<T>> Matcher<T> lessThan(T value) {
    return OrderingComparison.lessThan(value);
  }

  /**
   * Matches a value that is not greater.
   *
   * <pre>{@code
   * assertThat(2, lessThanOrEqualTo(2));
   * }</pre>
   */
  public static <T extends Comparable<T>> Matcher<T> lessThanOrEqualTo(T value) {
    return OrderingComparison.lessThanOrEqualTo(value);
  }

  /**
   * Matches a double within the error of the operand.
   *
   * <pre>{@code
   * assertThat(0.1 + 0.2, closeTo(0.3, 1e-9));
   * }</pre>
   */
  public static Matcher<Double> closeTo(double operand, double error) {
    return IsCloseTo.closeTo(operand, error);
  }

  /**
   * Matches a decimal within the error of the operand, with no rounding.
   *
   * <pre>{@code
   * assertThat(new BigDecimal("1.5"), closeTo(BigDecimal.ONE, BigDecimal.ONE));
   * }</pre>
   */
  public static Matcher<BigDecimal> closeTo(BigDecimal operand, BigDecimal error) {
    return BigDecimalCloseTo.closeTo(operand, error);
  }

  /**
   * Matches NaN.
   *
   * <pre>{@code
   * assertThat(Math.sqrt(-1), notANumber());
   * }</pre>
   */
  public static Matcher<Double> notANumber() {
    return IsNaN.notANumber();
  }

  /**
   * Matches an object by its {@code toString}.
   *
   * <pre>{@code
   * assertThat(List.of(1), hasToString(startsWith("[")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> hasToString(
      Matcher<? super String> toStringMatcher) {
    return HasToString.hasToString(toStringMatcher);
  }

  /**
   * Matches an object whose {@code toString} gives this text.
   *
   * <pre>{@code
   * assertThat(List.of(1), hasToString("[1]"));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> hasToString(String expectedToString) {
    return HasToString.hasToString(expectedToString);
  }

  /**
   * Matches a class that is, extends or implements the base type.
   *
   * <pre>{@code
   * assertThat(Integer.class, typeCompatibleWith(Number.class));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Class<?>> typeCompatibleWith(
      Class<T> baseType) {
    return IsCompatibleType.typeCompatibleWith(baseType);
  }

  /**
   * Matches an event of the class from this very source.
   *
   * <pre>{@code
   * assertThat(new EventObject(Locale.UK), eventFrom(EventObject.class, Locale.UK));
   * }</pre>
   */
  public static Matcher<EventObject> eventFrom(
      Class<? extends EventObject> eventClass, Object source) {
    return IsEventFrom.eventFrom(eventClass, source);
  }

  /**
   * Matches an event from this very source.
   *
   * <pre>{@code
   * assertThat(new EventObject(Locale.UK), eventFrom(Locale.UK));
   * }</pre>
   */
  public static Matcher<EventObject> eventFrom(Object source) {
    return IsEventFrom.eventFrom(source);
  }

  /**
   * Matches text of this length.
   *
   * <pre>{@code
   * assertThat("ab", hasLength(2));
   * }</pre>
   */
  public static Matcher<CharSequence> hasLength(int length) {
    return CharSequenceLength.hasLength(length);
  }

  /**
   * Matches text by its length.
   *
   * <pre>{@code
   * assertThat("ab", hasLength(lessThan(3)));
   * }</pre>
   */
  public static Matcher<CharSequence> hasLength(Matcher<? super Integer> lengthMatcher) {
    return CharSequenceLength.hasLength(lengthMatcher);
  }

  /**
   * Matches a string of nothing but ASCII white space.
   *
   * <pre>{@code
   * assertThat(" \t", blankString());
   * }</pre>
   */
  public static Matcher<String> blankString() {
    return IsBlankString.blankString();
  }

  /**
   * Matches null, or a string of nothing but ASCII white space.
   *
   * <pre>{@code
   * assertThat(" ", blankOrNullString());
   * }</pre>
   */
  public static Matcher<@Nullable String> blankOrNullString() {
    return IsBlankString.blankOrNullString();
  }

  /**
   * An older name.
   *
   * @deprecated use {@code emptyString}
   */
  @Deprecated
  public static Matcher<String> isEmptyString() {
    return IsEmptyString.isEmptyString();
  }

  /**
   * Matches the empty string.
   *
   * <pre>{@code
   * assertThat("", emptyString());
   * }</pre>
   */
  public static Matcher<String> emptyString() {
    return IsEmptyString.emptyString();
  }

  /**
   * An older name.
   *
   * @deprecated use {@code emptyOrNullString}
   */
  @Deprecated
  public static Matcher<@Nullable String> isEmptyOrNullString() {
    return IsEmptyString.isEmptyOrNullString();
  }

  /**
   * Matches null or the empty string.
   *
   * <pre>{@code
   * assertThat("", emptyOrNullString());
   * }</pre>
   */
  public static Matcher<@Nullable String> emptyOrNullString() {
    return IsEmptyString.emptyOrNullString();
  }

  /**
   * An older name.
   *
   * @deprecated use {@code equalToCompressingWhiteSpace}
   */
  @Deprecated
  public static Matcher<String> equalToIgnoringWhiteSpace(String expectedString) {
    return IsEqualCompressingWhiteSpace.equalToIgnoringWhiteSpace(expectedString);
  }

  /**
   * Matches an equal string, with ends trimmed and each run of white space taken as one space.
   *
   * <pre>{@code
   * assertThat(" a \n b", equalToCompressingWhiteSpace("a b"));
   * }</pre>
   */
  public static Matcher<String> equalToCompressingWhiteSpace(String expectedString) {
    return IsEqualCompressingWhiteSpace.equalToCompressingWhiteSpace(expectedString);
  }

  /**
   * Matches a string that is equal but for case.
   *
   * <pre>{@code
   * assertThat("Ada", equalToIgnoringCase("ADA"));
   * }</pre>
   */
  public static Matcher<String> equalToIgnoringCase(String expectedString) {
    return IsEqualIgnoringCase.equalToIgnoringCase(expectedString);
  }

  /**
   * Matches a string that the pattern matches as a whole.
   *
   * <pre>{@code
   * assertThat("a1", matchesPattern(Pattern.compile("[a-z][0-9]")));
   * }</pre>
   */
  public static Matcher<String> matchesPattern(Pattern pattern) {
    return MatchesPattern.matchesPattern(pattern);
  }

  /**
   * Matches a string that the pattern matches as a whole.
   *
   * <pre>{@code
   * assertThat("a1", matchesPattern("[a-z][0-9]"));
   * }</pre>
   */
  public static Matcher<String> matchesPattern(String regex) {
    return MatchesPattern.matchesPattern(regex);
  }

  /**
   * Matches a string that holds the substrings in order; they may overlap.
   *
   * <pre>{@code
   * assertThat("a, b, c", stringContainsInOrder(List.of("a", "c")));
   * }</pre>
   */
  public static Matcher<String> stringContainsInOrder(Iterable<String> substrings) {
    return StringContainsInOrder.stringContainsInOrder(substrings);
  }

  /**
   * Matches a string that holds the substrings in order; they may overlap.
   *
   * <pre>{@code
   * assertThat("a, b, c", stringContainsInOrder("a", "c"));
   * }</pre>
   */
  public static Matcher<String> stringContainsInOrder(String... substrings) {
    return StringContainsInOrder.stringContainsInOrder(substrings);
  }

  /**
   * Matches a node by the text of the first node that the XPath finds.
   *
   * <pre>{@code
   * Matcher<org.w3c.dom.Node> isPaid = hasXPath("/order/state", is("paid"));
   * }</pre>
   */
  public static Matcher<Node> hasXPath(String xPath, Matcher<String> valueMatcher) {
    return HasXPath.hasXPath(xPath, valueMatcher);
  }

  /**
   * Matches a node by the text of the first node that the XPath finds, with prefixes from the
   * context.
   *
   * <pre>{@code
   * javax.xml.namespace.NamespaceContext prefixes = org.hamcrest.xml.HasXPath.NO_NAMESPACE_CONTEXT;
   * Matcher<org.w3c.dom.Node> isPaid = hasXPath("/order/state", prefixes, is("paid"));
   * }</pre>
   */
  public static Matcher<Node> hasXPath(
      String xPath, NamespaceContext namespaceContext, Matcher<String> valueMatcher) {
    return HasXPath.hasXPath(xPath, namespaceContext, valueMatcher);
  }

  /**
   * Matches a node in which the XPath finds a node.
   *
   * <pre>{@code
   * Matcher<org.w3c.dom.Node> hasLines = hasXPath("/order/line");
   * }</pre>
   */
  public static Matcher<Node> hasXPath(String xPath) {
    return HasXPath.hasXPath(xPath);
  }

  /**
   * Matches a node in which the XPath, with prefixes from the context, finds a node.
   *
   * <pre>{@code
   * javax.xml.namespace.NamespaceContext prefixes = org.hamcrest.xml.HasXPath.NO_NAMESPACE_CONTEXT;
   * Matcher<org.w3c.dom.Node> hasLines = hasXPath("/order/line", prefixes);
   * }</pre>
   */
  public static Matcher<Node> hasXPath(String xPath, NamespaceContext namespaceContext) {
    return HasXPath.hasXPath(xPath, namespaceContext);
  }
}
