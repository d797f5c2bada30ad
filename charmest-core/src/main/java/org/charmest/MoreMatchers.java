package org.charmest;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.charmest.internal.shadowing.Shadowing;
import org.charmest.matchers.code.CodeMatchers;
import org.charmest.matchers.code.CompletingWith;
import org.charmest.matchers.code.Eventually;
import org.charmest.matchers.code.Parsing;
import org.charmest.matchers.component.HasComponent;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Features;
import org.charmest.matchers.custom.OfType;
import org.charmest.matchers.custom.PredicateMatcher;
import org.charmest.matchers.custom.ReasonMatcher;
import org.charmest.matchers.custom.Satisfying;
import org.charmest.matchers.file.FileContents;
import org.charmest.matchers.file.PathKind;
import org.charmest.matchers.number.Approx;
import org.charmest.matchers.number.ApproxDigits;
import org.charmest.matchers.number.Between;
import org.charmest.matchers.number.Diagonal;
import org.charmest.matchers.number.DivisibleBy;
import org.charmest.matchers.number.EveryCell;
import org.charmest.matchers.number.Matrices;
import org.charmest.matchers.number.MinLre;
import org.charmest.matchers.number.NullOrNaN;
import org.charmest.matchers.number.NumberBound;
import org.charmest.matchers.number.NumericallyEqual;
import org.charmest.matchers.number.WithinUlps;
import org.charmest.matchers.object.ClassName;
import org.charmest.matchers.object.HasEntries;
import org.charmest.matchers.object.HasValueAt;
import org.charmest.matchers.object.Optionals;
import org.charmest.matchers.object.PropertyMatchers;
import org.charmest.matchers.platform.Languages;
import org.charmest.matchers.platform.OperatingSystem;
import org.charmest.matchers.platform.Skipped;
import org.charmest.matchers.sequence.AsIterable;
import org.charmest.matchers.sequence.ItemCount;
import org.charmest.matchers.sequence.ItemFunctions;
import org.charmest.matchers.sequence.ItemsAtEnd;
import org.charmest.matchers.sequence.NoDuplicates;
import org.charmest.matchers.sequence.NoneOf;
import org.charmest.matchers.sequence.Sequences;
import org.charmest.matchers.sequence.Sorted;
import org.charmest.matchers.sequence.Sublist;
import org.charmest.matchers.structure.Like;
import org.charmest.matchers.structure.Repeat;
import org.charmest.matchers.text.OnlyDigits;
import org.charmest.matchers.text.TextMatchers;
import org.charmest.matchers.time.DateWithinDuration;
import org.charmest.matchers.time.OnDayOfWeek;
import org.charmest.matchers.time.WithinDuration;
import org.charmest.matchers.xml.AnyNodeAt;
import org.charmest.matchers.xml.XmlText;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.jspecify.annotations.Nullable;

/**
 * Matchers beyond Hamcrest's. Import them all beside {@code org.hamcrest.Matchers.*}: no name is in
 * both.
 *
 * <p>A value that a matcher cannot judge is <i>undecided</i>: it fails, also under {@code not}.
 * That goes for a wrong type, malformed input, a name that names nothing and, for most matchers,
 * null.
 *
 * <p>A senseless argument, such as a negative tolerance, throws {@link IllegalArgumentException}
 * when the matcher is built.
 */
public final class MoreMatchers {

  static {
    Shadowing.check();
  }

  private MoreMatchers() {}

  // Writing matchers

  /**
   * Matches what a predicate accepts.
   *
   * <pre>{@code
   * assertThat(4, matcher("even", n -> n % 2 == 0));
   * }</pre>
   *
   * <p>Null and a value of a wrong type are undecided, and never reach the predicate.
   */
  public static <T> Matcher<T> matcher(String description, Predicate<? super T> predicate) {
    return new PredicateMatcher<>(description, predicate);
  }

  /**
   * Matches an object by one feature, which a function reads.
   *
   * <pre>{@code
   * assertThat("Ada", feature("length", String::length, lessThan(5)));
   * }</pre>
   *
   * <p>Null and a value of a wrong type are undecided. An exception from the function is not
   * caught.
   */
  public static <T, F extends @Nullable Object> Matcher<T> feature(
      String name, Function<? super T, ? extends F> getter, Matcher<? super F> matcher) {
    return Features.feature(name, getter, matcher);
  }

  /**
   * Matches an object whose feature equals a value.
   *
   * <pre>{@code
   * assertThat("Ada", feature("length", String::length, 3));
   * }</pre>
   */
  public static <T, F extends @Nullable Object> Matcher<T> feature(
      String name, Function<? super T, ? extends F> getter, F value) {
    return Features.feature(name, getter, value);
  }

  /**
   * Matches an instance of a type that a matcher of that type accepts.
   *
   * <pre>{@code
   * Object value = "Ada";
   * assertThat(value, ofType(String.class, startsWith("A")));
   * }</pre>
   */
  public static <T, S> Matcher<T> ofType(Class<S> type, Matcher<? super S> matcher) {
    return new OfType<>(type, matcher);
  }

  /**
   * Matches a value on which the assertions in a lambda pass. They may be of any library.
   *
   * <pre>{@code
   * assertThat(List.of("Ada"), someItem(satisfying(name -> assertThat(name, is("Ada")))));
   * }</pre>
   *
   * <p>An {@link AssertionError} is a mismatch, and any other exception leaves the matcher
   * undecided. Null is passed to the lambda.
   */
  public static <T extends @Nullable Object> Matcher<T> satisfying(
      ValueCheck<? super T> assertions) {
    return new Satisfying<>(assertions);
  }

  /**
   * Adds a reason to a failure, and computes it only if the matcher fails.
   *
   * <pre>{@code
   * assertThat(3, because(() -> "settings: " + System.getProperties(), is(3)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> because(
      Supplier<String> reason, Matcher<? super T> matcher) {
    return new ReasonMatcher<>(reason, matcher);
  }

  // Numbers

  /**
   * Matches a number with a relative error under 1e-9, or an absolute error under 1e-12 where
   * either side is zero.
   *
   * <pre>{@code
   * assertThat(0.1 + 0.2, approx(0.3));
   * assertThat(101, approx(100).relativeEpsilon(0.05));
   * }</pre>
   *
   * <p>NaN matches NaN, and an infinity itself. A finite number beyond the range of {@code double}
   * does not match.
   */
  public static ApproxMatcher<Number> approx(Number expected) {
    return new Approx<>(expected);
  }

  /**
   * Matches an array of the same length, each cell as {@link #approx(Number)} does.
   *
   * <pre>{@code
   * assertThat(new double[] {0.1 + 0.2, 1}, approx(new double[] {0.3, 1}));
   * }</pre>
   */
  public static ApproxMatcher<double[]> approx(double[] expected) {
    return new Approx<>(expected);
  }

  /**
   * Matches a matrix of the same shape, each cell as {@link #approx(Number)} does.
   *
   * <pre>{@code
   * assertThat(new double[][] {{0.1 + 0.2}}, approx(new double[][] {{0.3}}));
   * }</pre>
   *
   * <p>All empty matrices match each other.
   */
  public static ApproxMatcher<double[][]> approx(double[][] expected) {
    return new Approx<>(expected);
  }

  /**
   * Matches a number that agrees to so many significant digits, from 1 to 17.
   *
   * <pre>{@code
   * assertThat(Math.PI, approxDigits(3.142, 4));
   * }</pre>
   *
   * <p>The error must be under {@code 5 * 10^(floor(log10|expected|) - digits)}, or under {@code 5
   * * 10^-digits} where zero is expected.
   */
  public static Matcher<Number> approxDigits(Number expected, int digits) {
    return new ApproxDigits<>(expected, digits);
  }

