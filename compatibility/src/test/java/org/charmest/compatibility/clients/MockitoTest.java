package org.charmest.compatibility.clients;

import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.mockito.hamcrest.MockitoHamcrest.argThat;
import static org.mockito.hamcrest.MockitoHamcrest.doubleThat;
import static org.mockito.hamcrest.MockitoHamcrest.intThat;

import org.junit.jupiter.api.Test;

class MockitoTest {
  public record Order(String item) {}

  public interface Shop {
    int price(String item, int count);

    void ship(Order order, double weight);
  }

  private final Shop shop = mock(Shop.class);

  @Test
  void stubbing() {
    when(shop.price(argThat(startsWith("t")), intThat(both(greaterThan(0)).and(lessThan(9)))))
        .thenReturn(250);

    assertEquals(250, shop.price("tea", 1));
    assertEquals(0, shop.price("tea", 9));
    assertEquals(0, shop.price("coffee", 1));
    assertEquals(0, shop.price(null, 1));
  }

  @Test
  void verifying() {
    shop.ship(new Order("tea"), 0.5);

    verify(shop).ship(argThat(hasProperty("item", is("tea"))), doubleThat(closeTo(0.5, 0.1)));
    AssertionError failure =
        assertThrows(
            AssertionError.class,
            () ->
                verify(shop)
                    .ship(argThat(hasProperty("item", is("jam"))), doubleThat(closeTo(0.5, 0.1))));

    assertTrue(
        failure.getMessage().contains("hasProperty(\"item\", is \"jam\")"), failure::getMessage);
  }
}
