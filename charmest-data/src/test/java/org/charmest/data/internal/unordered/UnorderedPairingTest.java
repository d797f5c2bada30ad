package org.charmest.data.internal.unordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.pairing.Pairing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnorderedPairingTest {

  private static final Placeholder ANY = new Placeholder("any");
  private static final Placeholder EVEN = new Placeholder("even");
  private static final Placeholder ODD = new Placeholder("odd");

  /** Rows of numbers, of which the expected ones may hold placeholders. */
  private static final class Points implements UnorderedItems {
    final List<List<Object>> expected;
    final List<List<Object>> actual;
    final Tolerance tolerance;
    long comparisons;

    Points(List<List<Object>> expected, List<List<Object>> actual, Tolerance tolerance) {
      this.expected = expected;
      this.actual = actual;
      this.tolerance = tolerance;
    }

    @Override
    public int expectedCount() {
      return expected.size();
    }

    @Override
    public int actualCount() {
      return actual.size();
    }

    @Override
    public boolean same(int e, int a) {
      comparisons++;
      return IntStream.range(0, expected.get(e).size())
          .allMatch(i -> fits(expected.get(e).get(i), (BigDecimal) actual.get(a).get(i)));
    }

    @Override
    public boolean areTwins(int e, int other) {
      return expected.get(e).equals(expected.get(other));
    }

    private boolean fits(Object wanted, BigDecimal number) {
      return wanted instanceof Placeholder
          ? wanted.equals(ANY) || wanted.equals(number.intValue() % 2 == 0 ? EVEN : ODD)
          : tolerance.allows(wanted, number);
    }

    @Override
    public long hash(int item) {
      long hash = 0;
      for (Object value : pointOf(item)) {
        hash = CellValues.hash(hash, value);
      }
      return hash;
    }

    @Override
    public void addKeys(int item, SearchKeys keys) {
      for (int i = 0; i < pointOf(item).size(); i++) {
        keys.addValue(i, pointOf(item).get(i), tolerance, item < expected.size());
      }
    }

    private List<Object> pointOf(int item) {
      return item < expected.size() ? expected.get(item) : actual.get(item - expected.size());
    }
  }

  @Property(seed = "7", tries = 400)
  void pairsAsManyAsComparingEveryPairDoes(@ForAll Random random) {
    int width = 1 + random.nextInt(3);
    int range = 2 + random.nextInt(30);
    int slack = random.nextInt(3);
    Tolerance tolerance =
        random.nextInt(4) == 0
            ? Tolerance.NONE.withRelative(0.2)
            : slack == 0 ? Tolerance.NONE : Tolerance.NONE.withAbsolute(slack);
    List<List<Object>> expected = new ArrayList<>();
    List<List<Object>> actual = new ArrayList<>();
    for (int count = 9 + random.nextInt(60); count > 0; count--) {
      int[] point = random.ints(width, -range, range).toArray();
      expected.add(pointOf(width, i -> random.nextInt(12) == 0 ? ANY : number(point[i])));
      int noise = random.nextInt(40) == 0 ? slack + 2 : slack;
      actual.add(pointOf(width, i -> number(point[i] + random.nextInt(-noise, noise + 1))));
    }
    Collections.shuffle(actual, random);
    Points points = new Points(expected, actual, tolerance);

    long most =
        Arrays.stream(Pairing.maximum(expected.size(), actual.size(), points::same))
            .filter(a -> a >= 0)
            .count();
    int[] partners = UnorderedPairing.partners(points);
    assertEquals(most, Arrays.stream(partners).filter(a -> a >= 0).distinct().count());
    assertTrue(
        IntStream.range(0, partners.length)
            .allMatch(e -> partners[e] < 0 || points.same(e, partners[e])));
    assertEquals(most == expected.size(), UnorderedPairing.pairsAll(points));
  }

  @ParameterizedTest
  @ValueSource(strings = {"placeholders", "grid", "bits", "two kinds"})
  void itemsThatDoNotOverlapAreComparedAFewTimesEach(String shape) {
    int count = 4_096;
    IntFunction<List<Object>> point =
        id ->
            switch (shape) {
              case "grid" -> List.of(number(id / 64 * 3), number(id % 64 * 3));
              case "bits" -> pointOf(12, bit -> number((id >> bit & 1) * 5));
              default -> List.of(number(id * 3), number(id * 7));
            };
    List<List<Object>> expected = new ArrayList<>();
    List<List<Object>> actual = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      List<Object> own = point.apply(id);
      actual.add(pointOf(own.size(), i -> ((BigDecimal) own.get(i)).add(BigDecimal.ONE)));
      expected.add(
          switch (shape) {
            case "placeholders" ->
                id % 2 == 0 ? List.of(ANY, own.get(1)) : List.of(own.get(0), ANY);
            case "two kinds" -> List.of(id < count / 2 ? EVEN : ODD, ANY);
            default -> own;
          });
    }
    Collections.shuffle(actual, new Random(7));
    Points points = new Points(expected, actual, Tolerance.NONE.withAbsolute(1));

    assertTrue(UnorderedPairing.pairsAll(points));
    assertTrue(points.comparisons < 12 * count, points.comparisons + " comparisons");
  }

  @Test
  void twinsThatRunOutOfPartnersFailInLinearTime() {
    int count = 2_000;
    Points points =
        new Points(
            Collections.nCopies(count, List.of(EVEN)),
            IntStream.range(0, count).mapToObj(id -> List.<Object>of(number(id))).toList(),
            Tolerance.NONE);
    assertFalse(UnorderedPairing.pairsAll(points));
    assertTrue(points.comparisons < 4 * count, points.comparisons + " comparisons");
  }

  @Test
  void stopsWithNoVerdictAtItsLimit() {
    int count = 300;
    List<List<Object>> expected =
        IntStream.range(0, count)
            .mapToObj(id -> List.<Object>of(new Placeholder("p" + id)))
            .toList();
    Points last =
        new Points(expected, Collections.nCopies(count, List.of(number(1))), Tolerance.NONE);
    UnorderedItems reversed =
        new UnorderedItems() {
          @Override
          public int expectedCount() {
            return count;
          }

          @Override
          public int actualCount() {
            return count;
          }

          @Override
          public boolean same(int e, int a) {
            return e + a == count - 1;
          }

          @Override
          public long hash(int item) {
            return item;
          }

          @Override
          public void addKeys(int item, SearchKeys keys) {
            last.addKeys(item, keys);
          }
        };
    assertTrue(UnorderedPairing.pairsAll(reversed));
    assertThrows(PairingLimitException.class, () -> UnorderedPairing.pairsAll(reversed, 0));
  }

  private static List<Object> pointOf(int width, IntFunction<Object> value) {
    return IntStream.range(0, width).mapToObj(value).toList();
  }

  private static BigDecimal number(int value) {
    return BigDecimal.valueOf(value);
  }
}