  /**
   * Matches each cell as {@link #approxDigits(Number, int)} does.
   *
   * <pre>{@code
   * assertThat(new double[] {0.1 + 0.2, 1}, approxDigits(new double[] {0.3, 1}, 9));
   * }</pre>
   */
  public static Matcher<double[]> approxDigits(double[] expected, int digits) {
    return new ApproxDigits<>(expected, digits);
  }

  /**
   * Matches each cell as {@link #approxDigits(Number, int)} does.
   *
   * <pre>{@code
   * assertThat(new double[][] {{0.1 + 0.2}}, approxDigits(new double[][] {{0.3}}, 9));
   * }</pre>
   */
  public static Matcher<double[][]> approxDigits(double[][] expected, int digits) {
    return new ApproxDigits<>(expected, digits);
  }

  /**
   * Matches each cell to its own number of digits.
   *
   * <pre>{@code
   * assertThat(new double[] {3.14, 2.718},
   *     approxDigits(new double[] {3.1416, 2.7183}, new int[] {3, 4}));
   * }</pre>
   */
  public static Matcher<double[]> approxDigits(double[] expected, int[] digits) {
    return new ApproxDigits<>(expected, digits);
  }

  /**
   * Matches each cell to its own number of digits.
   *
   * <pre>{@code
   * assertThat(new double[][] {{3.14}},
   *     approxDigits(new double[][] {{3.1416}}, new int[][] {{3}}));
   * }</pre>
   */
  public static Matcher<double[][]> approxDigits(double[][] expected, int[][] digits) {
    return new ApproxDigits<>(expected, digits);
  }

  /**
   * Matches a number whose log relative error (LRE) is at least a minimum, from 0 to 16.
   *
   * <pre>{@code
   * assertThat(22.0 / 7, minLre(Math.PI, 3));
   * }</pre>
   *
   * <p>The LRE is {@code -log10(|actual - expected| / |expected|)}, 16 for equal values, and {@code
   * -log10} of the other's magnitude where one is zero.
   */
  public static Matcher<Number> minLre(Number expected, double minimum) {
    return new MinLre<>(expected, minimum);
  }

  /**
   * Matches each cell as {@link #minLre(Number, double)} does.
   *
   * <pre>{@code
   * assertThat(new double[] {0.1 + 0.2, 1}, minLre(new double[] {0.3, 1}, 9));
   * }</pre>
   */
  public static Matcher<double[]> minLre(double[] expected, double minimum) {
    return new MinLre<>(expected, minimum);
  }

  /**
   * Matches each cell as {@link #minLre(Number, double)} does.
   *
   * <pre>{@code
   * assertThat(new double[][] {{0.1 + 0.2}}, minLre(new double[][] {{0.3}}, 9));
   * }</pre>
   */
  public static Matcher<double[][]> minLre(double[][] expected, double minimum) {
    return new MinLre<>(expected, minimum);
  }

  /**
   * Matches each cell by its own least LRE.
   *
   * <pre>{@code
   * assertThat(new double[] {3.14, 1}, minLre(new double[] {Math.PI, 1}, new double[] {3, 16}));
   * }</pre>
   */
  public static Matcher<double[]> minLre(double[] expected, double[] minimums) {
    return new MinLre<>(expected, minimums);
  }

  /**
   * Matches each cell by its own least LRE.
   *
   * <pre>{@code
   * assertThat(new double[][] {{3.14}},
   *     minLre(new double[][] {{Math.PI}}, new double[][] {{3}}));
   * }</pre>
   */
  public static Matcher<double[][]> minLre(double[][] expected, double[][] minimums) {
    return new MinLre<>(expected, minimums);
  }

  /**
   * Matches a number of any class that has exactly this value.
   *
   * <pre>{@code
   * assertThat(new BigDecimal("7.00"), numericallyEqualTo(7L));
   * }</pre>
   *
   * <p>The double 0.1 is not exactly the decimal 0.1. NaN matches NaN, and 0.0 matches -0.0.
   */
  public static Matcher<Number> numericallyEqualTo(Number expected) {
    return new NumericallyEqual(expected);
  }

  /**
   * Matches a number of any class that is greater than a bound.
   *
   * <pre>{@code
   * assertThat(3L, above(0));
   * }</pre>
   *
   * <p>The exact values are compared, and NaN never matches.
   */
  public static Matcher<Number> above(Number bound) {
    return new NumberBound(NumberBound.Side.ABOVE, bound);
  }

  /**
   * Matches a number of any class that is less than a bound. NaN never matches.
   *
   * <pre>{@code
   * assertThat(new BigDecimal("9.99"), below(10));
   * }</pre>
   */
  public static Matcher<Number> below(Number bound) {
    return new NumberBound(NumberBound.Side.BELOW, bound);
  }

  /**
   * Matches a number of any class that is not less than a bound. NaN never matches.
   *
   * <pre>{@code
   * assertThat(0.97, atLeast(0.95));
   * }</pre>
   *
   * <p>If you also import Mockito's {@code atLeast(int)}, write {@code atLeast(2L)} for this one.
   */
  public static Matcher<Number> atLeast(Number bound) {
    return new NumberBound(NumberBound.Side.AT_LEAST, bound);
  }

  /**
   * Matches a number of any class that is not greater than a bound. NaN never matches.
   *
   * <pre>{@code
   * assertThat(3L, atMost(3));
   * }</pre>
   *
   * <p>If you also import Mockito's {@code atMost(int)}, write {@code atMost(2L)} for this one.
   */
  public static Matcher<Number> atMost(Number bound) {
    return new NumberBound(NumberBound.Side.AT_MOST, bound);
  }

  /**
   * Matches a value from {@code low} to {@code high}, both included.
   *
   * <pre>{@code
   * assertThat(5, between(1, 5));
   * }</pre>
   */
  public static <T extends Comparable<? super T>> Matcher<T> between(T low, T high) {
    return new Between<>(low, high);
  }

  /**
   * Matches a whole number, of any class, that the divisor goes into.
   *
   * <pre>{@code
   * assertThat(12, divisibleBy(4));
   * }</pre>
   */
  public static Matcher<Number> divisibleBy(long divisor) {
    return new DivisibleBy(divisor);
  }

  /**
   * Matches a double at most so many units in the last place (ULPs) away.
   *
   * <pre>{@code
   * assertThat(0.1 + 0.2, withinUlps(0.3, 1));
   * }</pre>
   *
   * <p>NaN matches only NaN, and an infinity only itself.
   */
  public static Matcher<Double> withinUlps(double expected, long ulps) {
    return new WithinUlps<>(expected, ulps);
  }

  /**
   * Matches a float at most so many units in the last place (ULPs) away.
   *
   * <pre>{@code
   * assertThat(Math.nextUp(1f), withinUlps(1f, 1));
   * }</pre>
   */
  public static Matcher<Float> withinUlps(float expected, long ulps) {
    return new WithinUlps<>(expected, ulps);
  }

  /**
   * Matches null or NaN.
   *
   * <pre>{@code
   * assertThat(Double.NaN, missing());
   * }</pre>
   */
  public static Matcher<@Nullable Object> missing() {
    return new NullOrNaN();
  }

  // Matrices

  /**
   * Matches a matrix with so many rows.
   *
   * <pre>{@code
   * assertThat(new double[2][3], matrixWithRows(2));
   * }</pre>
   *
   * <p>A ragged array is not a matrix.
   */
  public static Matcher<double[][]> matrixWithRows(int count) {
    return Matrices.withRows(count);
  }

  /**
   * Matches a matrix by its number of rows.
   *
   * <pre>{@code
   * assertThat(new double[2][3], matrixWithRows(greaterThan(1)));
   * }</pre>
   */
  public static Matcher<double[][]> matrixWithRows(Matcher<? super Integer> count) {
    return Matrices.withRows(count);
  }

