package org.charmest;

import java.util.List;
import java.util.function.BiPredicate;
import org.charmest.explain.internal.difference.FieldPrinter;
import org.charmest.explain.internal.difference.StructureAnswers;
import org.charmest.matchers.structure.DeepModel;
import org.charmest.matchers.structure.DeepOptions;
import org.charmest.matchers.structure.DeepOptions.Flag;
import org.charmest.matchers.structure.PathCheck;
import org.charmest.matchers.structure.PathOption;
import org.charmest.matchers.structure.StructureMismatch;
import org.charmest.matchers.structure.TypeOption;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The matcher of {@code MoreMatchers.deepEqualTo}. Each option returns a new matcher.
 *
 * <p>A path names fields and map keys with dots, and items with brackets: {@code lines[0].sku},
 * {@code headers["a.b"]}. {@code *} and {@code [*]} stand for any one step, {@code **} for any
 * number of steps. {@code <key>} leads into the key of an entry: {@code stock[*].<key>.id}.
 *
 * <p>A path that names nothing is an {@link IllegalArgumentException}. If it could name something
 * that only the actual value has, such as a map's key, the assertion fails instead, also under
 * {@code not}.
 *
 * @param <T> the type of the values
 */
public final class DeepEqualMatcher<T extends @Nullable Object> extends BaseMatcher<T> {

  private final T expected;
  private final DeepOptions options;
  private final List<PathOption> unconfirmed;

  DeepEqualMatcher(T expected) {
    this(expected, DeepOptions.NONE);
  }

  private DeepEqualMatcher(T expected, DeepOptions options) {
    this.expected = expected;
    this.options = options;
    this.unconfirmed = PathCheck.inExpected(expected, options);
  }

  private DeepEqualMatcher<T> with(DeepOptions more) {
    return new DeepEqualMatcher<>(expected, more);
  }

  private DeepEqualMatcher<T> with(PathOption.Kind kind, String[] paths) {
    DeepOptions more = options;
    for (String path : paths) {
      more = more.with(PathOption.of(kind, path));
    }
    return with(more);
  }

  /**
   * Lets the values be of different classes, such as an entity and a DTO or a map. Every field of
   * the expected value must be found by its name, and be equal. Call this before options with
   * paths.
   *
   * <pre>{@code
   * record User(long id, String name) {}
   * assertThat(new User(7, "Ada"), deepEqualTo(Map.of("name", "Ada")).byFieldNames());
   * }</pre>
   */
  public DeepEqualMatcher<@Nullable Object> byFieldNames() {
    return new DeepEqualMatcher<>(expected, options.with(Flag.BY_FIELD_NAMES));
  }

  /**
   * Compares only what is at these paths, and below them.
   *
   * <pre>{@code
   * assertThat(Map.of("id", 7, "n", 1), deepEqualTo(Map.of("id", 0, "n", 1)).comparingOnly("n"));
   * }</pre>
   */
  public DeepEqualMatcher<T> comparingOnly(String... paths) {
    if (paths.length == 0) {
      throw new IllegalArgumentException("comparingOnly needs a path, or it would compare nothing");
    }
    return with(PathOption.Kind.COMPARE_ONLY, paths);
  }

  /**
   * Leaves out whatever is at these paths, and below them. The length of a list always counts.
   *
   * <pre>{@code
   * assertThat(Map.of("id", 7, "n", 1), deepEqualTo(Map.of("id", 0, "n", 1)).ignoring("id"));
   * }</pre>
   */
  public DeepEqualMatcher<T> ignoring(String... paths) {
    return with(PathOption.Kind.IGNORE, paths);
  }

  /**
   * Leaves out all values of these types and their subtypes, also where the other side has null.
   *
   * <pre>{@code
   * assertThat(List.of("a", UUID.randomUUID()),
   *     deepEqualTo(List.of("a", UUID.randomUUID())).ignoringTypes(UUID.class));
   * }</pre>
   */
  public DeepEqualMatcher<T> ignoringTypes(Class<?>... types) {
    DeepOptions more = options;
    for (Class<?> type : types) {
      TypeOption option = TypeOption.ignored(type);
      if (option.type().isInstance(expected)) {
        throw new IllegalArgumentException(
            "Ignoring " + type.getSimpleName() + " would ignore the whole expected value");
      }
      more = more.with(option);
    }
    return with(more);
  }

