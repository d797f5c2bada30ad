package org.hamcrest.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;

/** Values that many tests need. */
public final class Samples {
  private Samples() {}

  public record Point(int x, int y) {}

  public record Line(Point from, Point to) {}

  /** The numbers from zero up to, and without, the count. */
  public static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  /** An iterable whose second {@code iterator()} throws. */
  public static <T> Iterable<T> readOnce(List<T> items) {
    return items.stream()::iterator;
  }

  /** The numbers from zero on. */
  public static Iterable<Integer> endless() {
    return () -> IntStream.iterate(0, n -> n + 1).iterator();
  }

  /** A matcher as a user would write it, which counts how often it is asked. */
  public static final class Counting extends BaseMatcher<Object> {
    private final Predicate<Object> verdict;
    public int calls;

    public Counting(Predicate<Object> verdict) {
      this.verdict = verdict;
    }

    @Override
    public boolean matches(Object actual) {
      calls++;
      return verdict.test(actual);
    }

    @Override
    public void describeTo(Description description) {
      description.appendText("custom");
    }
  }
}
