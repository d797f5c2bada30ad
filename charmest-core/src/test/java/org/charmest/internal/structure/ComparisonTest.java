package org.charmest.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.charmest.internal.structure.Shape.Arity;
import org.junit.jupiter.api.Test;

class ComparisonTest {

  /** A node of a graph, compared by its label and the nodes that it leads to. */
  private static final class Node {
    int label;
    final List<Node> next = new ArrayList<>();
  }

  private static Model graphs(boolean ordered) {
    return place -> {
      Node expected = (Node) place.expected();
      Node actual = (Node) place.actual();
      if (expected.label != actual.label) {
        return Shape.DIFFERENT;
      }
      return ordered
          ? new Shape.Sequence(expected.next, actual.next)
          : new Shape.Bag(expected.next, actual.next);
    };
  }

  @Property(seed = "1", tries = 600)
  void agreesWithAFixedPointOnRandomGraphs(@ForAll long seed, @ForAll boolean ordered) {
    Random random = new Random(seed);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      nodes.add(new Node());
      nodes.get(i).label = random.nextInt(8) / 7;
    }
    for (Node node : nodes) {
      random.ints(3, 0, nodes.size()).forEach(i -> node.next.add(nodes.get(i)));
    }
    Set<List<Node>> same = new HashSet<>();
    nodes.forEach(e -> nodes.forEach(a -> same.add(List.of(e, a))));
    same.removeIf(pair -> pair.get(0).label != pair.get(1).label);
    boolean shrank = true;
    while (shrank) {
      shrank = same.removeIf(p -> !pairOff(p.get(0).next, p.get(1).next, ordered, same));
    }

    for (Node actual : nodes.subList(0, 3)) {
      assertVerdict(
          same.contains(List.of(nodes.get(0), actual)), graphs(ordered), nodes.get(0), actual);
    }
  }

  @Property(seed = "2", tries = 500)
  void pairsOverlappingItemsWheneverAPermutationDoes(
      @ForAll @Size(5) List<@IntRange(max = 6) Integer> expected,
      @ForAll @Size(5) List<@IntRange(max = 6) Integer> actual) {
    Set<List<Integer>> close = new HashSet<>();
    expected.forEach(e -> List.of(e - 1, e, e + 1).forEach(a -> close.add(List.of(e, a))));
    Model model =
        place ->
            place.depth() == 0
                ? new Shape.Bag(expected, actual)
                : Shape.of(close.contains(List.of(place.expected(), place.actual())));

    assertVerdict(pairOff(expected, actual, false, close), model, expected, actual);
  }

  @Property(seed = "3", tries = 1000)
  void matchesTemplatesAsARegularExpressionDoes(
      @ForAll @Size(max = 5) List<@IntRange(max = 4) Integer> codes,
      @ForAll @Size(max = 6) List<@IntRange(max = 1) Integer> actual) {
    List<String> regexes = List.of("0", "1", "0?", "1?", ".*");
    List<Arity> arities = codes.stream().map(code -> Arity.values()[code / 2]).toList();
    List<Integer> expected = codes.stream().map(code -> code % 2).toList();
    Model model =
        place ->
            place.depth() == 0
                ? new Shape.Template(expected, arities, actual)
                : Shape.of(place.expected().equals(place.actual()));

    assertVerdict(
        Pattern.matches(
            codes.stream().map(regexes::get).collect(Collectors.joining()),
            actual.stream().map(String::valueOf).collect(Collectors.joining())),
        model,
        expected,
        actual);
  }

  @Test
  void goesDeeperThroughBagsThanAStackCould() {
    Node expected = chain(20_000, 1, 0);

    assertTrue(Comparison.same(graphs(false), root(expected, chain(20_000, 1, 0))));
    assertFalse(Comparison.same(graphs(false), root(expected, chain(20_000, 1, 7))));
  }

  @Test
  void comparesAndReportsSharedPartsOnce() {
    Node expected = chain(200, 2, 0);

    assertTrue(Comparison.same(graphs(true), root(expected, chain(200, 2, 0))));
    assertEquals(2, Comparison.explain(graphs(true), root(expected, chain(200, 2, 7)), 10).total());
  }

  @Test
  void settlesForTheFirstDifferenceWhenLiningUpRunsOutOfWork() {
    List<Integer> expected = Container.view(200, i -> i);
    List<Integer> actual = Container.view(201, i -> i < 3 ? i : -i);
    Place root = root(expected, actual);

    Findings inOrder =
        DifferenceFinder.find(flat(new Shape.Sequence(expected, actual)), root, 10, 100);
    Findings anyOrder = DifferenceFinder.find(flat(new Shape.Bag(expected, actual)), root, 10, 100);

    assertEquals(
        List.of(new Step.Item(3, true)),
        inOrder.first().stream().map(m -> m.place().step()).toList());
    assertFalse(inOrder.complete());
    assertEquals(new Findings(List.of(new Mismatch.Changed(root, null)), 1, 0, false), anyOrder);
  }

  @Test
  void countsOnlyAWhileOnceTheListIsFull() {
    Place root = root(0, 1);
    Place part = root.child(new Step.Field("part"), 0, 1);

    Findings findings =
        Comparison.explain(flat(new Shape.Parts(Container.view(5_000_010, i -> part))), root, 2);

    assertEquals(2, findings.first().size());
    assertEquals(5_000_001, findings.omitted());
    assertFalse(findings.complete());
  }

  private static Model flat(Shape root) {
    return place -> place.depth() == 0 ? root : Shape.of(place.expected().equals(place.actual()));
  }

  private static Node chain(int length, int links, int lastLabel) {
    Node node = new Node();
    node.label = lastLabel;
    for (int i = 0; i < length; i++) {
      Node before = new Node();
      for (int link = 0; link < links; link++) {
        before.next.add(node);
      }
      node = before;
    }
    return node;
  }

  private static Place root(Object expected, Object actual) {
    return Place.root(expected, actual, List.of());
  }

  private static void assertVerdict(boolean same, Model model, Object expected, Object actual) {
    assertEquals(same, Comparison.same(model, root(expected, actual)));
    assertEquals(same, Comparison.explain(model, root(expected, actual), 10).first().isEmpty());
  }

  private static <T> boolean pairOff(
      List<T> expected, List<T> actual, boolean ordered, Set<List<T>> same) {
    for (int i = 0; i < actual.size() && (i == 0 || !ordered); i++) {
      List<T> rest = new ArrayList<>(actual);
      if (same.contains(List.of(expected.get(0), rest.remove(i)))
          && pairOff(expected.subList(1, expected.size()), rest, ordered, same)) {
        return true;
      }
    }
    return expected.isEmpty();
  }
}
