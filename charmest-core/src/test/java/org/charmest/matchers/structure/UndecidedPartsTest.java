package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.structure.DeepChecks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.charmest.explain.Verdict;
import org.charmest.explain.judge.Answer;
import org.charmest.matchers.structure.DeepEqualToTest.Box;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

/** Matchers inside {@code like} and {@code where} that cannot judge their value, or are skipped. */
class UndecidedPartsTest {
  private static Matcher<Object> answering(Function<Object, Answer> answer) {
    return new BaseMatcher<>() {
      @Override
      public boolean matches(Object item) {
        return answer.apply(item).give();
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("a test");
      }
    };
  }

  private static final Matcher<Object> SKIPPED = answering(item -> Answer.skipped("not here"));

  @Test
  void aWrongTypeForAMatcherIsUndecided() {
    undecided(
        Map.of("n", 1), like(Map.of("n", startsWith("1"))), "at [\"n\"]", "java.lang.Integer");
    undecided(Map.of("n", 1), like(Map.of("n", not(startsWith("1")))), "java.lang.Integer");
    undecided(new Box(1), deepEqualTo(new Box(1)).where("content", not(startsWith("1"))));
    undecided(new Box(1L), deepEqualTo(new Box(1L)).where("content", is(1)));
    undecided(new Box("a"), deepEqualTo(new Box("a")).where("content", hasProperty("lenght")));
    undecided(1, like(startsWith("1")));
  }

  @Test
  void aWrongTypeForThePatternIsUndecided() {
    undecided("{}", like(Map.of("password", wild())), "(String)");
    undecided(Map.of("n", 42L), like(Map.of("n", 42)), "42 (Long)");
    undecided(Set.of(-1L, 7L), like(Set.of(-1, 7)));
    mismatches(Map.of("n", 43L), like(Map.of("n", 42)));
    mismatches(null, like(List.of()));
  }

  @Test
  void aRealMismatchElsewhereSettlesIt() {
    mismatches(List.of(1, 2), like(List.of(startsWith("1"), 3)));
    mismatches(List.of(1), like(List.of(startsWith("1"), 3)));
    matches(List.of(1, "a"), like(List.of(anyItems(), startsWith("a"), anyItems())));
  }

  @Test
  void aSkippedMatcherIsLeftOut() {
    assertTrue(Verdict.of(1, like(SKIPPED)).skipped());
    assertFalse(Verdict.of(List.of(1, 2), like(List.of(SKIPPED, 2))).skipped());
    matches(List.of(1, 2), like(List.of(SKIPPED, 2)));
    mismatches(List.of(1, 2), like(List.of(SKIPPED, 3)));
    mismatches(List.of(1, 2), deepEqualTo(List.of(0, 3)).where("[0]", SKIPPED));
  }

  /** The oracle tries every pairing of a set's items, and folds the answers. */
  @Test
  void agreesWithThreeValuedLogicOnRandomSets() {
    Random random = new Random(3);
    List<Answer> answers =
        List.of(Answer.MATCH, Answer.MISMATCH, Answer.undecided(() -> "unknown"));
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 400; round++) {
      List<List<Answer>> table = new ArrayList<>();
      Set<Object> pattern = new LinkedHashSet<>();
      for (int i = 0; i < 3; i++) {
        List<Answer> row = random.ints(3, 0, 3).mapToObj(answers::get).toList();
        table.add(row);
        pattern.add(answering(item -> row.get((Integer) item)));
      }
      String wanted = bestPairing(table, List.of(0, 1, 2)).toString();
      assertEquals(wanted, Answer.of(like(pattern), Set.of(0, 1, 2)).toString(), table::toString);
      seen.add(wanted);
    }
    assertEquals(3, seen.size());
  }

  private static Answer bestPairing(List<List<Answer>> rows, List<Integer> free) {
    Answer best = Answer.of(free.isEmpty());
    for (Integer item : free) {
      List<Integer> rest = new ArrayList<>(free);
      rest.remove(item);
      best = best.or(rows.get(0).get(item).and(bestPairing(rows.subList(1, rows.size()), rest)));
    }
    return best;
  }
}
