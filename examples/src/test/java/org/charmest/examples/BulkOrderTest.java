package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class BulkOrderTest {
  static Matcher<ShoppingList.Item> bulkOrder() {
    return matcher("an order of 10 or more", item -> item.quantity() >= 10);
  }

  @Test
  void findsABulkOrder() {
    assertThat(ShoppingList.parse("tea=2, eggs=12"), hasItem(bulkOrder()));
  }
}
