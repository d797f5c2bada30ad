package org.charmest.examples;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import org.junit.jupiter.api.Test;

class ShoppingListTest {
  @Test
  void readsEveryItem() {
    var items = ShoppingList.parse("tea=2, jam=1");

    assertThat(items, hasSize(2));
    assertThat(items.get(1), is(new ShoppingList.Item("jam", 1)));
  }
}
