package org.hamcrest.number;

import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.comparesEqualTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.notANumber;
import static org.hamcrest.testing.Failures.assertFacts;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.hamcrest.comparator.ComparatorMatcherBuilder;
import org.junit.jupiter.api.Test;

class NumberMatchersTest {
  @Test
  void aFailureCarriesItsLreForTheReportersButNotInItsMessage() {
    for (Verdict verdict :
        List.of(Verdict.of(1.01, closeTo(1, 0.001)), Verdict.of(101.0, is(100.0)))) {
      Fact.Measure lre = (Fact.Measure) verdict.facts().get(verdict.facts().size() - 1);
      assertEquals(2, lre.value(), 1e-9);
      assertFalse(verdict.message().contains("LRE"));
    }
    assertEquals(List.of(), Verdict.of(404, is(200)).facts());
  }

  @Test
  void ordering() {
    trial(greaterThan(5), "a value greater than <5>")
        .accepts(6)
        .rejects(5, "<5> was equal to <5>")
        .rejects(4, "<4> was less than <5>")
        .rejectsNullAndWrongType();
    trial(greaterThanOrEqualTo(5), "a value equal to or greater than <5>")
        .accepts(6)
        .accepts(5)
        .rejects(4, "<4> was less than <5>")
        .rejectsNullAndWrongType();
    trial(lessThan(5), "a value less than <5>")
        .accepts(4)
        .rejects(5, "<5> was equal to <5>")
        .rejects(6, "<6> was greater than <5>")
        .rejectsNullAndWrongType();
    trial(lessThanOrEqualTo(5), "a value less than or equal to <5>")
        .accepts(4)
        .accepts(5)
        .rejects(6, "<6> was greater than <5>")
        .rejectsNullAndWrongType();
    trial(comparesEqualTo(new BigDecimal("1.0")), "a value equal to <1.0>")
        .accepts(BigDecimal.ONE)
        .rejects(BigDecimal.TEN, "<10> was greater than <1.0>")
        .rejects(BigDecimal.ZERO, "<0> was less than <1.0>")
        .rejectsNullAndWrongType();
    trial(lessThan("m"), "a value less than \"m\"")
        .accepts("a")
        .rejects("z", "\"z\" was greater than \"m\"");
    trial(greaterThan(1.0), "a value greater than <1.0>").accepts(Double.NaN);
  }

  @Test
  void aValueOfAnotherTypeNamesBothTypes() {
    assertMessage(
        5,
        greaterThan(1L),
"""
Expected: a value greater than <1L>
     but: was a java.lang.Integer (<5>), which cannot be compared with a java.lang.Long
""");
    assertMessage(
        List.of(),
        greaterThan(1L),
"""
Expected: a value greater than <1L>
     but: was a java.util.ImmutableCollections$ListN (<[]>), which cannot be compared with a java.lang.Long
""");
  }

  @Test
  void orderingByAComparator() {
    var byLength = ComparatorMatcherBuilder.comparedBy(ByLength.LENGTH);
    trial(byLength.greaterThan("zz"), "a value greater than \"zz\" when compared by <LENGTH>")
        .accepts("aaa")
        .rejects("bb", "\"bb\" was equal to \"zz\" when compared by <LENGTH>")
        .rejectsNullAndWrongType();
    trial(
            byLength.greaterThanOrEqualTo("zz"),
            "a value equal to or greater than \"zz\" when compared by <LENGTH>")
        .accepts("aa")
        .rejects("b", "\"b\" was less than \"zz\" when compared by <LENGTH>");
    trial(byLength.lessThan("aa"), "a value less than \"aa\" when compared by <LENGTH>")
        .accepts("z")
        .rejects("bb", "\"bb\" was equal to \"aa\" when compared by <LENGTH>");
    trial(
            byLength.lessThanOrEqualTo("aa"),
            "a value less than or equal to \"aa\" when compared by <LENGTH>")
        .accepts("zz")
        .rejects("bbb", "\"bbb\" was greater than \"aa\" when compared by <LENGTH>");
    trial(byLength.comparesEqualTo("aa"), "a value equal to \"aa\" when compared by <LENGTH>")
        .accepts("zz")
        .rejects("b", "\"b\" was less than \"aa\" when compared by <LENGTH>");
    var natural = ComparatorMatcherBuilder.<Integer>usingNaturalOrdering();
    trial(natural.greaterThan(1), "a value greater than <1>")
        .accepts(2)
        .rejects(1, "<1> was equal to <1>");
  }

