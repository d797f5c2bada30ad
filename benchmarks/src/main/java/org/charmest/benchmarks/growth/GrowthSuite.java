package org.charmest.benchmarks.growth;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.charmest.benchmarks.Failures;
import org.charmest.benchmarks.Items;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Stopwatch;
import org.charmest.benchmarks.Suite;
import org.charmest.benchmarks.peers.HandwrittenChecks;
import org.hamcrest.Matcher;

/** Charmest alone, on ten times the items: linear growth shows as about 10×, quadratic as 100×. */
public final class GrowthSuite implements Suite {
  private static final String OVERLAPPING = "`containsInAnyOrder`, 2,000 overlapping matchers";
  private static final String REFERENCE = "For reference: any order by hand, with a `HashMap`";

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public String run(Options options) {
    int runs = options.thorough() ? 15 : 5;
    MarkdownTable table =
        new MarkdownTable(
            List.of(
                "Growth", "100,000 items", "1,000,000 items", "Time grows", "Allocation grows"));
    for (Growing matcher : Growing.values()) {
      if (options.selects(matcher.title())) {
        System.err.println("Measuring the growth of " + matcher.title());
        table.row(
            row(matcher.title() + ", passing", size -> matcher.prepare(size, true), true, runs));
        table.row(
            row(matcher.title() + ", failing", size -> matcher.prepare(size, false), false, runs));
      }
    }
    if (options.selects(REFERENCE)) {
      table.row(row(REFERENCE, GrowthSuite::countInAHashMap, true, runs));
    }
    return table + (options.selects(OVERLAPPING) ? "\n" + overlapping(runs) : "");
  }

  private static List<String> row(
      String title, IntFunction<Runnable> ofSize, boolean passing, int runs) {
    // Both sizes get as many items in all. The smaller goes first and warms the JIT for the larger.
    Measurement small = measure(ofSize.apply(100_000), passing, 10 * runs);
    Measurement large = measure(ofSize.apply(1_000_000), passing, runs);
    return List.of(
        title,
        small.time(),
        large.time(),
        Measurement.times(large.nanos() / small.nanos()),
        Measurement.times((large.bytes() + 1) / (small.bytes() + 1)));
  }

  /** Linear work on shuffled items, which shows what outgrowing the processor's cache costs. */
  private static Runnable countInAHashMap(int size) {
    List<Integer> actual = Items.ascending(size);
    Integer[] expected = Items.shuffled(size);
    return () -> new HandwrittenChecks().containsInAnyOrder(actual, expected);
  }

  private static MarkdownTable overlapping(int runs) {
    MarkdownTable table = new MarkdownTable(List.of(OVERLAPPING, "Time", "Allocation"));
    for (boolean passing : new boolean[] {true, false}) {
      Measurement result = measure(staircase(2_000, passing), passing, runs);
      table.row(List.of(passing ? "passing" : "failing", result.time(), result.allocation()));
    }
    return table;
  }

  /** Half of all pairs match, yet only one pairing is complete, and a greedy choice misses it. */
  static Runnable staircase(int size, boolean right) {
    List<Integer> bounds = Items.ascending(size);
    List<Integer> actual = new ArrayList<>(Arrays.asList(Items.shuffled(size)));
    if (!right) {
      actual.set(actual.indexOf(bounds.get(size - 1)), Items.FIRST);
    }
    return () -> {
      List<Matcher<? super Integer>> matchers = new ArrayList<>();
      bounds.forEach(bound -> matchers.add(greaterThanOrEqualTo(bound)));
      assertThat(actual, containsInAnyOrder(matchers));
    };
  }

  private static Measurement measure(Runnable assertion, boolean passing, int runs) {
    System.gc(); // The garbage of building the data is not the assertion's cost.
    return Stopwatch.median(runs, passing ? assertion : () -> Failures.messageOf(assertion));
  }
}