  /**
   * Matches a matrix with so many columns.
   *
   * <pre>{@code
   * assertThat(new double[2][3], matrixWithColumns(3));
   * }</pre>
   *
   * <p>A ragged array is not a matrix.
   */
  public static Matcher<double[][]> matrixWithColumns(int count) {
    return Matrices.withColumns(count);
  }

  /**
   * Matches a matrix by its number of columns.
   *
   * <pre>{@code
   * assertThat(new double[2][3], matrixWithColumns(greaterThan(1)));
   * }</pre>
   */
  public static Matcher<double[][]> matrixWithColumns(Matcher<? super Integer> count) {
    return Matrices.withColumns(count);
  }

  /**
   * Matches a square matrix whose cells off the diagonal are exactly zero.
   *
   * <pre>{@code
   * assertThat(new double[][] {{1, 0}, {0, 2}}, diagonal());
   * }</pre>
   */
  public static Matcher<double[][]> diagonal() {
    return new Diagonal();
  }

  /**
   * Matches a matrix, square or not, by its main diagonal.
   *
   * <pre>{@code
   * assertThat(new double[][] {{1, 0}, {0, 2}}, hasDiagonal(approx(new double[] {1, 2})));
   * }</pre>
   */
  public static Matcher<double[][]> hasDiagonal(Matcher<? super double[]> diagonal) {
    return Matrices.withDiagonal(diagonal);
  }

  /**
   * Matches a matrix whose main diagonal equals these values.
   *
   * <pre>{@code
   * assertThat(new double[][] {{1, 0}, {0, 2}}, hasDiagonal(1, 2));
   * }</pre>
   */
  public static Matcher<double[][]> hasDiagonal(double... diagonal) {
    return Matrices.withDiagonal(diagonal.clone());
  }

  /**
   * Matches a matrix in which every cell matches.
   *
   * <pre>{@code
   * assertThat(new double[][] {{0.2, 0.8}, {1, 0}}, everyCell(between(0.0, 1.0)));
   * }</pre>
   */
  public static Matcher<double[][]> everyCell(Matcher<? super Double> cell) {
    return new EveryCell(cell);
  }

  // Sequences

  /**
   * Matches an iterable in which at least one item matches.
   *
   * <pre>{@code
   * assertThat(List.of("Ada", "Bo"), someItem(matcher("short", name -> name.length() < 3)));
   * }</pre>
   *
   * <p>Unlike {@code hasItem}, it lets Java infer the type of a lambda inside it.
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> someItem(
      Matcher<? super T> item) {
    return Sequences.someItem(item);
  }

  /**
   * Applies a function to each item, and matches the list of results.
   *
   * <pre>{@code
   * assertThat(List.of("Ada", "Bo"), mapped(String::length, contains(3, 2)));
   * }</pre>
   */
  public static <T extends @Nullable Object, R extends @Nullable Object>
      Matcher<Iterable<? extends T>> mapped(
          Function<? super T, ? extends R> function, Matcher<? super List<R>> results) {
    return ItemFunctions.mapped(function, results);
  }

  /**
   * Keeps the items that a predicate accepts, and matches the list of those.
   *
   * <pre>{@code
   * assertThat(List.of(12, 40), filtered(age -> age > 17, hasSize(1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> filtered(
      Predicate<? super T> predicate, Matcher<? super List<T>> kept) {
    return ItemFunctions.filtered(predicate, kept);
  }

  /**
   * Matches an iterable whose first items equal these, in order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), startsWithItems(1, 2));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> startsWithItems(
      T... items) {
    return new ItemsAtEnd<>(ItemsAtEnd.End.FIRST, items);
  }

  /**
   * Matches an iterable whose first items satisfy these matchers, in order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), startsWithItems(is(1), lessThan(3)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> startsWithItems(
      Matcher<? super T>... items) {
    return new ItemsAtEnd<>(ItemsAtEnd.End.FIRST, items);
  }

  /**
   * Matches an iterable whose last items equal these, in order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), endsWithItems(2, 3));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> endsWithItems(
      T... items) {
    return new ItemsAtEnd<>(ItemsAtEnd.End.LAST, items);
  }

  /**
   * Matches an iterable whose last items satisfy these matchers, in order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), endsWithItems(is(2), greaterThan(2)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> endsWithItems(
      Matcher<? super T>... items) {
    return new ItemsAtEnd<>(ItemsAtEnd.End.LAST, items);
  }

  /**
   * Matches an iterable in which some adjacent items equal these, in order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasSublist(2, 3));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasSublist(T... items) {
    return new Sublist<>(items);
  }

  /**
   * Matches an iterable in which some adjacent items satisfy these matchers, in order.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasSublist(is(2), greaterThan(2)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasSublist(
      Matcher<? super T>... items) {
    return new Sublist<>(items);
  }

  /**
   * Matches an iterable in which no items equal any of these.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), containsNoneOf(4, 5));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsNoneOf(
      T... items) {
    return NoneOf.items(items);
  }

  /**
   * Matches an iterable in which no items satisfy any of these matchers.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), containsNoneOf(lessThan(0), is(5)));
   * }</pre>
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsNoneOf(
      Matcher<? super T>... items) {
    return NoneOf.items(items);
  }

  /**
   * Matches an iterable in which no item equals a member of a collection.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), containsNoneOf(Set.of(4, 5)));
   * }</pre>
   *
   * <p>An item that equals the collection itself is refused too, as a list of lists may mean that.
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsNoneOf(
      Collection<? extends T> items) {
    return NoneOf.members(items);
  }

  /**
   * Matches an iterable with exactly the items of another, in order.
   *
   * <pre>{@code
   * assertThat(new TreeSet<>(List.of(1, 2, 3)), containsExactly(List.of(1, 2, 3)));
   * }</pre>
   *
   * <p>An item that is a matcher is applied as one.
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> containsExactly(
      Iterable<? extends T> items) {
    return Sequences.inOrder(items);
  }

  /**
   * Matches an iterable with exactly the items of another, in any order.
   *
   * <pre>{@code
   * assertThat(Set.of(3, 1, 2), containsExactlyInAnyOrder(List.of(1, 2, 3)));
   * }</pre>
   *
   * <p>An item that is a matcher is applied as one.
   */
  public static <T extends @Nullable Object>
      Matcher<Iterable<? extends T>> containsExactlyInAnyOrder(Iterable<? extends T> items) {
    return Sequences.inAnyOrder(items);
  }

  /**
   * Matches an iterable in which no two items are equal.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasNoDuplicates());
   * }</pre>
   *
   * <p>Arrays are equal by content, as for {@code equalTo}.
   */
  public static Matcher<Iterable<?>> hasNoDuplicates() {
    return new NoDuplicates();
  }

  /**
   * Matches an iterable in natural order; equal neighbours are allowed.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 2), isSorted());
   * }</pre>
   */
  public static Matcher<Iterable<?>> isSorted() {
    return Arguments.retyped(new Sorted<>(Comparator.naturalOrder()));
  }

  /**
   * Matches an iterable in the given order; equal neighbours are allowed.
   *
   * <pre>{@code
   * assertThat(List.of("to", "the"), isSorted(Comparator.comparing(String::length)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> isSorted(
      Comparator<? super T> order) {
    return new Sorted<>(order);
  }

  /**
   * Sorts a copy of the items into natural order, and matches that.
   *
   * <pre>{@code
   * assertThat(Set.of(3, 1, 2), whenSorted(contains(1, 2, 3)));
   * }</pre>
   */
  public static <T extends Comparable<?>> Matcher<Iterable<? extends T>> whenSorted(
      Matcher<? super List<T>> matcher) {
    return Sequences.whenSorted(Comparator.naturalOrder(), matcher);
  }