  @Test
  void closeDoubles() {
    trial(closeTo(1.0, 0.5), "a numeric value within <0.5> of <1.0>")
        .accepts(1.5)
        .accepts(0.5)
        .rejects(1.75, "<1.75> differed by <0.25> more than delta <0.5>")
        .rejects(0.25, "<0.25> differed by <0.25> more than delta <0.5>")
        .rejects(Double.NaN, "<NaN> differed by <NaN> more than delta <0.5>")
        .rejects(1.0f, "was a java.lang.Float (<1.0F>)")
        .rejectsNullAndWrongType();
    trial(notANumber(), "a double value of NaN")
        .accepts(Double.NaN)
        .rejects(1.0, "was <1.0>")
        .rejectsNullAndWrongType();
    assertFacts(
        0.25,
        closeTo(1.0, 0.5),
"""
distance: 0.75
""");
  }

  @Test
  void closeDecimals() {
    trial(closeTo(BigDecimal.TEN, BigDecimal.ONE), "a numeric value within <1> of <10>")
        .accepts(new BigDecimal("11.0"))
        .accepts(new BigDecimal("9"))
        .rejects(new BigDecimal("11.50"), "<11.50> differed by <0.5> more than delta <1>")
        .rejects(new BigDecimal("8"), "<8> differed by <1> more than delta <1>")
        .rejectsNullAndWrongType();
    assertFacts(
        new BigDecimal("7.5"),
        closeTo(BigDecimal.TEN, BigDecimal.ONE),
"""
distance: 2.5
""");
  }

  @Test
  void decimalsAreNotRounded() {
    Matcher<BigDecimal> withinOne = closeTo(BigDecimal.ZERO, BigDecimal.ONE);
    assertMessage(
        BigDecimal.ONE.add(new BigDecimal("1e-40")),
        withinOne,
"""
Expected: a numeric value within <1> of <0>
     but: <1.0000000000000000000000000000000000000001> differed by <1E-40> more than delta <1>

  distance: 1.0000000000000000000000000000000000000001
""");
    assertTrue(withinOne.matches(BigDecimal.ONE.subtract(new BigDecimal("1e-40"))));
    assertFalse(closeTo(new BigDecimal("-1e-999999999"), BigDecimal.ONE).matches(BigDecimal.ONE));
    assertTrue(closeTo(new BigDecimal("1e-999999999"), BigDecimal.ONE).matches(BigDecimal.ONE));
  }

  @Test
  void closeDecimalsAgreeWithExactArithmetic() {
    Random random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      BigDecimal value = decimal(random);
      BigDecimal error = decimal(random).abs();
      BigDecimal edge = random.nextBoolean() ? value.add(error) : value.subtract(error);
      for (BigDecimal item : List.of(edge, edge.add(decimal(random)), error, decimal(random))) {
        assertEquals(
            item.subtract(value).abs().compareTo(error) <= 0,
            closeTo(value, error).matches(item),
            () -> item + " against " + value + " ± " + error);
      }
    }
  }

  private static BigDecimal decimal(Random random) {
    BigInteger digits = new BigInteger(1 + random.nextInt(150), random);
    return new BigDecimal(
        random.nextBoolean() ? digits : digits.negate(), random.nextInt(120) - 60);
  }

  private enum ByLength implements Comparator<String> {
    LENGTH;

    @Override
    public int compare(String first, String second) {
      return first.length() - second.length();
    }
  }
}
