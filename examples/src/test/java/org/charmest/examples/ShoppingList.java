package org.charmest.examples;

import java.util.ArrayList;
import java.util.List;

final class ShoppingList {
  record Item(String name, int quantity) {}

  private ShoppingList() {}

  static List<Item> parse(String text) {
    List<Item> items = new ArrayList<>();
    for (String entry : text.split(",", -1)) {
      String[] parts = entry.split("=", -1);
      items.add(new Item(parts[0].strip(), Integer.parseInt(parts[1])));
    }
    return items;
  }
}