  /**
   * Sorts a copy of the items into the given order, and matches that.
   *
   * <pre>{@code
   * assertThat(Set.of(1, 2), whenSorted(Comparator.reverseOrder(), contains(2, 1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> whenSorted(
      Comparator<? super T> order, Matcher<? super List<T>> matcher) {
    return Sequences.whenSorted(order, matcher);
  }

  /**
   * Matches an iterable with this item at an index, counted from 0.
   *
   * <pre>{@code
   * assertThat(List.of("a", "b"), hasItemAt(1, "b"));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasItemAt(
      int index, T item) {
    return Sequences.withItemAt(index, item);
  }

  /**
   * Matches an iterable by its item at an index, counted from 0.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasItemAt(2, greaterThan(2)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasItemAt(
      int index, Matcher<? super T> item) {
    return Sequences.withItemAt(index, item);
  }

  /**
   * Matches an iterable that holds an item exactly so many times.
   *
   * <pre>{@code
   * assertThat(List.of("a", "b", "a"), hasItemCount(2, "a"));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasItemCount(
      int count, T item) {
    return new ItemCount<>(count, item);
  }

  /**
   * Matches an iterable in which exactly so many items match.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasItemCount(2, greaterThan(1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasItemCount(
      int count, Matcher<? super T> item) {
    return new ItemCount<>(count, item);
  }

  /**
   * Matches an iterable by how many of its items match.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), hasItemCount(lessThan(3), greaterThan(1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Iterable<? extends T>> hasItemCount(
      Matcher<? super Integer> count, Matcher<? super T> item) {
    return new ItemCount<>(count, item);
  }

  /**
   * Applies a matcher of iterables to an array of any kind, a {@code Stream} or an {@code
   * Iterator}.
   *
   * <pre>{@code
   * assertThat(new int[] {1, 2}, asIterable(contains(1, 2)));
   * assertThat(Stream.iterate(1, n -> n * 2), asIterable(hasItem(64)));
   * }</pre>
   *
   * <p>A stream or an iterator is read once per assertion, and only as far as the verdict needs. It
   * is not closed.
   */
  public static <T extends @Nullable Object> Matcher<Object> asIterable(
      Matcher<? super List<T>> matcher) {
    return new AsIterable(matcher);
  }

  // Maps and optionals

  /**
   * Matches a map that has a key, by the value of that key.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasValueAt("a", greaterThan(0)));
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasValueAt(K key, Matcher<? super V> value) {
    return new HasValueAt<>(key, value);
  }

  /**
   * Matches a map by the value of a string key, even where the values are declared as {@code
   * Object}.
   *
   * <pre>{@code
   * Map<String, Object> body = Map.of("name", "Ada", "age", 36);
   * assertThat(body, hasValueAt("name", startsWith("A")));
   * }</pre>
   *
   * <p>A value of a wrong type is undecided, so it fails under {@code not} too.
   */
  public static <K extends @Nullable Object, U extends @Nullable Object, V extends U, M extends U>
      Matcher<Map<? extends K, ? extends V>> hasValueAt(String key, Matcher<M> value) {
    // U lets any matcher in, and still tells a lambda in it the type of the values.
    return new HasValueAt<>(key, value);
  }

  /**
   * Matches a map that has this value under a key.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1), hasValueAt("a", 1));
   * }</pre>
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasValueAt(K key, V value) {
    return new HasValueAt<>(key, value);
  }

  /**
   * Matches a map that has all these entries, and perhaps more.
   *
   * <pre>{@code
   * assertThat(Map.of("a", 1, "b", 2), hasEntries(Map.of("a", 1)));
   * }</pre>
   *
   * <p>A value that is a matcher is applied as one.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Matcher<Map<? extends K, ? extends V>> hasEntries(Map<? extends K, ? extends V> entries) {
    return new HasEntries<>(entries);
  }

  /**
   * Matches an {@code Optional}, an {@code OptionalInt} or one of its kin that holds a value.
   *
   * <pre>{@code
   * assertThat(Optional.of(1), present());
   * }</pre>
   */
  public static <O> Matcher<O> present() {
    return Optionals.present();
  }

  /**
   * Matches an {@code Optional} that holds this value.
   *
   * <pre>{@code
   * assertThat(Optional.of(1), present(1));
   * }</pre>
   */
  public static <T> Matcher<Optional<? extends T>> present(T value) {
    return Optionals.present(value);
  }

  /**
   * Matches an {@code Optional}, an {@code OptionalInt} or one of its kin that holds this value.
   *
   * <pre>{@code
   * assertThat(OptionalLong.of(1), present(1L));
   * }</pre>
   */
  public static <O, T extends Comparable<?>> Matcher<O> present(T value) {
    return Optionals.present(value);
  }

  /**
   * Matches an {@code Optional} by the value that it holds.
   *
   * <pre>{@code
   * assertThat(Optional.of(1), present(greaterThan(0)));
   * }</pre>
   */
  public static <T> Matcher<Optional<? extends T>> present(Matcher<? super T> value) {
    return Optionals.present(value);
  }

  /**
   * Matches an {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble} by its number.
   *
   * <pre>{@code
   * assertThat(IntStream.of(1, 5).max(), presentNumber(above(4)));
   * }</pre>
   */
  public static <O> Matcher<O> presentNumber(Matcher<?> number) {
    return Optionals.present(number);
  }

  /**
   * Matches an empty {@code Optional}, {@code OptionalInt} or one of its kin.
   *
   * <pre>{@code
   * assertThat(Optional.empty(), absent());
   * }</pre>
   */
  public static <O> Matcher<O> absent() {
    return Optionals.absent();
  }

  // Text

  /**
   * Matches a string in lower case.
   *
   * <pre>{@code
   * assertThat("Hello", lowerCased(startsWith("he")));
   * }</pre>
   *
   * <p>The default locale plays no part.
   */
  public static Matcher<String> lowerCased(Matcher<? super String> matcher) {
    return TextMatchers.lowerCased(matcher);
  }

  /**
   * Matches a string that, in lower case, equals this one.
   *
   * <pre>{@code
   * assertThat("Hello", lowerCased("hello"));
   * }</pre>
   */
  public static Matcher<String> lowerCased(String expected) {
    return TextMatchers.lowerCased(expected);
  }

  /**
   * Matches a string in upper case.
   *
   * <pre>{@code
   * assertThat("Hello", upperCased(startsWith("HE")));
   * }</pre>
   *
   * <p>The default locale plays no part.
   */
  public static Matcher<String> upperCased(Matcher<? super String> matcher) {
    return TextMatchers.upperCased(matcher);
  }

  /**
   * Matches a string that, in upper case, equals this one.
   *
   * <pre>{@code
   * assertThat("Hello", upperCased("HELLO"));
   * }</pre>
   */
  public static Matcher<String> upperCased(String expected) {
    return TextMatchers.upperCased(expected);
  }

  /**
   * Matches a string without the white space at its ends.
   *
   * <pre>{@code
   * assertThat(" a b ", stripped(endsWith("b")));
   * }</pre>
   */
  public static Matcher<String> stripped(Matcher<? super String> matcher) {
    return TextMatchers.stripped(matcher);
  }

  /**
   * Matches a string that, without the white space at its ends, equals this one.
   *
   * <pre>{@code
   * assertThat(" a b ", stripped("a b"));
   * }</pre>
   */
  public static Matcher<String> stripped(String expected) {
    return TextMatchers.stripped(expected);
  }

  /**
   * Matches a string with all white space removed.
   *
   * <pre>{@code
   * assertThat(" a b ", withoutWhiteSpace(startsWith("ab")));
   * }</pre>
   *
   * <p>A no-break space is not white space.
   */
  public static Matcher<String> withoutWhiteSpace(Matcher<? super String> matcher) {
    return TextMatchers.withoutWhiteSpace(matcher);
  }

