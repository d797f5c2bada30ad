package org.charmest.runner.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashSet;
import java.util.Set;

/**
 * The tests that the page asks to run.
 *
 * @param label how the page's header describes them
 * @param ids the runner's ids of tests and classes, which it compares with those that it finds
 */
record ChosenTests(String label, Set<String> ids) {

  /** Reads a form with a {@code label} and each {@code id}, or throws IllegalArgumentException. */
  static ChosenTests parse(String form) {
    String label = "";
    Set<String> ids = new HashSet<>();
    for (String field : form.split("&", -1)) {
      String value = URLDecoder.decode(field.substring(field.indexOf('=') + 1), UTF_8);
      if (field.startsWith("label=")) {
        label = value;
      } else if (field.startsWith("id=") && !value.isEmpty()) {
        ids.add(value);
      }
    }
    if (ids.isEmpty()) {
      throw new IllegalArgumentException("it names no test");
    }
    return new ChosenTests(label, Set.copyOf(ids));
  }
}
