package org.charmest.matchers.structure;

import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.structure.PathPattern;
import org.hamcrest.Matcher;

/**
 * The options of {@code deepEqualTo}.
 *
 * @param tolerance the absolute tolerance for numbers, or negative for none
 */
public record DeepOptions(
    List<PathPattern> ignored, List<Rule> rules, boolean ignoresOrder, double tolerance) {

  /** A matcher that takes the place of the expected value at a path. */
  public record Rule(PathPattern path, Matcher<?> matcher) {}

  /** No options. */
  public static final DeepOptions NONE = new DeepOptions(List.of(), List.of(), false, -1);

  /** Adds an ignored path. */
  public DeepOptions ignoring(PathPattern path) {
    return new DeepOptions(plus(ignored, path), rules, ignoresOrder, tolerance);
  }

  /** Adds a rule. */
  public DeepOptions where(PathPattern path, Matcher<?> matcher) {
    return new DeepOptions(ignored, plus(rules, new Rule(path, matcher)), ignoresOrder, tolerance);
  }

  /** Ignores the order of lists and arrays. */
  public DeepOptions ignoringOrder() {
    return new DeepOptions(ignored, rules, true, tolerance);
  }

  /** Sets the tolerance. */
  public DeepOptions within(double absoluteTolerance) {
    return new DeepOptions(ignored, rules, ignoresOrder, absoluteTolerance);
  }

  /** Whether a tolerance is set. */
  public boolean hasTolerance() {
    return tolerance >= 0;
  }

  /** The paths of all options. */
  public List<PathPattern> patterns() {
    List<PathPattern> patterns = new ArrayList<>(ignored);
    for (Rule rule : rules) {
      patterns.add(rule.path);
    }
    return patterns;
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }
}
