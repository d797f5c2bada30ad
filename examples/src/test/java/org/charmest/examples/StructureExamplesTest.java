package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StructureExamplesTest {

  record Line(String sku, double price, Instant created) {}

  record Order(long id, List<Line> lines) {}

  record Customer(long id, String name, Instant joined) {}

  record CustomerDto(String name) {}

  @Test
  void withoutOptions() {
    Order actual = new Order(17, List.of(new Line("tea", 4.5, Instant.EPOCH)));
    Order expected = new Order(17, List.of(new Line("tea", 4.5, Instant.EPOCH)));

    assertThat(actual, deepEqualTo(expected));
  }

  @Test
  void acrossClasses() {
    Customer customer = new Customer(7, "Ada", Instant.EPOCH);

    assertThat(customer, deepEqualTo(new CustomerDto("Ada")).byFieldNames());
    assertThat(customer, deepEqualTo(Map.of("id", 7L, "name", "Ada")).byFieldNames());
  }

  @Test
  void withARuleForOneType() {
    Customer expected = new Customer(7, "Ada", Instant.ofEpochSecond(1, 999));
    Customer loaded = new Customer(7, "Ada", Instant.ofEpochSecond(1));

    assertThat(
        loaded,
        deepEqualTo(expected)
            .comparingType(Instant.class, (a, b) -> a.toEpochMilli() == b.toEpochMilli()));
  }

  @Test
  void fieldByField() {
    Instant now = Instant.now();
    Order saved = new Order(17, List.of(new Line("jam", 3.199, now), new Line("tea", 4.5, now)));
    Order expected = new Order(0, List.of(new Line("tea", 4.5, null), new Line("jam", 3.2, null)));

    assertThat(
        saved,
        deepEqualTo(expected)
            .ignoring("lines[*].created")
            .ignoringOrder()
            .within(0.005)
            .where("id", greaterThan(0L)));
  }

  @Test
  void byPattern() {
    Map<String, Object> response =
        Map.of("id", 17, "steps", List.of("created", "held", "checked", "paid", "sent"));

    assertThat(
        response,
        like(
            Map.of(
                "id", greaterThan(0),
                "steps", List.of("created", anyItems(), "paid", wild()),
                "note", optional(startsWith("gift")))));
  }
}
