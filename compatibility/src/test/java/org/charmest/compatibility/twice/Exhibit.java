package org.charmest.compatibility.twice;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The failures of docs/gallery.md. */
public enum Exhibit implements Supplier<String> {
  LONG_LIST(
      "One item of 100,000",
      "assertThat(ids, equalTo(expectedIds))",
      () -> {
        List<Integer> expectedIds = IntStream.range(500_000, 600_000).boxed().toList();
        List<Integer> ids = new ArrayList<>(expectedIds);
        ids.set(54_321, -7);
        assertThat(ids, equalTo(expectedIds));
      }),
  NESTED_RECORDS(
      "A field deep in a record",
      "assertThat(customer, equalTo(expectedCustomer))",
      () -> assertThat(customerWithZip("10117"), equalTo(customerWithZip("10115")))),
  LINES(
      "A line of a text",
      "assertThat(invoice, equalTo(expectedInvoice))",
      () -> {
        String expectedInvoice = "Invoice 1042\nTea 2 x 4.50\nJam 1 x 3.20\nTotal 12.20\nPaid";
        assertThat(expectedInvoice.replace("12.20", "12.02"), equalTo(expectedInvoice));
      }),
  INVISIBLE(
      "An invisible character",
      "assertThat(price, equalTo(\"1 000 €\"))",
      () -> assertThat("1\u00a0000 €", equalTo("1 000 €"))),
  PARTIAL_MATCH(
      "A substring that is nearly there",
      "assertThat(log, containsString(\"order 1042 shipped\"))",
      () ->
          assertThat(
              "09:14 order 1041 paid; 09:15 order 1042 shiped; 09:16 order 1043 paid",
              containsString("order 1042 shipped"))),
  INSERTION(
      "An extra item in a sequence",
      "assertThat(steps, contains(\"open\", \"read\", \"parse\", \"close\"))",
      () ->
          assertThat(
              List.of("open", "lock", "read", "parse", "close"),
              contains("open", "read", "parse", "close"))),
  ANY_ORDER(
      "Missing and unexpected items",
      "assertThat(roles, containsInAnyOrder(\"admin\", \"editor\", \"viewer\", \"owner\"))",
      () ->
          assertThat(
              List.of("viewer", "guest", "admin", "guest"),
              containsInAnyOrder("admin", "editor", "viewer", "owner"))),
  MAPS(
      "Two maps",
      "assertThat(settings, equalTo(expectedSettings))",
      () ->
          assertThat(
              new TreeMap<>(Map.of("port", 8080, "retries", 3, "threads", 4, "timout", 30)),
              equalTo(
                  new TreeMap<>(Map.of("port", 80, "retries", 3, "threads", 4, "timeout", 30))))),
  ALIKE(
      "Values that print alike",
      "assertThat(counts, equalTo(List.of(1, 2)))",
      () -> {
        List<?> counts = List.of(1, 2L);
        assertThat(counts, equalTo(List.of(1, 2)));
      }),
  SCALE(
      "A decimal's scale",
      "assertThat(total, equalTo(new BigDecimal(\"12.5\")))",
      () -> assertThat(new BigDecimal("12.50"), equalTo(new BigDecimal("12.5")))),
  EVERY_ITEM(
      "Every item that fails",
      "assertThat(stock, everyItem(greaterThan(0)))",
      () -> assertThat(List.of(4, 0, 17, 9, -2, 6), everyItem(greaterThan(0)))),
  MISSPELT_PROPERTY(
      "A misspelt property",
      "assertThat(error, hasProperty(\"mesage\", equalTo(\"closed\")))",
      () -> assertThat(new Exception("closed"), hasProperty("mesage", equalTo("closed")))),
  CONTAINS_FOR_HAS_ITEM(
      "`contains` where `hasItem` was meant",
      "assertThat(tags, contains(\"sale\"))",
      () -> assertThat(List.of("new", "sale", "tea"), contains("sale")));

  private final String title;
  private final String code;
  private final Runnable assertion;

  Exhibit(String title, String code, Runnable assertion) {
    this.title = title;
    this.code = code;
    this.assertion = assertion;
  }

  public String title() {
    return title;
  }

  public String code() {
    return code;
  }

  /** Runs the assertion and returns the message of its failure. */
  @Override
  public String get() {
    try {
      assertion.run();
    } catch (AssertionError failure) {
      return failure.getMessage();
    }
    throw new IllegalStateException(this + " did not fail");
  }

  record Address(String city, String zip) {}

  record Order(int id, Address address) {}

  record Customer(String name, List<Order> orders) {}

  private static Customer customerWithZip(String zip) {
    return new Customer(
        "Ada",
        List.of(
            new Order(1, new Address("Bonn", "53111")), new Order(2, new Address("Berlin", zip))));
  }
}
