package org.charmest.examples;

import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.util.Locale;

/** A script: {@code charmest run} starts its {@code main}, and counts each test in it. */
public class SlugScript {
  public static void main(String[] args) {
    test("Slugs", "join words", () -> expectThat(() -> slug("Hello, World"), "hello-world"));
    test("Slugs", "drop edges", () -> expectThat(() -> slug(" Hi! "), not(endsWith("-"))));
  }

  static String slug(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("\\W+", " ").strip().replace(' ', '-');
  }
}
