package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.charmest.matchers.structure.DeepChecks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.charmest.DeepEqualMatcher;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

/** The options that choose what is compared, and how. */
class DeepSelectionTest {
  record Line(Long id, String sku, double price) {}

  record Customer(Long id, String name) {}

  record Order(Long id, Customer customer, List<Line> lines, List<String> tags, Instant at) {}

  record Holder(Object value) {}

  record CustomerView(String name) {}

  record OrderView(Long id, CustomerView customer) {}

  static final class Person {
    private final String first = "Ada";
    private final Set<String> roles = Set.of("a", "b");

    public String getGreeting() {
      return "Hello, " + first;
    }
  }

  private static final Line TEA = new Line(1L, "tea", 4);
  private static final Line JAM = new Line(2L, "jam", 3);
  private static final Customer ADA = new Customer(5L, "Ada");
  private static final Order ORDER = order(ADA, TEA, JAM);

  private static Order order(Customer customer, Line... lines) {
    return new Order(7L, customer, List.of(lines), List.of("a", "b"), Instant.EPOCH);
  }

  @Test
  void everyWhereMatcherIsAsked() {
    Customer noId = new Customer(null, "Ada");
    DeepEqualMatcher<Holder> holder = deepEqualTo(new Holder(ADA)).where("value", notNullValue());

    mismatches(new Holder(noId), holder.where("value.id", notNullValue()), "at value.id");
    matches(new Holder(new Customer(9L, "Bo")), holder.where("value.id", notNullValue()));
    mismatches(new Holder("text"), holder.where("value.id", notNullValue()), "no such value");
    mismatches(noId, deepEqualTo(ADA).ignoring("**.id").where("id", notNullValue()));
    mismatches(noId, deepEqualTo(ADA).where("id", notNullValue()).ignoring("id"));
    mismatches(noId, deepEqualTo(ADA).ignoring("**").where("id", notNullValue()));
    mismatches(noId, deepEqualTo(ADA).comparingOnly("name").where("id", notNullValue()));
    mismatches(noId, deepEqualTo(noId).ignoringExpectedNulls().where("id", notNullValue()));
    mismatches(noId, deepEqualTo(ADA).ignoringTypes(Long.class).where("id", notNullValue()));
    mismatches(noId, deepEqualTo(noId).usingEqualsFor(Customer.class).where("id", notNullValue()));
    mismatches(
        order(noId),
        deepEqualTo(order(ADA)).ignoring("customer").where("customer.id", notNullValue()));
    mismatches(
        order(null), deepEqualTo(order(ADA)).ignoring("customer").where("customer.id", anything()));
    mismatches(order(null), deepEqualTo(order(null)).where("customer.id", anything()));
  }

  @Test
  void aWhereMatcherIsAskedAboutEveryItem() {
    DeepEqualMatcher<List<Holder>> holders =
        deepEqualTo(List.of(new Holder(ADA), new Holder(ADA))).ignoring("[*].value");

    mismatches(
        List.of(new Holder(ADA), new Holder(null)),
        holders.where("[*].value.id", anything()),
        "at [1].value.id");
    mismatches(
        List.of(new Holder(ADA), new Holder(Map.of())), holders.where("[*].value.id", anything()));
    matches(order(ADA), deepEqualTo(order(ADA)).where("lines[*].id", notNullValue()));
    matches(Map.of(ADA, 3), deepEqualTo(Map.of(ADA, 0)).where("[*]", is(3)));
    mismatches(Map.of(new Customer(6L, "Bo"), 3), deepEqualTo(Map.of(ADA, 0)).where("[*]", is(3)));
    undecided(Map.of("a", 1).values(), deepEqualTo(List.of(1)).where("[0]", is(2)), "no order");
  }