  /**
   * Matches a string that, with all white space removed, equals this one.
   *
   * <pre>{@code
   * assertThat(" a b ", withoutWhiteSpace("ab"));
   * }</pre>
   */
  public static Matcher<String> withoutWhiteSpace(String expected) {
    return TextMatchers.withoutWhiteSpace(expected);
  }

  /**
   * Matches a string that is stripped, and has each run of white space replaced by one space.
   *
   * <pre>{@code
   * assertThat(" a \n b c", withCollapsedWhiteSpace(startsWith("a b")));
   * }</pre>
   */
  public static Matcher<String> withCollapsedWhiteSpace(Matcher<? super String> matcher) {
    return TextMatchers.withCollapsedWhiteSpace(matcher);
  }

  /**
   * Matches a string that, with its white space collapsed, equals this one.
   *
   * <pre>{@code
   * assertThat(" a \n b ", withCollapsedWhiteSpace("a b"));
   * }</pre>
   */
  public static Matcher<String> withCollapsedWhiteSpace(String expected) {
    return TextMatchers.withCollapsedWhiteSpace(expected);
  }

  /**
   * Matches a string that is equal when CRLF, CR and LF count as the same.
   *
   * <pre>{@code
   * assertThat("a\r\nb", equalToIgnoringLineEnds("a\nb"));
   * }</pre>
   */
  public static Matcher<String> equalToIgnoringLineEnds(String expected) {
    return TextMatchers.equalIgnoringLineEnds(expected);
  }

  /**
   * Matches a string in which a regular expression is found.
   *
   * <pre>{@code
   * assertThat("order 66", containsPattern("[0-9]+"));
   * }</pre>
   */
  public static Matcher<String> containsPattern(String regex) {
    return TextMatchers.containing(Pattern.compile(regex));
  }

  /**
   * Matches a string in which a pattern is found.
   *
   * <pre>{@code
   * assertThat("order 66", containsPattern(Pattern.compile("[0-9]+")));
   * }</pre>
   */
  public static Matcher<String> containsPattern(Pattern pattern) {
    return TextMatchers.containing(pattern);
  }

  /**
   * Matches one or more of the digits 0 to 9, however many, with no sign.
   *
   * <pre>{@code
   * assertThat("00420000000000000000000", onlyDigits());
   * }</pre>
   */
  public static Matcher<String> onlyDigits() {
    return new OnlyDigits();
  }

  /**
   * Matches text that is well-formed XML, with every namespace prefix declared.
   *
   * <pre>{@code
   * assertThat("<a><b/></a>", wellFormedXml());
   * }</pre>
   *
   * <p>An external DTD is never loaded, and text that uses an external entity does not match.
   */
  public static Matcher<String> wellFormedXml() {
    return XmlText.wellFormed();
  }

  /**
   * Matches XML text or a DOM node in which any node that an XPath selects has this text.
   *
   * <pre>{@code
   * assertThat("<a><b>1</b><b>2</b></a>", anyNodeAt("/a/b", "2"));
   * }</pre>
   */
  public static Matcher<Object> anyNodeAt(String xpath, String text) {
    return AnyNodeAt.matcher(xpath, Map.of(), text);
  }

  /**
   * Matches XML text or a DOM node by the text of any node that an XPath selects.
   *
   * <pre>{@code
   * assertThat("<a><b>1</b><b>2</b></a>", anyNodeAt("/a/b", endsWith("2")));
   * }</pre>
   */
  public static Matcher<Object> anyNodeAt(String xpath, Matcher<? super String> text) {
    return AnyNodeAt.matcher(xpath, Map.of(), text);
  }

  /**
   * Like {@link #anyNodeAt(String, Matcher)}, with the namespace of each prefix in the XPath.
   *
   * <pre>{@code
   * assertThat("<a xmlns='urn:x'>1</a>", anyNodeAt("/x:a", Map.of("x", "urn:x"), is("1")));
   * }</pre>
   */
  public static Matcher<Object> anyNodeAt(
      String xpath, Map<String, String> namespaces, Matcher<? super String> text) {
    return AnyNodeAt.matcher(xpath, namespaces, text);
  }

  // Time

  /**
   * Matches a date, with or without a time, that falls on a day of the week.
   *
   * <pre>{@code
   * assertThat(LocalDate.of(2026, 1, 1), onDayOfWeek(DayOfWeek.THURSDAY));
   * }</pre>
   */
  public static Matcher<TemporalAccessor> onDayOfWeek(DayOfWeek day) {
    return new OnDayOfWeek(day, null);
  }

  /**
   * Matches an instant that falls on a day of the week in a zone.
   *
   * <pre>{@code
   * assertThat(Instant.EPOCH, onDayOfWeek(DayOfWeek.THURSDAY, ZoneOffset.UTC));
   * }</pre>
   */
  public static Matcher<TemporalAccessor> onDayOfWeek(DayOfWeek day, ZoneId zone) {
    return new OnDayOfWeek(day, requireNonNull(zone, "zone"));
  }

  /**
   * Matches a date or time at most a duration before or after another.
   *
   * <pre>{@code
   * assertThat(LocalTime.of(12, 1), within(Duration.ofMinutes(5), LocalTime.NOON));
   * }</pre>
   *
   * <p>Instants and zoned times compare with each other; a local date or time compares only with
   * its own class, and does not wrap at midnight.
   */
  public static Matcher<Temporal> within(Duration tolerance, Temporal time) {
    return new WithinDuration(tolerance, time);
  }

  /**
   * Matches a {@code Date} or a {@code Timestamp} at most a duration before or after another.
   *
   * <pre>{@code
   * assertThat(new Date(1500), within(Duration.ofSeconds(1), new Date(1000)));
   * }</pre>
   */
  public static Matcher<Date> within(Duration tolerance, Date date) {
    return new DateWithinDuration(tolerance, date);
  }

  // Files

  /**
   * Matches a path that exists, following symbolic links.
   *
   * <pre>{@code
   * assertThat(Path.of("."), anExistingPath());
   * }</pre>
   */
  public static Matcher<Path> anExistingPath() {
    return PathKind.existing();
  }

  /**
   * Matches the path of a directory, following symbolic links.
   *
   * <pre>{@code
   * assertThat(Path.of("."), aDirectory());
   * }</pre>
   */
  public static Matcher<Path> aDirectory() {
    return PathKind.directory();
  }

  /**
   * Matches the path of a regular file, following symbolic links.
   *
   * <pre>{@code
   * assertThat(Path.of("notes.txt"), aRegularFile());
   * }</pre>
   */
  public static Matcher<Path> aRegularFile() {
    return PathKind.regularFile();
  }

  /**
   * Matches a UTF-8 file that holds exactly this text.
   *
   * <pre>{@code
   * assertThat(Path.of("notes.txt"), aFileWithText("hi"));
   * }</pre>
   *
   * <p>A byte-order mark and line ends count as they stand. A file over 1 GiB is an error.
   */
  public static Matcher<Path> aFileWithText(String text) {
    return FileContents.text(StandardCharsets.UTF_8, text);
  }

  /**
   * Matches a UTF-8 file by its text.
   *
   * <pre>{@code
   * assertThat(Path.of("notes.txt"), aFileWithText(startsWith("h")));
   * }</pre>
   */
  public static Matcher<Path> aFileWithText(Matcher<? super String> text) {
    return FileContents.text(StandardCharsets.UTF_8, text);
  }

  /**
   * Matches a file in a given charset by its text.
   *
   * <pre>{@code
   * assertThat(Path.of("notes.txt"), aFileWithText(Charset.forName("ISO-8859-1"), is("hi")));
   * }</pre>
   */
  public static Matcher<Path> aFileWithText(Charset charset, Matcher<? super String> text) {
    return FileContents.text(charset, text);
  }

