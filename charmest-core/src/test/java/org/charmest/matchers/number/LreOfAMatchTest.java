package org.charmest.matchers.number;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.explain.judge.AssertionState;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;

class LreOfAMatchTest {
  @Test
  void eachNumericMatcherReportsIt() {
    assertEquals(lre(1), facts(11, approx(10).relativeEpsilon(0.2)));
    assertEquals(lre(2), facts(101, approxDigits(100, 2)));
    assertEquals(lre(0), facts(20, minLre(10, 0)));
    assertEquals(lre(16), facts(7, numericallyEqualTo(7L)));
    assertEquals(lre(16), facts(1.0, withinUlps(1.0, 0)));
    assertEquals(lre(16), facts(Double.NaN, approx(Double.NaN)));
  }

  @Test
  void theLowestOfAnAssertionStands() {
    assertEquals(
        lre(1),
        facts(new double[][] {{1, 101}, {11, 2}}, minLre(new double[][] {{1, 100}, {10, 2}}, 1)));
    assertEquals(lre(1), facts(List.of(101, 110, 100), everyItem(minLre(100, 1))));
  }

  @Test
  void thereIsNoneWhereNoNumberMatched() {
    assertEquals(List.of(), facts(2, not(approx(1))));
    assertEquals(List.of(), facts(2, not(numericallyEqualTo(1))));
    assertEquals(List.of(), facts(new double[0], approx(new double[0])));
  }

  @Test
  void itStandsBesideSkips() {
    assertEquals(
        List.of(new Fact.Skip("later"), new Fact.Measure("LRE", 16)),
        facts(1, allOf(approx(1), skip(is(2), "later"))));
  }

  @Test
  void anInnerAssertionKeepsItsOwn() {
    assertEquals(List.of(), facts(() -> MatcherAssert.assertThat(1, approx(1)), notThrowing()));
  }

  @Test
  void onlyAVerdictPaysForIt() {
    assertTrue(Verdict.of(1, matcher("measuring", item -> AssertionState.wantsLre())).matched());
    assertFalse(AssertionState.wantsLre());
    assertFalse(AssertionState.<Boolean>within(state -> AssertionState.wantsLre()));
  }

  private static List<Fact> lre(double value) {
    return List.of(new Fact.Measure("LRE", value));
  }

  private static <T> List<Fact> facts(T value, Matcher<? super T> matcher) {
    Verdict verdict = Verdict.of(value, matcher);
    assertTrue(verdict.matched(), verdict::message);
    return verdict.facts();
  }
}