  @Test
  void aPathReachesIntoKeysAndTheItemsOfASet() {
    Customer otherId = new Customer(6L, "Ada");

    matches(Map.of(otherId, 1), deepEqualTo(Map.of(ADA, 1)).ignoring("**.id"));
    matches(Map.of(otherId, 1), deepEqualTo(Map.of(ADA, 1)).ignoring("[*].<key>.id"));
    matches(Set.of(otherId), deepEqualTo(Set.of(ADA)).ignoring("[*].id"));
    matches(
        Map.of(LocalDate.EPOCH, 2),
        deepEqualTo(Map.of(LocalDate.EPOCH, 1)).ignoring("[1970-01-01]"));
    mismatches(Map.of(new Customer(6L, "Bo"), 1), deepEqualTo(Map.of(ADA, 1)).ignoring("**.id"));
    mismatches(Map.of(otherId, 1), deepEqualTo(Map.of(ADA, 1)).where("**.id", is(5L)));
    mismatches(Set.of(otherId), deepEqualTo(Set.of(ADA)).where("[*].id", is(5L)));
  }

  @Test
  void byFieldNamesComparesAcrossClasses() {
    matches(ORDER, deepEqualTo(new OrderView(7L, new CustomerView("Ada"))).byFieldNames());
    matches(ORDER, deepEqualTo(Map.of("id", 7L, "customer", Map.of("name", "Ada"))).byFieldNames());
    matches(Map.of("name", "Ada", "age", 36), deepEqualTo(new CustomerView("Ada")).byFieldNames());
    matches(new Person(), deepEqualTo(Map.of("greeting", "Hello, Ada")).byFieldNames());
    matches(
        new Person(),
        deepEqualTo(Map.of("roles", List.of("b", "a"))).byFieldNames().ignoringOrder());
    matches(Set.of(ADA), deepEqualTo(Set.of(new CustomerView("Ada"))).byFieldNames());
    matches(ADA, deepEqualTo(new CustomerView("Ada")).byFieldNames().where("id", is(5L)));
    mismatches(ADA, deepEqualTo(new CustomerView("Ada")).byFieldNames().where("id", is(6L)));
    mismatches(
        ORDER,
        deepEqualTo(new OrderView(7L, new CustomerView("Bo"))).byFieldNames(),
        "at customer.name");
    undecided(ADA, deepEqualTo(Map.of("id", 5)).byFieldNames(), "5 (Integer)");
    mismatches(Map.of("id", 5L), deepEqualTo(ADA).byFieldNames(), "missing key: \"name\"");
    mismatches(Map.of("a", 1, "b", 2), deepEqualTo(Map.of("a", 1)).byFieldNames());
    mismatches(null, deepEqualTo(ADA).byFieldNames());
    mismatches("Ada", deepEqualTo(ADA).byFieldNames());
    undecided(ADA, deepEqualTo(Map.of("nmae", "Ada")).byFieldNames(), "did you mean \"name\"?");
    undecided(
        new CustomerView("Ada"),
        deepEqualTo(ADA).byFieldNames(),
        "no field or getter named \"id\"");
    undecided(ADA, deepEqualTo(Map.of()).byFieldNames(), "no fields");
    assertThrows(
        IllegalArgumentException.class,
        () -> deepEqualTo(new CustomerView("Ada")).byFieldNames().comparingOnly("id"));
  }

  @Test
  void comparingOnlyLeavesOutAllElse() {
    Order other =
        new Order(8L, new Customer(5L, "Bo"), List.of(new Line(1L, "x", 4), JAM), List.of(), null);

    matches(other, deepEqualTo(ORDER).comparingOnly("customer.id", "lines[*].price", "lines[1]"));
    mismatches(other, deepEqualTo(ORDER).comparingOnly("customer"), "at customer.name");
    mismatches(other, deepEqualTo(ORDER).comparingOnly("**.id"), "at id");
    matches(other, deepEqualTo(ORDER).comparingOnly("**.id").ignoring("id"));
    mismatches(order(null), deepEqualTo(order(ADA)).comparingOnly("customer.name"));
    mismatches(order(ADA, TEA), deepEqualTo(ORDER).comparingOnly("**.sku"));
    matches(
        Set.of(new Customer(1L, "Ada"), new Customer(2L, "Bo")),
        deepEqualTo(Set.of(ADA, new Customer(1L, "Bo"))).comparingOnly("[*].name"));
    mismatches(Map.of(TEA, ADA), deepEqualTo(Map.of(JAM, ADA)).comparingOnly("[*].name"));
  }

