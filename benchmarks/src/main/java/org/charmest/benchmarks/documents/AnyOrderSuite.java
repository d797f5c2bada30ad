package org.charmest.benchmarks.documents;

import static org.charmest.data.DataMatchers.equalToJson;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.charmest.data.DataMatchers.equalToXml;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.benchmarks.Failures;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Stopwatch;
import org.charmest.benchmarks.Suite;
import org.charmest.data.JsonMatcher;
import org.charmest.data.Table;

/**
 * Shows how the time of {@code ignoringOrder()} grows under the options that rule out a plain hash.
 */
public final class AnyOrderSuite implements Suite {
  private static final int SMALL = 10_000;
  private static final int LARGE = 100_000;

  /** A prime, so that stepping by it visits every item once. */
  private static final long STRIDE = 7_919;

  /** Makes the assertion for the items with these ids, and for the actual ones in their order. */
  @FunctionalInterface
  private interface Maker {
    Runnable assertion(int[] expected, int[] actual);
  }

  private record Workload(String title, Maker maker) {}

  private static final List<Workload> WORKLOADS =
      List.of(
          new Workload(
              "JSON, one placeholder",
              json(
                  id -> "{\"id\":" + (id == 1 ? "\"${id}\"" : id) + ",\"kind\":" + id % 3 + "}",
                  id -> "{\"id\":" + id + ",\"kind\":" + id % 3 + "}",
                  matcher -> matcher.where("id", greaterThan(0)))),
          new Workload(
              "JSON, a tolerance on all numbers",
              json(
                  id -> "{\"x\":" + x(id) + ",\"y\":" + y(id) + "}",
                  id -> "{\"x\":" + x(id) + ".5,\"y\":" + y(id) + ".5}",
                  matcher -> matcher.within(50))),
          new Workload(
              "JSON, all options at once",
              json(
                  id ->
                      "{\"k"
                          + id % 50
                          + "\":["
                          + x(id)
                          + ","
                          + y(id)
                          + "],\"n\":"
                          + (id % 2 == 0 ? "\"${n}\"" : id % 7)
                          + ",\"z\":null}",
                  id ->
                      "{\"k"
                          + id % 50
                          + "\":["
                          + y(id)
                          + ".5,"
                          + x(id)
                          + ".5],\"n\":"
                          + id % 7
                          + ",\"ms\":1,\"more\":"
                          + id
                          + "}",
                  matcher ->
                      matcher
                          .within(1)
                          .where("n", greaterThan(-1))
                          .ignoring("/*/ms")
                          .ignoringExtraKeys()
                          .treatingNullAsAbsent())),
          new Workload("XML, a tolerance", AnyOrderSuite::xml),
          new Workload("Table, a tolerance on all numbers", AnyOrderSuite::table));

  @Override
  public String name() {
    return "any-order";
  }

  @Override
  public String run(Options options) {
    MarkdownTable table =
        new MarkdownTable(List.of("In any order", "10,000 items", "100,000 items", "Growth"));
    for (Workload workload : WORKLOADS) {
      for (boolean fails :
          options.selects(workload.title) ? List.of(false, true) : List.<Boolean>of()) {
        // The large one goes first, and warms the JVM for both.
        Measurement large = measure(workload, LARGE, fails);
        Measurement small = measure(workload, SMALL, fails);
        table.row(
            List.of(
                workload.title + (fails ? ", failing" : ""),
                small.time(),
                large.time(),
                Measurement.times(large.nanos() / small.nanos())));
      }
    }
    return table.toString();
  }

  private static Measurement measure(Workload workload, int count, boolean fails) {
    int[] actual = IntStream.range(0, count).map(i -> (int) (i * STRIDE % count)).toArray();
    actual[count / 2] += fails ? count : 0;
    Runnable assertion = workload.maker.assertion(IntStream.range(0, count).toArray(), actual);
    return Stopwatch.median(3, fails ? () -> Failures.messageOf(assertion) : assertion);
  }

  private static Maker json(
      IntFunction<String> expectedItem,
      IntFunction<String> actualItem,
      UnaryOperator<JsonMatcher> options) {
    return (expectedIds, actualIds) -> {
      String expected = "[" + join(expectedIds, expectedItem, ",") + "]";
      String actual = "[" + join(actualIds, actualItem, ",") + "]";
      return () -> assertThat(actual, options.apply(equalToJson(expected).ignoringOrder()));
    };
  }

  private static Runnable xml(int[] expectedIds, int[] actualIds) {
    String expected =
        "<r>" + join(expectedIds, id -> "<p x='" + x(id) + "'>" + y(id) + "</p>", "") + "</r>";
    String actual =
        "<r>" + join(actualIds, id -> "<p x='" + x(id) + ".5'>" + y(id) + ".5</p>", "") + "</r>";
    return () -> assertThat(actual, equalToXml(expected).ignoringOrder().within(50));
  }

  private static Runnable table(int[] expectedIds, int[] actualIds) {
    String expected = "x,y\n" + join(expectedIds, id -> x(id) + "," + y(id), "\n");
    String actual = "x,y\n" + join(actualIds, id -> x(id) + ".5," + y(id) + ".5", "\n");
    return () -> assertThat(Table.parse(actual), equalToTable(expected).ignoringOrder().within(50));
  }

  /**
   * Each coordinate alone is within the tolerance of many others, but the two together seldom are.
   */
  private static int x(int id) {
    return new SplittableRandom(id).nextInt(LARGE);
  }

  private static int y(int id) {
    return new SplittableRandom(~id).nextInt(LARGE);
  }

  private static String join(int[] ids, IntFunction<String> item, String separator) {
    return IntStream.of(ids).mapToObj(item).collect(Collectors.joining(separator));
  }
}
