package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.deepEqualTo;
import static org.charmest.matchers.Checks.failsElsewhere;
import static org.charmest.matchers.structure.DeepEqualToTest.order;
import static org.hamcrest.Matchers.equalTo;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.matchers.structure.DeepEqualToTest.Box;
import org.junit.jupiter.api.Test;

/** What a library prints that calls only {@code describeMismatch}. */
class PlainMismatchTextTest {
  @Test
  void givesThePlaceAndBothValues() {
    failsElsewhere(
        order(2, 4.5, 0),
        deepEqualTo(order(1, 4.0, 0)),
        "differed at id: expected 1 but was 2; at lines[0].price: expected 4.0 but was 4.5");
    failsElsewhere(
        order(2, 4.5, 7),
        deepEqualTo(order(1, 4.0, 0)),
        "differed at id: expected 1 but was 2; at lines[0].price: expected 4.0 but was 4.5; at lines[0].created: expected 0 but was 7; and elsewhere");
    failsElsewhere(
        new Box(Set.of(1)),
        deepEqualTo(new Box(Set.of(2))),
        "differed at content: missing 2, unexpected 1");
    failsElsewhere(
        List.of(0, 2, 1), deepEqualTo(List.of(0, 1, 2)), "differed at [1]: expected 1 but was 2");
    failsElsewhere(
        Map.of(), deepEqualTo(Map.of("a", 1)), "differed at [\"a\"]: missing key \"a\"=1");
    failsElsewhere(
        new Box("Bo"),
        deepEqualTo(new Box("Ada")),
        "differed at content: expected \"Ada\" but was \"Bo\"");
    failsElsewhere(
        new Box("a\nb\nc"),
        deepEqualTo(new Box("a\nx\nc")),
        "differed at content: expected line 2 \"x\", actual line 2 \"b\"");
    failsElsewhere(
        new Box(1),
        deepEqualTo(new Box(1)).where("content", equalTo(2)),
        "differed at content: expected <2> but was <1>");
    failsElsewhere(1, deepEqualTo(2), "was <1>");
    failsElsewhere(
        new Box(1L),
        deepEqualTo(new Box(1)),
        "differed at content: expected 1 (Integer) but was 1 (Long)");
  }
}