  @Test
  void comparingOnlyNeverComparesNothing() {
    assertThrows(IllegalArgumentException.class, () -> deepEqualTo(ORDER).comparingOnly());
    assertThrows(IllegalArgumentException.class, () -> deepEqualTo(ORDER).comparingOnly("nmae"));
    assertThrows(
        IllegalArgumentException.class,
        () -> deepEqualTo(ORDER).comparingOnly("lines[0]").ignoringOrderAt("lines"));
    undecided(
        new Holder(ADA), deepEqualTo(new Holder(null)).comparingOnly("**.nmae"), "names nothing");
    undecided(Map.of("a", 1), deepEqualTo(Map.of("a", 2)).comparingOnly("b"), "names nothing");
    undecided(Map.of("a", 1).values(), deepEqualTo(List.of(2)).comparingOnly("[0]"), "no order");
  }

  @Test
  void ignoringTypesAndExpectedNulls() {
    Order unsaved = new Order(null, new Customer(null, "Ada"), List.of(), List.of("a", "b"), null);

    matches(order(ADA), deepEqualTo(unsaved).ignoringTypes(long.class, Instant.class));
    matches(
        Set.of(order(ADA)),
        deepEqualTo(Set.of(unsaved)).ignoringTypes(Number.class, Instant.class));
    mismatches(order(ADA), deepEqualTo(unsaved).ignoringTypes(Long.class), "at at");
    mismatches(new Holder("a"), deepEqualTo(new Holder(1L)).ignoringTypes(Long.class));
    assertThrows(
        IllegalArgumentException.class, () -> deepEqualTo(ADA).ignoringTypes(Object.class));
    matches(Set.of(order(ADA)), deepEqualTo(Set.of(unsaved)).ignoringExpectedNulls());
    mismatches(unsaved, deepEqualTo(order(ADA)).ignoringExpectedNulls());
    mismatches(order(new Customer(5L, "Bo")), deepEqualTo(unsaved).ignoringExpectedNulls());
    mismatches(ADA, deepEqualTo(null).ignoringExpectedNulls());
    mismatches(List.of(1), deepEqualTo(Collections.singletonList(null)).ignoringExpectedNulls());
  }

  @Test
  void orderAndToleranceForOnePath() {
    matches(order(ADA, JAM, TEA), deepEqualTo(ORDER).ignoringOrderAt("lines"));
    mismatches(order(ADA, JAM, TEA), deepEqualTo(ORDER).ignoringOrderAt("tags"));
    mismatches(
        new Holder(List.of(List.of(2, 1))),
        deepEqualTo(new Holder(List.of(List.of(1, 2)))).ignoringOrderAt("value"));
    Order dearer = order(ADA, JAM, new Line(1L, "tea", 4.5));
    matches(dearer, deepEqualTo(ORDER).ignoringOrder().within("lines[*].price", 0.5));
    matches(dearer, deepEqualTo(ORDER).ignoringOrder().within("lines", 0.5));
    mismatches(
        dearer,
        deepEqualTo(ORDER).ignoringOrder().within(9).within("lines[*].price", 0.4),
        "off by 0.5");
    mismatches(order(new Customer(6L, "Ada")), deepEqualTo(order(ADA)).within("id", 1));
    assertThrows(IllegalArgumentException.class, () -> deepEqualTo(ORDER).within("id", -1));
    assertThrows(IllegalArgumentException.class, () -> deepEqualTo(ORDER).within("di", 1));
  }

