package org.charmest.compatibility.twice;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The failures of docs/gallery.md. */
public enum Exhibit implements Supplier<String> {
  BOOLEAN(
      "A boolean",
      "assertThat(response.isCommitted(), is(true))",
      () -> {
        Response response = new Response(404, false);
        assertThat(response.isCommitted(), is(true));
      }),
  NEAR_ITEM(
      "A line that is nearly in a log",
      "assertThat(log, hasItem(containsString(\"retry 3 of 3\")))",
      () -> {
        List<String> log = List.of("start", "retry 2 of 3", "gave up");
        assertThat(log, hasItem(containsString("retry 3 of 3")));
      }),
  JSON_TEXT(
      "Two JSON texts",
      "assertThat(body, is(expectedBody))",
      () -> {
        String expectedBody = "{\"id\":7,\"lines\":[{\"sku\":\"tea\",\"qty\":2}],\"paid\":true}";
        String body = expectedBody.replace("2", "3").replace("true", "false");
        assertThat(body, is(expectedBody));
      }),
  TWO_CHANGES(
      "Two changes in one line",
      "assertThat(query, is(expectedQuery))",
      () -> {
        String expectedQuery = "select id, cost from products where stock > 0 order by name asc";
        String query = expectedQuery.replace("cost", "price").replace("asc", "desc");
        assertThat(query, is(expectedQuery));
      }),
  EXCEPTION(
      "An exception where none was expected",
      "assertThat(failure, nullValue())",
      () -> {
        Exception failure = thrownAt("Store", "save", 41, new IllegalStateException("not saved"));
        failure.initCause(thrownAt("Disk", "write", 17, new IOException("disk full")));
        assertThat(failure, nullValue());
      }),
  NO_TO_STRING(
      "An object with no `toString`",
      "assertThat(users, empty())",
      () -> {
        List<User> users = List.of(new User("Ada", 36));
        assertThat(users, empty());
      }),
  PATTERN(
      "A pattern",
      "assertThat(date, matchesPattern(\"[0-9]{4}-[0-9]{2}-[0-9]{2}\"))",
      () -> assertThat("2024-3-01", matchesPattern("[0-9]{4}-[0-9]{2}-[0-9]{2}"))),
  NESTED_RECORDS(
      "A field deep in a record",
      "assertThat(customer, equalTo(expectedCustomer))",
      () -> {
        Customer customer = customerWithZip("10117");
        assertThat(customer, equalTo(customerWithZip("10115")));
      }),
  LINES(
      "A line of a text",
      "assertThat(invoice, equalTo(expectedInvoice))",
      () -> {
        String expectedInvoice = "Invoice 1042\nTea 2 x 4.50\nJam 1 x 3.20\nTotal 12.20\nPaid";
        String invoice = expectedInvoice.replace("12.20", "12.02");
        assertThat(invoice, equalTo(expectedInvoice));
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
      () -> {
        List<String> steps = List.of("open", "lock", "read", "parse", "close");
        assertThat(steps, contains("open", "read", "parse", "close"));
      }),
  ANY_ORDER(
      "Missing and unexpected items",
      "assertThat(roles, containsInAnyOrder(\"admin\", \"editor\", \"viewer\", \"owner\"))",
      () -> {
        List<String> roles = List.of("viewer", "guest", "admin", "guest");
        assertThat(roles, containsInAnyOrder("admin", "editor", "viewer", "owner"));
      }),
  MAPS(
      "Two maps",
      "assertThat(settings, equalTo(expectedSettings))",
      () -> {
        Map<String, Integer> settings =
            new TreeMap<>(Map.of("port", 8080, "retries", 3, "threads", 4, "timout", 30));
        assertThat(
            settings,
            equalTo(new TreeMap<>(Map.of("port", 80, "retries", 3, "threads", 4, "timeout", 30))));
      }),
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
      () -> {
        BigDecimal total = new BigDecimal("12.50");
        assertThat(total, equalTo(new BigDecimal("12.5")));
      }),
  EVERY_ITEM(
      "Every item that fails",
      "assertThat(stock, everyItem(greaterThan(0)))",
      () -> {
        List<Integer> stock = List.of(4, 0, 17, 9, -2, 6);
        assertThat(stock, everyItem(greaterThan(0)));
      }),
  MISSPELT_PROPERTY(
      "A misspelt property",
      "assertThat(reply, hasProperty(\"vaule\", equalTo(\"closed\")))",
      () -> {
        Map.Entry<Integer, String> reply = new AbstractMap.SimpleEntry<>(410, "closed");
        assertThat(reply, hasProperty("vaule", equalTo("closed")));
      }),
  LONG_LIST(
      "One item of 100,000",
      "assertThat(ids, equalTo(expectedIds))",
      () -> {
        List<Integer> expectedIds = IntStream.range(500_000, 600_000).boxed().toList();
        List<Integer> ids = new ArrayList<>(expectedIds);
        ids.set(54_321, -7);
        assertThat(ids, equalTo(expectedIds));
      }),
  CONTAINS_FOR_HAS_ITEM(
      "`contains` where `hasItem` was meant",
      "assertThat(tags, contains(\"sale\"))",
      () -> {
        List<String> tags = List.of("new", "sale", "tea");
        assertThat(tags, contains("sale"));
      });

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

  record Response(int status, boolean isCommitted) {}

  /** Its hash code is fixed, so that it prints the same in every run. */
  @SuppressWarnings("checkstyle:EqualsHashCode")
  static final class User {
    final String name;
    final int age;

    User(String name, int age) {
      this.name = name;
      this.age = age;
    }

    @Override
    public int hashCode() {
      return 0x67389cb8;
    }
  }

  private static Exception thrownAt(String type, String method, int line, Exception thrown) {
    thrown.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("shop." + type, method, type + ".java", line)
        });
    return thrown;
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
