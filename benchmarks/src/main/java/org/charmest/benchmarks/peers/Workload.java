package org.charmest.benchmarks.peers;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.charmest.benchmarks.Items;
import org.charmest.benchmarks.Library;

/** The rows of the table: an assertion and the data it runs on. */
enum Workload {
  IS("`is`, a number"),
  CONTAINS_STRING("`containsString`"),
  ALL_OF("`allOf(greaterThan, lessThan)`"),
  HAS_SIZE("`hasSize`"),
  HAS_PROPERTY("`hasProperty`"),
  SAME_PROPERTIES("`samePropertyValuesAs`, 4 properties"),
  ANY_ORDER_SMALL("`containsInAnyOrder`, 10 shuffled values"),
  ANY_ORDER_LARGE("`containsInAnyOrder`, 10,000 shuffled values"),
  IN_ORDER("`contains`, 100,000 in order"),
  EVERY_ITEM("`everyItem(greaterThan)`, 100,000"),
  HAS_ITEMS("`hasItems`, 200 of 100,000"),
  INT_ARRAY("`equalTo`, `int[1_000_000]`"),
  HAS_ENTRY("`hasEntry` in a `HashMap` of 100,000"),
  FAILING_LIST("failing `equalTo` on a list of 100,000, message included");

  private static final int LARGE = 100_000;

  private final String title;

  Workload(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Whether it is the failure that is timed. */
  boolean timesFailure() {
    return this == FAILING_LIST;
  }

  boolean existsIn(Library library) {
    return library != Library.TRUTH || (this != HAS_PROPERTY && this != SAME_PROPERTIES);
  }

  /** Builds the data and returns the assertion on it, which passes only if {@code right}. */
  Runnable prepare(Library library, boolean right) {
    Checks checks = checksIn(library);
    Integer number = right ? Items.FIRST : Items.STRANGER;
    Person person = person(right ? "Ada" : "Eve");
    return switch (this) {
      case IS -> bind(checks::is, number, Integer.valueOf(Items.FIRST));
      case CONTAINS_STRING ->
          bind(checks::containsString, "The order was shipped on time", right ? "shipped" : "lost");
      case ALL_OF -> bind(checks::between, number, Integer.valueOf(0), Integer.valueOf(1_000_000));
      case HAS_SIZE -> bind(checks::hasSize, Items.ascending(right ? 10 : 9), 10);
      case HAS_PROPERTY -> bind(checks::hasName, person, "Ada");
      case SAME_PROPERTIES -> bind(checks::sameProperties, person, person("Ada"));
      case ANY_ORDER_SMALL -> anyOrder(checks, 10, right);
      case ANY_ORDER_LARGE -> anyOrder(checks, 10_000, right);
      case IN_ORDER ->
          bind(checks::containsInOrder, large(right), large(true).toArray(Integer[]::new));
      case EVERY_ITEM -> bind(checks::everyItemAbove, large(right), 0);
      case HAS_ITEMS -> bind(checks::hasItems, large(right), Items.spread(200, LARGE));
      case INT_ARRAY -> bind(checks::equalArrays, million(right), million(true));
      case HAS_ENTRY -> {
        Map<String, Integer> map = Items.byKey(large(right));
        yield bind(checks::hasEntry, map, Items.key(LARGE / 2), Items.FIRST + LARGE / 2);
      }
      case FAILING_LIST -> bind(checks::equalLists, large(right), large(true));
    };
  }

  private static Checks checksIn(Library library) {
    return switch (library) {
      case CHARMEST, HAMCREST -> new MatcherChecks();
      case ASSERTJ -> new AssertJChecks();
      case TRUTH -> new TruthChecks();
      case HANDWRITTEN -> new HandwrittenChecks();
    };
  }

  private static Runnable anyOrder(Checks checks, int size, boolean right) {
    return bind(checks::containsInAnyOrder, Items.ascending(size, right), Items.shuffled(size));
  }

  private static List<Integer> large(boolean right) {
    return Items.ascending(LARGE, right);
  }

  private static int[] million(boolean right) {
    int[] numbers = IntStream.range(0, 1_000_000).toArray();
    if (!right) {
      numbers[numbers.length / 2] = Items.STRANGER;
    }
    return numbers;
  }

  /** Copies the strings, so that no comparison is settled by identity. */
  private static Person person(String name) {
    return new Person(
        String.valueOf(name.toCharArray()), String.valueOf("London".toCharArray()), 36, true);
  }

  // The arguments become fields of the returned object, which the JIT cannot fold into constants.
  private static <A, B> Runnable bind(Check2<A, B> check, A first, B second) {
    return () -> check.run(first, second);
  }

  private static <A, B, C> Runnable bind(Check3<A, B, C> check, A first, B second, C third) {
    return () -> check.run(first, second, third);
  }

  private interface Check2<A, B> {
    void run(A first, B second);
  }

  private interface Check3<A, B, C> {
    void run(A first, B second, C third);
  }
}
