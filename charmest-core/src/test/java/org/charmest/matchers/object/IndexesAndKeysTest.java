package org.charmest.matchers.object;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class IndexesAndKeysTest {
  record Order(List<Map<Object, Object>> lines, int[] codes) {}

  private final Order order =
      new Order(
          List.of(
              Map.of(
                  "sku", "tea", "a.b]", 1, 7L, "long", DayOfWeek.MONDAY, List.of("open"), "", 0)),
          new int[] {4, 5});

  @Test
  void indexesAndKeys() {
    passes(order, hasPropertyPath("codes[1]", 5));
    for (String key : List.of("[sku]", "['sku']", "[\"sku\"]", ".sku")) {
      passes(order, hasPropertyPath("lines[0]" + key, "tea"));
      mismatches(order, hasPropertyPath("lines[0]" + key, "jam"));
    }
    passes(order, hasPropertyPath("lines[0]['a.b]']", 1));
    passes(order, hasPropertyPath("lines[0]['']", 0));
    passes(order, hasPropertyPath("lines[0][7]", "long"));
    passes(List.of(order), hasPropertyPath("[0].lines[0][MONDAY][0].empty", false));
    passes(Collections.singletonMap("a", null), hasPropertyPath("[a]", null));
  }

  @Test
  void anAbsentItemOrKeyIsAMismatch() {
    mismatches(order, hasPropertyPath("lines[1].sku", anything()));
    mismatches(order, hasPropertyPath("lines[0][colour]", nullValue()));
    failsElsewhere(order, hasPropertyPath("codes[2]", 1), "the int[] at codes had 2 items");
    failsElsewhere(
        Map.of("a", 1), hasPropertyPath("[b]", 1), "the map had no key \"b\" among [\"a\"]");
  }

  @Test
  void aStepThatDoesNotFitIsUndecided() {
    for (String path :
        List.of("lines[-1]", "lines[first]", "codes[0][0]", "lines[0].colour", "lines.sku")) {
      undecided(order, hasPropertyPath(path, anything()));
    }
    undecided(Map.of(1, "a", 1L, "b"), hasPropertyPath("[1]", "a"));
  }

  @Test
  void aMalformedPathIsRefused() {
    for (String path : List.of("", ".a", "a..b", "a[]", "a[0]b", "a.[0]", "a['b]", "a b", "a]")) {
      assertThrows(IllegalArgumentException.class, () -> hasPropertyPath(path, 1), path);
    }
    senseless(
        () -> hasPropertyPath("lines[*].sku", 1),
        "the path \"lines[*].sku\" has a wild card: end it before [*], and use everyItem or hasItem");
  }

  @Test
  void anotherLibraryIsToldTheKeyAndBothValues() {
    failsElsewhere(Map.of("a", 1), hasValueAt("a", 2), "the value at \"a\" was <1> (expected <2>)");
    failsElsewhere(Map.of("a", 1), hasValueAt("b", anything()), "had no key \"b\" among [\"a\"]");
  }

  @Test
  void primitiveOptionals() {
    passes(OptionalInt.of(1), allOf(present(), present(1), presentNumber(above(0))));
    passes(OptionalLong.of(1), present(1L));
    passes(OptionalDouble.of(0.5), presentNumber(closeTo(0.5, 0.1)));
    mismatches(OptionalLong.empty(), present());
    mismatches(OptionalDouble.of(Double.NaN), absent());
    failsElsewhere(OptionalInt.of(1), present(2), "its value was <1>");
  }
}
