package org.charmest.data;

import static org.charmest.MoreMatchers.because;
import static org.charmest.MoreMatchers.between;
import static org.charmest.MoreMatchers.feature;
import static org.charmest.MoreMatchers.matcher;
import static org.charmest.data.Checks.fails;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's matcher judges a number by its value, whatever class the matcher was written with. */
class NumbersForMatchersTest {
  static Stream<Arguments> verdicts() {
    return Stream.of(
        arguments("59.5", greaterThan(0), true),
        arguments("-0.5", lessThan(0), true),
        arguments("0.5", lessThanOrEqualTo(0L), false),
        arguments("0.5", comparesEqualTo(0), false),
        arguments("5000000000", greaterThan(0), true),
        arguments("1e400", greaterThan(1e308), true),
        arguments("1e-400", greaterThan(0.0), true),
        arguments("2", greaterThan(1.5f), true),
        arguments("2.5", lessThan(BigInteger.TEN), true),
        arguments("2.5", lessThan(BigDecimal.TEN), true),
        arguments("2.5", allOf(greaterThan(2), between(2, 3)), true),
        arguments("0.333333333333333333333", closeTo(0.33, 0.01), true),
        arguments("1.000000000000000000001", closeTo(1, 0.01), true),
        arguments("1.000000000000000000001", equalTo(1.0), false),
        arguments("0.999999999999999999999", lessThan(1.0), true),
        arguments("9007199254740993", equalTo(9007199254740992.0), false),
        arguments("10.0", oneOf(10L, 20L), true),
        arguments("10.5", equalTo(10), false),
        arguments("0", describedAs("nothing", equalTo(0L)), true),
        arguments("-0.5", describedAs("in debt", lessThan(0)), true),
        arguments("7", describedAs("day %0", equalTo(7L), 7), true),
        arguments("42", matcher("positive", (Long n) -> n > 0), true),
        arguments("42", matcher("negative", (Double n) -> n < 0), false),
        arguments("42", matcher("whole", (BigDecimal n) -> n.scale() == 0), true),
        arguments("42", feature("shoe size", n -> n, equalTo(42L)), true),
        arguments("42", feature("less than", n -> n, equalTo(43L)), false),
        arguments("7", because(() -> "a week", equalTo(7L)), true));
  }

  @ParameterizedTest
  @MethodSource("verdicts")
  void aMatcherAndItsNegationDisagree(String number, Matcher<Object> matcher, boolean holds) {
    Table table = Table.parse("x\n" + number);
    for (boolean negated : List.of(false, true)) {
      Matcher<Object> judge = negated ? not(matcher) : matcher;
      assertEquals(
          List.of(holds != negated),
          Stream.of(
                  hasCell(1, "x", judge).matches(table),
                  hasColumn("x", everyItem(judge)).matches(table),
                  hasJsonValue("/0", judge).matches("[" + number + "]"),
                  equalToXml("<a>${x}</a>").where("x", judge).matches("<a>" + number + "</a>"))
              .distinct()
              .toList());
    }
  }

  @Test
  void infinityIsOrderedAndNanIsNot() {
    Table table = Table.parse("x\n-inf\nNaN\n0.5");
    passes(table, hasCell(1, "x", lessThan(0)));
    assertEquals(false, hasCell(2, "x", greaterThan(0)).matches(table));
    fails(table, hasCell(3, "x", greaterThan(1)), "row 3, column x <0.5> was less than <1>");
  }

  @Test
  void aSizeIsNoNumberToCompareWith() {
    passes("[2, 0.5]", hasJsonValue("", allOf(iterableWithSize(2), hasItem(closeTo(3, 1.5)))));
    passes(
        "[2.0]",
        hasJsonValue(
            "", allOf(iterableWithSize(greaterThan(0)), hasItem(instanceOf(Double.class)))));
  }

  @Test
  void theNumbersInsideAnExpectedValueCount() {
    passes("{\"a\": [1, 2.50]}", hasJsonValue("", Map.of("a", List.of(1.0, 2.5))));
    fails("[1, 3]", hasJsonValue("", List.of(1L, 2L)), "at the root: was <[1, 3]>");
  }
}
