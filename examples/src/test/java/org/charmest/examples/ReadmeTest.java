package org.charmest.examples;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  record Line(String sku, int qty) {}

  record Order(int id, List<Line> lines) {}

  @Test
  void showsWhatAFailureLooksLike() {
    Order order = new Order(7, List.of(new Line("tea", 2), new Line("jam", 1)));

    AssertionError failure =
        assertThrows(AssertionError.class, () -> assertThat(order.lines().size(), is(3)));

    System.out.println("This failure is on purpose:" + failure.getMessage());
    assertTrue(failure.getMessage().contains("value of: order.lines().size()"));
  }
}
