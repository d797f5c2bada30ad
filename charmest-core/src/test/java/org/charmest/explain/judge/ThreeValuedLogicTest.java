package org.charmest.explain.judge;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.untyped;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

/** Random trees of every combinator, against an oracle that tries all cases. */
class ThreeValuedLogicTest {

  private enum Truth {
    YES,
    NO,
    UNDECIDED,
    SKIPPED
  }

  private record Tree(Matcher<Object> matcher, Function<Object, Truth> oracle) {
    static Tree of(Matcher<?> matcher, Function<Object, Truth> oracle) {
      return new Tree(untyped(matcher), oracle);
    }
  }

  /** A question about a list, given which matcher accepts which item. */
  private interface Rule {
    boolean holds(int items, int matchers, BiPredicate<Integer, Integer> accepts);
  }

  private final Random random = new Random(12);
  private boolean withSkips;

  @Test
  void everyCombinatorFollowsKleenesLogic() {
    assertEquals(EnumSet.of(Truth.YES, Truth.NO, Truth.UNDECIDED), check(20_000));
  }

  @Test
  void aSkippedPartIsLeftOut() {
    withSkips = true;
    assertEquals(EnumSet.allOf(Truth.class), check(5_000));
  }

  private Set<Truth> check(int rounds) {
    Set<Truth> seen = EnumSet.noneOf(Truth.class);
    for (int round = 0; round < rounds; round++) {
      int nesting = random.nextInt(3);
      Tree tree = tree(3, nesting);
      Object value = value(nesting);
      Truth expected = tree.oracle.apply(value);
      Supplier<String> what = () -> value + " ~ " + tree.matcher;
      Verdict verdict = Verdict.of(value, tree.matcher);
      assertEquals(
          expected,
          verdict.undecided()
              ? Truth.UNDECIDED
              : verdict.skipped() ? Truth.SKIPPED : verdict.matched() ? Truth.YES : Truth.NO,
          what);
      // As another library calls it.
      assertEquals(verdict.matched(), tree.matcher.matches(value), what);
      assertEquals(
          expected == Truth.NO || expected == Truth.SKIPPED,
          not(tree.matcher).matches(value),
          what);
      assertEquals(
          expected == Truth.UNDECIDED,
          verdict.undecided() && verdict.message().contains("no idea"),
          verdict::message);
      assertFalse(verdict.message().contains("looked at again"), verdict::message);
      seen.add(expected);
    }
    return seen;
  }

  private Object value(int nesting) {
    return nesting == 0
        ? random.nextInt(4)
        : Stream.generate(() -> value(nesting - 1)).limit(random.nextInt(4)).toList();
  }

  private Tree tree(int depth, int nesting) {
    int choice = depth == 0 ? 0 : random.nextInt(nesting == 0 ? 6 : 14);
    if (choice == 0) {
      return leaf();
    }
    List<Tree> parts =
        Stream.generate(() -> tree(depth - 1, choice < 6 ? nesting : nesting - 1))
            .limit(1 + random.nextInt(3))
            .toList();
    Tree one = parts.get(0);
    List<Matcher<? super Object>> all = new ArrayList<>();
    parts.forEach(part -> all.add(part.matcher));
    return switch (choice) {
      case 1 -> Tree.of(not(one.matcher), value -> negate(one.oracle.apply(value)));
      case 2 ->
          Tree.of(
              parts.size() == 2 ? allOf(one.matcher, parts.get(1).matcher) : allOf(all),
              value -> fold(parts.stream().map(part -> part.oracle.apply(value)), Truth.NO));
      case 3 ->
          Tree.of(
              parts.size() == 2 ? either(one.matcher).or(parts.get(1).matcher) : anyOf(all),
              value -> fold(parts.stream().map(part -> part.oracle.apply(value)), Truth.YES));
      case 4 ->
          Tree.of(is(describedAs("something", because(() -> "why", one.matcher))), one.oracle);
      case 5 -> Tree.of(feature("itself", value -> value, one.matcher), one.oracle);
      case 6 ->
          Tree.of(
              hasItem(one.matcher),
              value -> fold(((List<?>) value).stream().map(one.oracle), Truth.YES));
      case 7 ->
          Tree.of(
              everyItem(one.matcher),
              value -> fold(((List<?>) value).stream().map(one.oracle), Truth.NO));
      case 8 ->
          Tree.of(
              feature("map", ThreeValuedLogicTest::byIndex, hasValue(one.matcher)),
              value -> fold(((List<?>) value).stream().map(one.oracle), Truth.YES));
      default -> withSkips ? leaf() : ofLists(parts, all);
    };
  }

