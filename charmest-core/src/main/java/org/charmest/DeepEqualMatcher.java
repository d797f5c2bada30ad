package org.charmest;

import java.util.List;
import java.util.Objects;
import org.charmest.explain.internal.difference.FieldPrinter;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Container;
import org.charmest.internal.structure.PathPattern;
import org.charmest.matchers.structure.DeepModel;
import org.charmest.matchers.structure.DeepOptions;
import org.charmest.matchers.structure.PathCheck;
import org.charmest.matchers.structure.StructureMismatch;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The matcher of {@code MoreMatchers.deepEqualTo}. Each option returns a new matcher.
 *
 * <p>A path names fields and map keys with dots, and items with brackets: {@code lines[0].sku},
 * {@code headers["a.b"]}. {@code *} and {@code [*]} stand for any one step, {@code **} for any
 * number of steps. A path that names nothing is an {@link IllegalArgumentException}: at once, or,
 * if it could be a key that only the actual map has, when a value is matched.
 *
 * @param <T> the type of the values
 */
public final class DeepEqualMatcher<T extends @Nullable Object> extends BaseMatcher<T> {

  private final T expected;
  private final DeepOptions options;
  private final DeepModel model;
  private final List<PathPattern> unconfirmedPaths;

  DeepEqualMatcher(T expected) {
    this(expected, DeepOptions.NONE);
  }

  private DeepEqualMatcher(T expected, DeepOptions options) {
    this.expected = expected;
    this.options = options;
    this.model = new DeepModel(options);
    this.unconfirmedPaths = PathCheck.ofExpected(expected, options);
  }

  /**
   * Leaves out whatever is at these paths, and below them. The length of a list always counts.
   *
   * <pre>{@code
   * assertThat(Map.of("id", 7, "n", 1), deepEqualTo(Map.of("id", 0, "n", 1)).ignoring("id"));
   * }</pre>
   */
  public DeepEqualMatcher<T> ignoring(String... paths) {
    DeepOptions more = options;
    for (String path : paths) {
      more = more.ignoring(PathPattern.parse(path));
    }
    return new DeepEqualMatcher<>(expected, more);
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
    return new DeepEqualMatcher<>(expected, options.ignoringOrder());
  }

  /**
   * Lets numbers of the same class, whole ones too, differ by at most this much.
   *
   * <pre>{@code
   * assertThat(List.of(0.1 + 0.2), deepEqualTo(List.of(0.3)).within(1e-9));
   * }</pre>
   */
  public DeepEqualMatcher<T> within(double absoluteTolerance) {
    if (absoluteTolerance < 0 || !Double.isFinite(absoluteTolerance)) {
      throw new IllegalArgumentException(
          "The tolerance must be finite and not negative, but was " + absoluteTolerance);
    }
    return new DeepEqualMatcher<>(expected, options.within(absoluteTolerance));
  }

  /**
   * Checks whatever is at a path with a matcher instead of the expected value, unless it is
   * ignored.
   *
   * <pre>{@code
   * assertThat(Map.of("id", 7), deepEqualTo(Map.of("id", 0)).where("id", greaterThan(0)));
   * }</pre>
   */
  public DeepEqualMatcher<T> where(String path, Matcher<?> matcher) {
    Objects.requireNonNull(matcher, "matcher");
    return new DeepEqualMatcher<>(expected, options.where(PathPattern.parse(path), matcher));
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    boolean same = Comparison.same(model, model.root(expected, actual));
    // A value of another shape is a mismatch, and no proof that the path is wrong.
    if (same || isOfExpectedKind(actual)) {
      for (PathPattern path : unconfirmedPaths) {
        PathCheck.ofBoth(expected, actual, path, options);
      }
    }
    return same;
  }

  private boolean isOfExpectedKind(@Nullable Object actual) {
    Container container = Container.of(expected);
    return container != null
        ? container == Container.of(actual)
        : expected != null && expected.getClass().isInstance(actual);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("deeply equal to ").appendValue(FieldPrinter.of(expected));
    String separator = " ignoring ";
    for (PathPattern path : options.ignored()) {
      description.appendText(separator + path);
      separator = ", ";
    }
    if (options.ignoresOrder()) {
      description.appendText(" in any order");
    }
    if (options.hasTolerance()) {
      description.appendText(" within " + options.tolerance());
    }
    for (DeepOptions.Rule rule : options.rules()) {
      description.appendText(" where " + rule.path() + ": ").appendDescriptionOf(rule.matcher());
    }
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    StructureMismatch.describe(model, model.root(expected, actual), true, description);
  }
}