  @Test
  void aRuleForOneType() {
    Instant at = Instant.EPOCH;
    DeepEqualMatcher<Object> toTheMillisecond =
        deepEqualTo((Object) Map.of(at, Set.of(at)))
            .comparingType(Instant.class, (a, b) -> a.toEpochMilli() == b.toEpochMilli());

    matches(Map.of(at.plusNanos(9), Set.of(at.plusNanos(999))), toTheMillisecond);
    mismatches(Map.of(at, Set.of(at.plus(Duration.ofMillis(1)))), toTheMillisecond);
    mismatches(
        new Holder(null), deepEqualTo(new Holder(at)).comparingType(Instant.class, (a, b) -> true));
    matches(2, deepEqualTo(1).comparingType(int.class, (actual, expected) -> actual > expected));
    undecided(
        2, deepEqualTo(0).comparingType(int.class, (a, b) -> a / b == 1), "ArithmeticException");
    List<Object> nodes = List.of(DeepEqualToTest.chain(1, 1), ADA);
    matches(
        List.of(DeepEqualToTest.chain(1, 2), ADA),
        deepEqualTo(nodes).usingEqualsFor(DeepEqualToTest.Node.class));
    mismatches(
        new Holder(new int[0]),
        deepEqualTo(new Holder(new int[0])).usingEqualsFor(Holder.class),
        "Holder is compared by its own");
  }

  @Test
  void describesItsOptions() {
    assertEquals(
        "deeply equal to <Holder[value=[1]]> by field names comparing only value ignoring expected nulls in any order at value within 1.0 at value with Long ignored with UUID by its own equality",
        deepEqualTo(new Holder(List.of(1)))
            .byFieldNames()
            .comparingOnly("value")
            .ignoringExpectedNulls()
            .ignoringOrderAt("value")
            .within("value", 1)
            .ignoringTypes(long.class)
            .usingEqualsFor(UUID.class)
            .toString());
  }

  /** The oracle flattens both trees to their leaves, and picks paths with a regular expression. */
  @Test
  void pathOptionsAgreeWithFlatteningOnRandomTrees() {
    Random random = new Random(17);
    List<String> steps = List.of("a", "b", "*", "**");
    int passed = 0;
    for (int round = 0; round < 1_500; round++) {
      Map<String, Integer> expected = new TreeMap<>();
      Map<String, Integer> actual = new TreeMap<>();
      Object expectedTree = tree("", random, expected);
      Object actualTree = tree("", random, actual);
      List<String> paths = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        paths.add(
            steps.get(random.nextInt(4))
                + "."
                + steps.get(random.nextInt(3))
                + (i < 2 ? "" : ".v"));
      }
      String where = paths.get(2).startsWith("**") ? paths.get(2) : "*." + paths.get(2);
      boolean wanted = true;
      for (String leaf : expected.keySet()) {
        if (leaf.matches(regex(where))) {
          wanted &= actual.get(leaf) == 0;
        } else if (leaf.matches(regex(paths.get(0)) + ".*")
            && !leaf.matches(regex(paths.get(1)) + ".*")) {
          wanted &= actual.get(leaf).equals(expected.get(leaf));
        }
      }
      Matcher<Object> matcher =
          deepEqualTo(expectedTree)
              .comparingOnly(paths.get(0))
              .ignoring(paths.get(1))
              .where(where, is(0));
      assertEquals(wanted, matcher.matches(actualTree), () -> matcher + " on " + actualTree);
      passed += wanted ? 1 : 0;
    }
    assertTrue(passed > 150 && passed < 1_350, passed + " passed");
  }

  private record Fork(Object a, Object b) {}

  private record Tip(int v) {}

  private static Object tree(String path, Random random, Map<String, Integer> leaves) {
    if (path.length() == 3) {
      leaves.put(path + "v", random.nextInt(6) / 5);
      return new Tip(leaves.get(path + "v"));
    }
    return new Fork(tree(path + "a", random, leaves), tree(path + "b", random, leaves));
  }

  private static String regex(String path) {
    return path.replace(".", "").replace("**", "@").replace("*", ".").replace("@", ".*");
  }
}