  @SuppressWarnings("unchecked")
  private Tree ofLists(List<Tree> parts, List<Matcher<? super Object>> all) {
    Matcher<Object>[] array = all.toArray(new Matcher[0]);
    int count = random.nextInt(3);
    return switch (random.nextInt(8)) {
      case 0 ->
          monotone(
              contains(all),
              parts,
              (items, size, accepts) -> items == size && runAt(0, size, accepts));
      case 1 ->
          monotone(
              containsInAnyOrder(all),
              parts,
              (items, size, accepts) -> items == size && assign(0, 0, items, size, false, accepts));
      case 2 ->
          monotone(
              containsInRelativeOrder(all),
              parts,
              (items, size, accepts) -> assign(0, 0, items, size, true, accepts));
      case 3 ->
          monotone(
              hasSublist(array),
              parts,
              (items, size, accepts) ->
                  IntStream.rangeClosed(0, items - size).anyMatch(at -> runAt(at, size, accepts)));
      case 4 ->
          monotone(
              endsWithItems(array),
              parts,
              (items, size, accepts) -> items >= size && runAt(items - size, size, accepts));
      case 5 ->
          monotone(
              hasItems(array),
              parts,
              (items, size, accepts) ->
                  IntStream.range(0, size)
                      .allMatch(m -> IntStream.range(0, items).anyMatch(i -> accepts.test(i, m))));
      case 6 ->
          monotone(
              containsNoneOf(array),
              parts,
              (items, size, accepts) ->
                  IntStream.range(0, size)
                      .noneMatch(m -> IntStream.range(0, items).anyMatch(i -> accepts.test(i, m))));
      default ->
          Tree.of(
              hasItemCount(count, array[0]),
              value -> {
                List<Truth> answers = ((List<?>) value).stream().map(parts.get(0).oracle).toList();
                int least = Collections.frequency(answers, Truth.YES);
                int most = least + Collections.frequency(answers, Truth.UNDECIDED);
                return count < least || count > most
                    ? Truth.NO
                    : least == most ? Truth.YES : Truth.UNDECIDED;
              });
    };
  }

  /**
   * There is a verdict only if it is the same with every undecided pair accepted, and with none.
   */
  private static Tree monotone(Matcher<?> matcher, List<Tree> parts, Rule rule) {
    return Tree.of(
        matcher,
        value -> {
          List<?> items = (List<?>) value;
          boolean withNone =
              rule.holds(
                  items.size(),
                  parts.size(),
                  (i, m) -> parts.get(m).oracle.apply(items.get(i)) == Truth.YES);
          boolean withAll =
              rule.holds(
                  items.size(),
                  parts.size(),
                  (i, m) -> parts.get(m).oracle.apply(items.get(i)) != Truth.NO);
          return withNone != withAll ? Truth.UNDECIDED : withNone ? Truth.YES : Truth.NO;
        });
  }

  private static boolean runAt(int start, int size, BiPredicate<Integer, Integer> accepts) {
    return IntStream.range(0, size).allMatch(m -> accepts.test(start + m, m));
  }

  private static boolean assign(
      int matcher,
      int taken,
      int items,
      int size,
      boolean inOrder,
      BiPredicate<Integer, Integer> accepts) {
    return matcher == size
        || IntStream.range(0, items)
            .anyMatch(
                i ->
                    (inOrder ? taken >> i == 0 : (taken >> i & 1) == 0)
                        && accepts.test(i, matcher)
                        && assign(matcher + 1, taken | 1 << i, items, size, inOrder, accepts));
  }

  private static Map<Integer, Object> byIndex(Object list) {
    Map<Integer, Object> map = new HashMap<>();
    ((List<?>) list).forEach(item -> map.put(map.size(), item));
    return map;
  }

  private Tree leaf() {
    if (withSkips && random.nextInt(3) == 0) {
      return Tree.of(skip(anything(), "later"), value -> Truth.SKIPPED);
    }
    Truth[] table =
        Stream.generate(() -> Truth.values()[random.nextInt(5) % 3]).limit(4).toArray(Truth[]::new);
    Function<Object, Truth> oracle = value -> table[value.hashCode() & 3];
    return Tree.of(
        matcher(
            Arrays.toString(table),
            value ->
                oracle.apply(value) == Truth.UNDECIDED
                    ? Verdict.cannotJudge("no idea")
                    : oracle.apply(value) == Truth.YES),
        oracle);
  }

  private static Truth negate(Truth answer) {
    return answer == Truth.YES ? Truth.NO : answer == Truth.NO ? Truth.YES : answer;
  }

  private static Truth fold(Stream<Truth> parts, Truth decisive) {
    List<Truth> answers = parts.toList();
    if (answers.contains(decisive)) {
      return decisive;
    } else if (answers.contains(Truth.UNDECIDED)) {
      return Truth.UNDECIDED;
    }
    return !answers.isEmpty() && !answers.contains(negate(decisive))
        ? Truth.SKIPPED
        : negate(decisive);
  }
}
