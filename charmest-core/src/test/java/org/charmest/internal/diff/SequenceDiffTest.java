package org.charmest.internal.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SequenceDiffTest {

  @Property(seed = "1", tries = 500)
  void findsAsShortAScriptAsJavaDiffUtils(
      @ForAll @Size(max = 40) List<@IntRange(max = 4) Integer> expected,
      @ForAll @Size(max = 40) List<@IntRange(max = 4) Integer> actual) {
    Alignment alignment = checked(array(expected), array(actual), Long.MAX_VALUE);

    assertTrue(alignment.complete());
    assertEquals(
        DiffUtils.diff(expected, actual).getDeltas().stream()
            .mapToInt(delta -> delta.getSource().size() + delta.getTarget().size())
            .sum(),
        alignment.changes().stream().mapToInt(c -> c.expectedLength() + c.actualLength()).sum());
  }

  @Property(seed = "2", tries = 40)
  void staysValidWhateverTheBlocksAndTheBound(@ForAll long seed) {
    Random random = new Random(seed);
    int[] expected = random.ints(3000, 0, 2 + random.nextInt(5000)).toArray();
    List<Integer> actual = new ArrayList<>(Arrays.stream(expected).boxed().toList());
    for (int edit = random.nextInt(6); edit > 0; edit--) {
      int at = random.nextInt(actual.size() + 1);
      actual.subList(at, Math.min(actual.size(), at + random.nextInt(900))).clear();
      actual.addAll(at, random.ints(random.nextInt(900), 0, 9000).boxed().toList());
    }

    checked(expected, array(actual), random.nextInt(1_000_000));
  }

  @Test
  void oneInsertionIsOneChange() {
    assertEquals(
        new Alignment(List.of(new Change(1, 1, 1, 2)), true),
        align(new int[] {1, 2, 3}, new int[] {1, 9, 2, 3}));
  }

  @Test
  void alignsAMillionItemsWithScatteredChanges() {
    int[] expected = IntStream.range(0, 1_000_000).toArray();
    int[] actual =
        Arrays.stream(expected)
            .filter(i -> i % 200 != 7)
            .map(i -> i % 200 == 99 ? -1 : i)
            .toArray();

    Alignment alignment = align(expected, actual);

    assertTrue(alignment.complete());
    assertEquals(10_000, alignment.changes().size());
    assertEquals(10_000, alignment.size());
  }

  @Test
  void alignsDenseChangesWithinTheBound() {
    Alignment alignment = SequenceDiff.align(140_000, 140_000, (x, y) -> x == y && x % 4 != 0);

    assertTrue(alignment.complete());
    assertEquals(35_000, alignment.changes().size());
    assertEquals(35_000, alignment.size());
  }

  @Test
  void stepsOverLongBlocks() {
    int[] expected = IntStream.range(0, 100_000).toArray();
    List<Integer> actual = new ArrayList<>(Arrays.stream(expected).boxed().toList());
    actual.set(99_000, -1);
    actual.subList(60_000, 63_000).clear();
    actual.addAll(60_000, IntStream.range(-2000, 0).boxed().toList());
    actual.subList(30_000, 35_000).clear();
    actual.addAll(100, IntStream.range(-4000, 0).boxed().toList());

    assertEquals(
        new Alignment(
            List.of(
                new Change(100, 100, 100, 4100),
                new Change(30_000, 35_000, 34_000, 34_000),
                new Change(60_000, 63_000, 59_000, 61_000),
                new Change(99_000, 99_001, 97_000, 97_001)),
            true),
        align(expected, array(actual)));
  }

  @Test
  void givesUpOnUnrelatedSequencesInLinearWork() {
    AtomicLong comparisons = new AtomicLong();

    Alignment alignment =
        SequenceDiff.align(
            100_000, 100_000, (x, y) -> comparisons.incrementAndGet() > 0 && x == y && x < 5);

    assertEquals(new Alignment(List.of(new Change(5, 100_000, 5, 100_000)), false), alignment);
    assertTrue(comparisons.get() < 1_000_000, comparisons::toString);
  }

  @Test
  void fallsBackToTheFirstDifferencePastTheBound() {
    int[] expected = {0, 1, 2, 3, 4, 5};
    int[] actual = {0, 9, 2, 3, 9, 5};

    assertEquals(
        new Alignment(List.of(new Change(1, 5, 1, 5)), false), checked(expected, actual, 0));
    assertEquals(2, checked(expected, actual, 100).size());
  }

  @Test
  void isExactUpToTheEditsOfOneRound() {
    assertTrue(SequenceDiff.align(256, 256, (x, y) -> false).complete());
    assertFalse(SequenceDiff.align(256, 257, (x, y) -> false).complete());
  }

  private static Alignment align(int[] expected, int[] actual) {
    return SequenceDiff.align(expected.length, actual.length, (x, y) -> expected[x] == actual[y]);
  }

  /** Aligns, and checks that the changes turn one sequence into the other. */
  private static Alignment checked(int[] expected, int[] actual, long bound) {
    Alignment alignment =
        SequenceDiff.align(
            expected.length, actual.length, (x, y) -> expected[x] == actual[y], bound);
    int x = 0;
    int y = 0;
    for (Change change : alignment.changes()) {
      assertTrue(change.size() > 0);
      assertTrue(change.expectedStart() > x || change == alignment.changes().get(0));
      assertTrue(
          Arrays.equals(expected, x, change.expectedStart(), actual, y, change.actualStart()));
      x = change.expectedEnd();
      y = change.actualEnd();
    }
    assertTrue(Arrays.equals(expected, x, expected.length, actual, y, actual.length));
    return alignment;
  }

  private static int[] array(List<Integer> items) {
    return items.stream().mapToInt(Integer::intValue).toArray();
  }
}