  /**
   * Matches a file that holds exactly these bytes.
   *
   * <pre>{@code
   * assertThat(Path.of("notes.txt"), aFileWithBytes(new byte[] {104, 105}));
   * }</pre>
   */
  public static Matcher<Path> aFileWithBytes(byte[] bytes) {
    return FileContents.bytes(bytes);
  }

  /**
   * Matches a file by its bytes.
   *
   * <pre>{@code
   * assertThat(Path.of("notes.txt"), aFileWithBytes(asIterable(hasSize(2))));
   * }</pre>
   */
  public static Matcher<Path> aFileWithBytes(Matcher<? super byte[]> bytes) {
    return FileContents.bytes(bytes);
  }

  // Structure

  /**
   * Matches a value that is equal field by field, through records, beans, arrays, collections, maps
   * and cycles.
   *
   * <pre>{@code
   * assertThat(List.of(new int[] {1, 2}), deepEqualTo(List.of(new int[] {1, 2})));
   * }</pre>
   *
   * <p>Your classes must be the same on both sides, and their {@code equals} is not called. Proxies
   * and caches do not count. See {@link DeepEqualMatcher} for the options.
   */
  public static <T extends @Nullable Object> DeepEqualMatcher<T> deepEqualTo(T expected) {
    return new DeepEqualMatcher<>(expected);
  }

  /**
   * Matches a list, array, set, map or record against a pattern of the same shape, in which any
   * position may hold a matcher, {@link #wild}, {@link #anyItems} or {@link #optional}.
   *
   * <pre>{@code
   * assertThat(Map.of("id", 7, "tags", List.of("a", "b")),
   *     like(Map.of("id", greaterThan(0), "tags", List.of("a", anyItems()))));
   * }</pre>
   *
   * <p>A map may have no keys but the pattern's. All other values compare by {@code equals}.
   */
  public static Matcher<@Nullable Object> like(@Nullable Object pattern) {
    return new Like<>(pattern);
  }

  /**
   * Stands for any one item or value, null too, in a pattern of {@link #like}.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3), like(List.of(1, wild(), 3)));
   * }</pre>
   */
  public static Matcher<@Nullable Object> wild() {
    return Matchers.anything("wild()");
  }

  /**
   * Stands for a run of any items, or none, in a list or array of {@link #like}.
   *
   * <pre>{@code
   * assertThat(List.of(1, 2, 3, 4), like(List.of(1, anyItems(), 4)));
   * }</pre>
   */
  public static Object anyItems() {
    return Repeat.anyItems();
  }

  /**
   * Stands for an item, or the value of a map's key, that is either absent or {@link #like} this
   * pattern.
   *
   * <pre>{@code
   * assertThat(List.of(1, 3), like(List.of(1, optional(2), 3)));
   * }</pre>
   */
  public static Object optional(@Nullable Object pattern) {
    return Repeat.optional(pattern);
  }

  // Properties

  /**
   * Matches an object by a property of a property, to any depth.
   *
   * <pre>{@code
   * assertThat(LocalDate.of(2026, 3, 1), hasPropertyPath("month.value", lessThan(4)));
   * }</pre>
   *
   * <p>Getters and record components are read. Brackets hold an index or a key, as in {@code
   * orders[0].tags['a.b']}. A mistyped property, a null on the way and a getter that throws are
   * undecided.
   */
  public static <T> Matcher<T> hasPropertyPath(String path, Matcher<?> matcher) {
    return PropertyMatchers.path(path, matcher);
  }

  /**
   * Matches an object that has this value at a dotted path of properties.
   *
   * <pre>{@code
   * assertThat(LocalDate.of(2026, 3, 1), hasPropertyPath("month.value", 3));
   * }</pre>
   */
  public static <T> Matcher<T> hasPropertyPath(String path, @Nullable Object value) {
    return PropertyMatchers.path(path, value);
  }

  /**
   * Matches any object whose {@code getTitle()} or record component gives this title.
   *
   * <pre>{@code
   * record Page(String title) {}
   * assertThat(new Page("Home"), hasTitle("Home"));
   * }</pre>
   */
  public static <T> Matcher<T> hasTitle(@Nullable String title) {
    return PropertyMatchers.text("title", title);
  }

  /**
   * Matches any object by its title, which may be any {@code CharSequence}.
   *
   * <pre>{@code
   * record Page(String title) {}
   * assertThat(new Page("Home"), hasTitle(startsWith("H")));
   * }</pre>
   */
  public static <T> Matcher<T> hasTitle(Matcher<? super String> title) {
    return PropertyMatchers.text("title", title);
  }

  /**
   * Matches any object whose {@code getText()} or record component gives this text.
   *
   * <pre>{@code
   * assertThat(new JLabel("Saved"), hasText("Saved"));
   * }</pre>
   */
  public static <T> Matcher<T> hasText(@Nullable String text) {
    return PropertyMatchers.text("text", text);
  }

  /**
   * Matches any object by its text, which may be any {@code CharSequence}.
   *
   * <pre>{@code
   * assertThat(new JLabel("Saved"), hasText(startsWith("S")));
   * }</pre>
   */
  public static <T> Matcher<T> hasText(Matcher<? super String> text) {
    return PropertyMatchers.text("text", text);
  }

  /**
   * Matches any object whose {@code getName()} or record component gives this name.
   *
   * <pre>{@code
   * assertThat(new File("a.csv"), hasName("a.csv"));
   * }</pre>
   */
  public static <T> Matcher<T> hasName(@Nullable String name) {
    return PropertyMatchers.text("name", name);
  }

  /**
   * Matches any object by its name, which may be any {@code CharSequence}.
   *
   * <pre>{@code
   * assertThat(new File("a.csv"), hasName(startsWith("a")));
   * }</pre>
   */
  public static <T> Matcher<T> hasName(Matcher<? super String> name) {
    return PropertyMatchers.text("name", name);
  }

  /**
   * Matches any object whose {@code isEnabled()} is true.
   *
   * <pre>{@code
   * assertThat(new JButton("Save"), enabled());
   * }</pre>
   */
  public static <T> Matcher<T> enabled() {
    return PropertyMatchers.path("enabled", true);
  }

  /**
   * Matches any object whose {@code isEnabled()} is false.
   *
   * <pre>{@code
   * assertThat(new JButton("Save"), not(disabled()));
   * }</pre>
   *
   * <p>Null and an object with no such getter are undecided.
   */
  public static <T> Matcher<T> disabled() {
    return PropertyMatchers.path("enabled", false);
  }

  /**
   * Matches an object with exactly this class name.
   *
   * <pre>{@code
   * assertThat("a", hasClassName("java.lang.String"));
   * }</pre>
   */
  public static <T> Matcher<T> hasClassName(String name) {
    return new ClassName<>(false, name);
  }

  /**
   * Matches an object by its class name.
   *
   * <pre>{@code
   * assertThat("a", hasClassName(endsWith("ing")));
   * }</pre>
   */
  public static <T> Matcher<T> hasClassName(Matcher<? super String> name) {
    return new ClassName<>(false, name);
  }

  /**
   * Matches an object with exactly this simple class name.
   *
   * <pre>{@code
   * assertThat("a", hasSimpleClassName("String"));
   * }</pre>
   */
  public static <T> Matcher<T> hasSimpleClassName(String name) {
    return new ClassName<>(true, name);
  }

  /**
   * Matches an object by its simple class name.
   *
   * <pre>{@code
   * assertThat("a", hasSimpleClassName(endsWith("ing")));
   * }</pre>
   */
  public static <T> Matcher<T> hasSimpleClassName(Matcher<? super String> name) {
    return new ClassName<>(true, name);
  }

