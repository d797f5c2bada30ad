package org.charmest.benchmarks.documents;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** A comparison of two documents of about 5 MB, each a list of orders. */
enum DocumentWorkload {
  JSON_IN_ORDER("JSON, in order", true, false, false),
  JSON_ANY_ORDER("JSON, any order", true, true, false),
  JSON_FAILING("JSON, one value differs", true, false, true),
  JSON_ANY_ORDER_FAILING("JSON, any order, one value differs", true, true, true),
  XML_IN_ORDER("XML, in order", false, false, false),
  XML_ANY_ORDER("XML, any order", false, true, false),
  XML_FAILING("XML, one value differs", false, false, true);

  private static final int ORDERS = 31_000;

  /** A prime, so that stepping by it visits every order once. */
  private static final long STRIDE = 7_919;

  private static final String JSON =
      "{\"id\":%d,\"customer\":\"customer %d\",\"total\":%d.%d,\"paid\":%b,\"tags\":[\"new\",\"t%d\"],"
          + "\"address\":{\"street\":\"%d Main Street\",\"city\":\"Springfield\",\"zip\":\"0%d\"}}";
  private static final String XML =
      "<order id='%d'><customer>customer %d</customer><total>%d.%d</total><paid>%b</paid>"
          + "<tag>t%d</tag><address street='%d Main Street' zip='0%d'/></order>";

  final String title;
  final boolean json;
  final boolean anyOrder;
  final boolean fails;

  DocumentWorkload(String title, boolean json, boolean anyOrder, boolean fails) {
    this.title = title;
    this.json = json;
    this.anyOrder = anyOrder;
    this.fails = fails;
  }

  String expected() {
    return document(false);
  }

  /** It is laid out differently, so no library can compare the two texts instead. */
  String actual() {
    return document(true);
  }

  private String document(boolean actual) {
    String gap = actual ? "\n" : "";
    StringJoiner orders =
        json
            ? new StringJoiner("," + gap, "[", "]")
            : new StringJoiner(gap, "<orders>", "</orders>");
    for (int i = 0; i < ORDERS; i++) {
      int id = actual && anyOrder ? (int) (i * STRIDE % ORDERS) : i;
      SplittableRandom random = new SplittableRandom(id);
      int error = actual && fails && id == ORDERS / 2 ? 1 : 0;
      orders.add(
          String.format(
              Locale.ROOT,
              json ? JSON : XML,
              id,
              random.nextInt(1_000_000),
              random.nextInt(10_000) + error,
              random.nextInt(10, 100),
              random.nextBoolean(),
              random.nextInt(100),
              random.nextInt(1_000),
              random.nextInt(1_000, 10_000)));
    }
    return orders.toString();
  }
}