  /**
   * Leaves out every field, and every map's key, whose expected value is null.
   *
   * <pre>{@code
   * record User(Long id, String name) {}
   * assertThat(new User(7L, "Ada"), deepEqualTo(new User(null, "Ada")).ignoringExpectedNulls());
   * }</pre>
   */
  public DeepEqualMatcher<T> ignoringExpectedNulls() {
    return with(options.with(Flag.IGNORE_EXPECTED_NULLS));
  }

  /**
   * Lets the items of every list and array, except a {@code byte[]}, come in any order. Duplicates
   * still count.
   *
   * <pre>{@code
   * assertThat(List.of(2, 1), deepEqualTo(List.of(1, 2)).ignoringOrder());
   * }</pre>
   */
  public DeepEqualMatcher<T> ignoringOrder() {
    return with(options.with(Flag.ANY_ORDER));
  }

  /**
   * Lets the items of the lists and arrays at these paths come in any order. Lists inside them keep
   * their order.
   *
   * <pre>{@code
   * assertThat(Map.of("tags", List.of("b", "a")),
   *     deepEqualTo(Map.of("tags", List.of("a", "b"))).ignoringOrderAt("tags"));
   * }</pre>
   */
  public DeepEqualMatcher<T> ignoringOrderAt(String... paths) {
    return with(PathOption.Kind.ANY_ORDER, paths);
  }

  /**
   * Lets numbers of the same class, whole ones too, differ by at most this much.
   *
   * <pre>{@code
   * assertThat(List.of(0.1 + 0.2), deepEqualTo(List.of(0.3)).within(1e-9));
   * }</pre>
   */
  public DeepEqualMatcher<T> within(double absoluteTolerance) {
    return with(options.within(checked(absoluteTolerance)));
  }

  /**
   * Sets the tolerance for the numbers at a path, and below it.
   *
   * <pre>{@code
   * assertThat(Map.of("price", 4.004), deepEqualTo(Map.of("price", 4.0)).within("price", 0.005));
   * }</pre>
   */
  public DeepEqualMatcher<T> within(String path, double absoluteTolerance) {
    return with(options.with(PathOption.within(path, checked(absoluteTolerance))));
  }

  private static double checked(double tolerance) {
    if (tolerance < 0 || !Double.isFinite(tolerance)) {
      throw new IllegalArgumentException(
          "The tolerance must be finite and not negative, but was " + tolerance);
    }
    return tolerance;
  }

  /**
   * Compares all values of a type, and of its subtypes, by a rule of yours. The rule gets the
   * actual and the expected value, and never null. Of several rules for a value, the last one
   * counts.
   *
   * <pre>{@code
   * assertThat(List.of(Instant.ofEpochSecond(1, 999)),
   *     deepEqualTo(List.of(Instant.ofEpochSecond(1)))
   *         .comparingType(Instant.class, (a, b) -> a.toEpochMilli() == b.toEpochMilli()));
   * }</pre>
   */
  public <V> DeepEqualMatcher<T> comparingType(
      Class<V> type, BiPredicate<? super V, ? super V> areSame) {
    return with(options.with(TypeOption.byTest(type, areSame)));
  }

  /**
   * Compares all values of these types, and of their subtypes, by their own {@code equals}.
   *
   * <pre>{@code
   * record Money(long cents) {}
   * assertThat(List.of(new Money(5)), deepEqualTo(List.of(new Money(5))).usingEqualsFor(Money.class));
   * }</pre>
   */
  public DeepEqualMatcher<T> usingEqualsFor(Class<?>... types) {
    DeepOptions more = options;
    for (Class<?> type : types) {
      more = more.with(TypeOption.byEquals(type));
    }
    return with(more);
  }

  /**
   * Checks whatever is at a path with a matcher instead of the expected value. The matcher is
   * always asked, even if another option leaves the path out.
   *
   * <pre>{@code
   * assertThat(Map.of("id", 7), deepEqualTo(Map.of("id", 0)).where("id", greaterThan(0)));
   * }</pre>
   */
  public DeepEqualMatcher<T> where(String path, Matcher<?> matcher) {
    return with(options.with(PathOption.where(path, matcher)));
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    DeepModel model = new DeepModel(options, unconfirmed);
    return StructureAnswers.of(model, options.root(expected, actual), this, actual).give();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("deeply equal to ").appendValue(FieldPrinter.of(expected));
    options.describeTo(description);
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    StructureMismatch.describe(
        new DeepModel(options, unconfirmed), options.root(expected, actual), description);
  }
}