  /**
   * Matches an AWT or Swing container with a matching component at any depth, also in its menus and
   * open dialogs.
   *
   * <pre>{@code
   * var form = new JPanel();
   * form.add(new JButton("Save"));
   * assertThat(form, hasComponent(hasText("Save")));
   * }</pre>
   *
   * <p>Components that the matcher is not meant for, such as panels for {@code hasText}, are passed
   * over.
   */
  public static <C extends Component> Matcher<Component> hasComponent(
      Matcher<? super C> component) {
    return HasComponent.of(component);
  }

  /**
   * Like {@link #hasComponent(Matcher)}, for the components of one type.
   *
   * <pre>{@code
   * var form = new JPanel();
   * form.add(new JButton("Save"));
   * assertThat(form, hasComponent(JButton.class, enabled()));
   * }</pre>
   */
  public static <C extends Component> Matcher<Component> hasComponent(
      Class<C> type, Matcher<? super C> component) {
    return HasComponent.of(type, component);
  }

  // Code under test

  /**
   * Matches code that throws an instance of a type.
   *
   * <pre>{@code
   * assertThat(() -> Integer.parseInt("x"), throwing(NumberFormatException.class));
   * }</pre>
   *
   * <p>However many matchers look at it, the code runs once per assertion. An exception that does
   * not match becomes the cause of the failure.
   */
  public static Matcher<Code> throwing(Class<? extends Throwable> type) {
    return throwing(CodeMatchers.exception(type, null, null));
  }

  /**
   * Matches code that throws an instance of a type, with exactly this message.
   *
   * <pre>{@code
   * assertThat(() -> Objects.requireNonNull(null, "id"),
   *     throwing(NullPointerException.class, "id"));
   * }</pre>
   */
  public static Matcher<Code> throwing(Class<? extends Throwable> type, @Nullable String message) {
    return throwing(CodeMatchers.exception(type, Arguments.asMatcher(message), null));
  }

  /**
   * Matches code that throws an instance of a type, by its message.
   *
   * <pre>{@code
   * assertThat(() -> Integer.parseInt("x"),
   *     throwing(NumberFormatException.class, containsString("x")));
   * }</pre>
   */
  public static Matcher<Code> throwing(
      Class<? extends Throwable> type, Matcher<? super String> message) {
    return throwing(CodeMatchers.exception(type, Arguments.asMatcher(message), null));
  }

  /**
   * Matches code that throws an instance of a type, by its message and its cause.
   *
   * <pre>{@code
   * assertThat(() -> URI.create(":"),
   *     throwing(IllegalArgumentException.class, anything(), isA(URISyntaxException.class)));
   * }</pre>
   */
  public static Matcher<Code> throwing(
      Class<? extends Throwable> type,
      Matcher<? super String> message,
      Matcher<? super Throwable> cause) {
    return throwing(
        CodeMatchers.exception(type, Arguments.asMatcher(message), Arguments.asMatcher(cause)));
  }

  /**
   * Matches code by the exception that it throws.
   *
   * <pre>{@code
   * assertThat(() -> new URI(":"), throwing(hasProperty("index", is(0))));
   * }</pre>
   */
  public static Matcher<Code> throwing(Matcher<? super Throwable> exception) {
    return CodeMatchers.throwing(exception);
  }

  /**
   * Matches code that throws an instance of a type, by a matcher of that type.
   *
   * <pre>{@code
   * assertThat(() -> new URI(":"),
   *     throwingException(URISyntaxException.class, feature("index", e -> e.getIndex(), 0)));
   * }</pre>
   */
  public static <E extends Throwable> Matcher<Code> throwingException(
      Class<E> type, Matcher<? super E> exception) {
    return throwing(new OfType<>(type, requireNonNull(exception, "exception")));
  }

  /**
   * Matches an exception with exactly this message.
   *
   * <pre>{@code
   * assertThat(new IOException("full"), hasMessage("full"));
   * }</pre>
   */
  public static Matcher<Throwable> hasMessage(@Nullable String message) {
    return CodeMatchers.exception(Throwable.class, Arguments.asMatcher(message), null);
  }

  /**
   * Matches an exception by its message.
   *
   * <pre>{@code
   * assertThat(new IOException("disk full"), hasMessage(endsWith("full")));
   * }</pre>
   */
  public static Matcher<Throwable> hasMessage(Matcher<? super String> message) {
    return CodeMatchers.exception(Throwable.class, Arguments.asMatcher(message), null);
  }

  /**
   * Matches an exception by its direct cause.
   *
   * <pre>{@code
   * assertThat(() -> URI.create(":"), throwing(hasCause(isA(URISyntaxException.class))));
   * }</pre>
   */
  public static Matcher<Throwable> hasCause(Matcher<? super Throwable> cause) {
    return CodeMatchers.exception(Throwable.class, null, Arguments.asMatcher(cause));
  }

  /**
   * Matches an exception by the last of its causes. One without a cause does not match.
   *
   * <pre>{@code
   * assertThat(new Error(new Error(new IOException("disk"))), hasRootCause(hasMessage("disk")));
   * }</pre>
   */
  public static Matcher<Throwable> hasRootCause(Matcher<? super Throwable> cause) {
    return CodeMatchers.rootCause(cause);
  }

  /**
   * Matches an exception by any one of the exceptions that it suppressed.
   *
   * <pre>{@code
   * Exception error = new IOException("write");
   * error.addSuppressed(new IOException("close"));
   * assertThat(error, hasSuppressed(hasMessage("close")));
   * }</pre>
   */
  public static Matcher<Throwable> hasSuppressed(Matcher<? super Throwable> exception) {
    return CodeMatchers.suppressed(exception);
  }

  /**
   * Matches code that ends normally.
   *
   * <pre>{@code
   * assertThat(() -> Integer.parseInt("1"), notThrowing());
   * }</pre>
   */
  public static Matcher<Code> notThrowing() {
    return CodeMatchers.notThrowing();
  }

  /**
   * Matches code by its elapsed time; it runs to its end however long that takes.
   *
   * <pre>{@code
   * assertThat(() -> Thread.sleep(5), taking(greaterThan(Duration.ofMillis(1))));
   * }</pre>
   *
   * <p>An exception fails the assertion, also under {@code not}, unless a {@code throwing} in the
   * same {@code allOf} or {@code anyOf} accepts it.
   */
  public static Matcher<Code> taking(Matcher<? super Duration> elapsed) {
    return CodeMatchers.taking(elapsed);
  }

  /**
   * Matches code that ends within a limit; it is not stopped at the limit.
   *
   * <pre>{@code
   * assertThat(() -> Math.sqrt(2), takingAtMost(Duration.ofMinutes(1)));
   * }</pre>
   */
  public static Matcher<Code> takingAtMost(Duration limit) {
    return CodeMatchers.takingAtMost(limit);
  }

  /**
   * Matches code that writes exactly this text to {@code System.out}.
   *
   * <pre>{@code
   * assertThat(() -> System.out.println("hi"), printing("hi\n"));
   * }</pre>
   *
   * <p>Lines end in a line feed on every platform. What any thread writes meanwhile is captured and
   * not shown. An exception fails the assertion, also under {@code not}, unless a {@code throwing}
   * in the same {@code allOf} or {@code anyOf} accepts it.
   */
  public static Matcher<Code> printing(String text) {
    return CodeMatchers.printing(text);
  }

  /**
   * Matches code by what it writes to {@code System.out}.
   *
   * <pre>{@code
   * assertThat(() -> System.out.println("hi"), printing(startsWith("h")));
   * }</pre>
   */
  public static Matcher<Code> printing(Matcher<? super String> text) {
    return CodeMatchers.printing(text);
  }

  /**
   * Matches code that writes exactly this text to {@code System.err}.
   *
   * <pre>{@code
   * assertThat(() -> System.err.println("hi"), printingToErr("hi\n"));
   * }</pre>
   */
  public static Matcher<Code> printingToErr(String text) {
    return CodeMatchers.printingToErr(text);
  }

  /**
   * Matches code by what it writes to {@code System.err}.
   *
   * <pre>{@code
   * assertThat(() -> System.err.println("hi"), printingToErr(startsWith("h")));
   * }</pre>
   */
  public static Matcher<Code> printingToErr(Matcher<? super String> text) {
    return CodeMatchers.printingToErr(text);
  }

  /**
   * Matches code by what it writes to {@code java.util.logging}, as one {@code LEVEL: message} line
   * for each record.
   *
   * <pre>{@code
   * assertThat(() -> Logger.getGlobal().info("up"), logging(containsString("INFO: up")));
   * }</pre>
   *
   * <p>The loggers' levels apply, and their own handlers still get the records. A logger that the
   * code itself cuts off from its parent's handlers is not heard.
   */
  public static Matcher<Code> logging(Matcher<? super String> text) {
    return CodeMatchers.logging(text);
  }

  /**
   * Matches code whose log records make exactly this text.
   *
   * <pre>{@code
   * assertThat(() -> Logger.getGlobal().info("up"), logging("INFO: up\n"));
   * }</pre>
   */
  public static Matcher<Code> logging(String text) {
    return CodeMatchers.logging(text);
  }

  /**
   * Parses a string, and matches the result.
   *
   * <pre>{@code
   * assertThat("42", parsedBy(Integer::parseInt, greaterThan(40)));
   * }</pre>
   *
   * <p>Text that the parser rejects is undecided. To expect that, use {@link #rejectedBy}.
   */
  public static <T extends @Nullable Object> Matcher<String> parsedBy(
      Parser<? extends T> parser, Matcher<? super T> result) {
    return Parsing.accepted(parser, result);
  }

  /**
   * Matches a string that parses to this value.
   *
   * <pre>{@code
   * assertThat("042", parsedBy(Integer::parseInt, 42));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<String> parsedBy(
      Parser<? extends T> parser, T result) {
    return Parsing.accepted(parser, result);
  }

  /**
   * Matches a string on which a parser throws an exception.
   *
   * <pre>{@code
   * assertThat("4x", rejectedBy(Integer::parseInt));
   * }</pre>
   */
  public static Matcher<String> rejectedBy(Parser<?> parser) {
    return Parsing.rejected(parser);
  }

  /**
   * Matches a string that a parser rejects, by the message of its exception.
   *
   * <pre>{@code
   * assertThat("4x", rejectedBy(Integer::parseInt, containsString("4x")));
   * }</pre>
   */
  public static Matcher<String> rejectedBy(Parser<?> parser, Matcher<? super String> message) {
    return Parsing.rejected(parser, message);
  }

  /**
   * Matches a string that a parser rejects with exactly this message.
   *
   * <pre>{@code
   * assertThat("x", rejectedBy(UUID::fromString, "Invalid UUID string: x"));
   * }</pre>
   */
  public static Matcher<String> rejectedBy(Parser<?> parser, String message) {
    return Parsing.rejected(parser, message);
  }

  // Waiting

  /**
   * Calls a lambda again and again, until its result matches or the time is up.
   *
   * <pre>{@code
   * long start = System.nanoTime();
   * assertThat(() -> System.nanoTime() - start, eventually(Duration.ofSeconds(5), above(1000)));
   * }</pre>
   *
   * <p>The lambda runs on the calling thread, and is never interrupted. If it throws, it is tried
   * again.
   */
  public static Matcher<PolledValue<?>> eventually(Duration timeout, Matcher<?> matcher) {
    // Java would infer a type parameter from the matcher alone, and then refuse many a lambda.
    return new Eventually(timeout, matcher);
  }

  /**
   * Waits for a future, and matches its result.
   *
   * <pre>{@code
   * assertThat(CompletableFuture.supplyAsync(() -> 3),
   *     completingWith(Duration.ofSeconds(5), is(3)));
   * }</pre>
   *
   * <p>A future that is not done in time does not match, and is not cancelled. One that failed or
   * was cancelled is undecided.
   */
  public static <T extends @Nullable Object> Matcher<Future<? extends T>> completingWith(
      Duration timeout, Matcher<? super T> result) {
    return new CompletingWith<>(timeout, result);
  }

  /**
   * Waits for a future whose result equals this value.
   *
   * <pre>{@code
   * assertThat(CompletableFuture.supplyAsync(() -> 3), completingWith(Duration.ofSeconds(5), 3));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<Future<? extends T>> completingWith(
      Duration timeout, T result) {
    return new CompletingWith<>(timeout, result);
  }

  // Platform and skipping

  /**
   * Applies a matcher on Windows, and {@linkplain #skip skips} it elsewhere.
   *
   * <pre>{@code
   * assertThat(File.separator, onWindows(is("\\")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> onWindows(Matcher<? super T> matcher) {
    return OperatingSystem.WINDOWS.only(matcher);
  }

  /**
   * Applies a matcher on macOS, and {@linkplain #skip skips} it elsewhere.
   *
   * <pre>{@code
   * assertThat(File.separator, onMacOs(is("/")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> onMacOs(Matcher<? super T> matcher) {
    return OperatingSystem.MAC_OS.only(matcher);
  }

  /**
   * Applies a matcher on Linux, and {@linkplain #skip skips} it elsewhere.
   *
   * <pre>{@code
   * assertThat(File.separator, onLinux(is("/")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> onLinux(Matcher<? super T> matcher) {
    return OperatingSystem.LINUX.only(matcher);
  }

  /**
   * Applies the matcher for the current system, and {@linkplain #skip skips} on any other.
   *
   * <pre>{@code
   * assertThat(File.separator, byOperatingSystem(is("\\"), is("/"), is("/")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> byOperatingSystem(
      Matcher<? super T> windows, Matcher<? super T> macOs, Matcher<? super T> linux) {
    return OperatingSystem.choose(windows, macOs, linux);
  }

  /**
   * Applies the matcher for the language of the default locale.
   *
   * <pre>{@code
   * assertThat("OK", byLanguage(Map.of("es", oneOf("OK", "Vale")), is("OK")));
   * }</pre>
   *
   * <p>A tag with a region, such as {@code pt-BR}, comes before the language alone.
   */
  public static <T extends @Nullable Object> Matcher<T> byLanguage(
      Map<String, ? extends Matcher<? super T>> byTag, Matcher<? super T> otherwise) {
    return Languages.choose(byTag, otherwise);
  }

  /**
   * Matches anything without evaluating the matcher, and records a skip for the reporters.
   *
   * <pre>{@code
   * assertThat(1, skip(is(2), "not built yet"));
   * }</pre>
   *
   * <p>A skip stays a skip under {@code not}. {@code allOf} and {@code anyOf} leave it out.
   */
  public static <T extends @Nullable Object> Matcher<T> skip(
      Matcher<? super T> matcher, String reason) {
    return new Skipped<>(matcher, reason, Skipped.Outcome.SKIP);
  }

  /**
   * Matches anything without evaluating the matcher, and counts as a success.
   *
   * <pre>{@code
   * assertThat(1, allOf(is(1), skipSucceeding(is(2), "not built yet")));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> skipSucceeding(
      Matcher<? super T> matcher, String reason) {
    return new Skipped<>(matcher, reason, Skipped.Outcome.SUCCESS);
  }

  /**
   * Matches nothing, without evaluating the matcher: for a branch of {@code anyOf}, under {@code
   * not}, or as a reminder that must not be missed.
   *
   * <pre>{@code
   * assertThat(1, anyOf(skipFailing(is(2), "not built yet"), is(1)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Matcher<T> skipFailing(
      Matcher<? super T> matcher, String reason) {
    return new Skipped<>(matcher, reason, Skipped.Outcome.FAILURE);
  }
}
