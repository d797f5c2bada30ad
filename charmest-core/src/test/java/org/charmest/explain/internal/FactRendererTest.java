package org.charmest.explain.internal;

import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Failures.inMode;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Fact.Diff.Line;
import org.charmest.explain.Fact.Diff.Side;
import org.junit.jupiter.api.Test;

class FactRendererTest {
  private static void laidOut(List<Fact> facts, int room, String expected) {
    assertText(expected, FactRenderer.within(facts, room).replaceAll("(?m)^  ", "") + "\n");
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  private static Fact at(String path, Fact... facts) {
    return new Fact.At(path, List.of(facts));
  }

  @Test
  void alignsNeighbouringKeys() {
    laidOut(
        List.of(
            new Fact.Detail("n", "one\ntwo"),
            new Fact.Difference("1", "2"),
            new Fact.Measure("tolerance", 0.77815),
            new Fact.Note("apart"),
            new Fact.Items("left", List.of("a"), 1200),
            new Fact.Detail("k", "v"),
            new Fact.Hint("try"),
            new Fact.Skip("why")),
        4000,
        """
        n        : one
                   two
        expected : 1
        but was  : 2
        tolerance: 0.778
        apart
        left: a, … 1,200 more
        k   : v
        hint: try
        skipped: why
        """);
    laidOut(
        List.of(new Fact.Detail("k".repeat(30), "one\ntwo"), new Fact.Detail("k", "v")),
        4000,
        """
        kkkkkkkkkkkkkkkkkkkkkkkkkkkkkk: one
                                  two
        k                       : v
        """);
    assertEquals("", FactRenderer.within(List.of(), 4000));
  }

  @Test
  void aLoneShortNoteJoinsItsTitle() {
    laidOut(
        List.of(
            at("a", new Fact.Note("short")),
            at("b", new Fact.Note("x".repeat(96))),
            new Fact.Group("title", List.of(new Fact.Note("one"), at("c", new Fact.Hint("two"))))),
        4000,
        """
        at a: short
        at b
          xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
        title
          one
          at c
            hint: two
        """);
  }

  @Test
  void itemsShareLinesWhileTheyAreShort() {
    laidOut(
        List.of(
            new Fact.Items("a", List.of("x".repeat(49), "y".repeat(49)), 0),
            new Fact.Items("b", List.of("x".repeat(49), "y".repeat(50)), 0),
            new Fact.Items("c", Collections.nCopies(5, "z".repeat(20)), 0),
            new Fact.Items("d", Collections.nCopies(50, "zz"), 0),
            new Fact.Items(
                "e",
                Stream.concat(Stream.of("four"), Collections.nCopies(30, "zz").stream()).toList(),
                0)),
        4000,
        """
        a: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy
        b: xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
           yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy
        c: zzzzzzzzzzzzzzzzzzzz, zzzzzzzzzzzzzzzzzzzz, zzzzzzzzzzzzzzzzzzzz,
           zzzzzzzzzzzzzzzzzzzz, zzzzzzzzzzzzzzzzzzzz
        d: zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz,
           zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz,
           zz, zz, zz, zz, zz, zz, zz, zz, zz, zz
        e: four, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz,
           zz, zz, zz, zz, zz, zz, zz, zz, zz, zz, zz
        """);
  }

  @Test
  void aCaretPointsOnlyWhereColumnsAreCertain() {
    String start = "x".repeat(16);
    laidOut(
        List.of(
            new Fact.Difference("…\"" + start + "a\"", "…\"" + start + "b\""),
            new Fact.Difference("\"字" + start + "a\"", "\"字" + start + "b\""),
            new Fact.Difference("\"\t" + start + "a\"", "\"\t" + start + "b\""),
            new Fact.Difference("[" + start + "a]", "[" + start + "b]"),
            new Fact.Difference('"' + start + '"', '"' + start + '"')),
        4000,
        """
        expected: …"xxxxxxxxxxxxxxxxa"
        but was : …"xxxxxxxxxxxxxxxxb"
                                    ^
        expected: "字xxxxxxxxxxxxxxxxa"
        but was : "字xxxxxxxxxxxxxxxxb"
        expected: "\txxxxxxxxxxxxxxxxa"
        but was : "\txxxxxxxxxxxxxxxxb"
        expected: [xxxxxxxxxxxxxxxxa]
        but was : [xxxxxxxxxxxxxxxxb]
        expected: "xxxxxxxxxxxxxxxx"
        but was : "xxxxxxxxxxxxxxxx"
        """);
  }

  @Test
  void linesUpDiffsAndGrids() {
    laidOut(
        List.of(
            new Fact.Diff(
                List.of(
                    new Line(Side.BOTH, 9, ""),
                    new Line(Side.OMITTED, 0, "90 equal lines"),
                    new Line(Side.EXPECTED, 100, "a\u200B\t"),
                    new Line(Side.ACTUAL, 100, "a  "))),
            new Fact.Grid(
                List.of("row", "name", "n"),
                List.of(List.of("1", "a\nb c", ""), List.of("1000", "d", "7")))),
        4000,
        """
        diff (- expected, + actual)
            9 |
            …   90 equal lines
        - 100 | a\\u200B\\t
        + 100 | a··
        row   name    n
        1     a\\nb c
        1000  d       7
        """);
  }

  @Test
  void escapesWhatATerminalWouldObey() {
    assertEquals(
        "  \\u001B[2J\\r\\uD800\\u202E",
        FactRenderer.within(List.of(new Fact.Note("\u001B[2J\r\uD800\u202E")), 4000));
  }

  @Test
  void showsLessOfEachListToFitTheRoom() {
    List<Fact> places =
        numbers(20).stream().map(i -> at("[" + i + "]", new Fact.Note("wrong"))).toList();
    int whole = FactRenderer.within(places, 4000).length();

    assertEquals(20, FactRenderer.within(places, whole).lines().count());
    assertEquals(11, FactRenderer.within(places, whole - 1).lines().count());
    laidOut(
        places,
        60,
        """
        at [0]: wrong
        at [1]: wrong
        at [2]: wrong
        … 17 more
        """);
    laidOut(
        List.<Fact>copyOf(numbers(20).stream().map(Fact.Note::new).toList()),
        45,
        """
        0
        1
        2
        3
        4
        5
        … 14 more
        """);
    laidOut(
        List.of(new Fact.Items("left", numbers(200), 5)),
        40,
        """
        left: 0, 1, 2, 3, 4, 5, 6, … 198 more
        """);
    laidOut(
        List.of(new Fact.Grid(List.of("n"), numbers(50).stream().map(List::of).toList())),
        55,
        """
        n
        0
        1
        2
        3
        4
        5
        … 44 more lines
        """);
    laidOut(
        List.of(
            new Fact.Diff(
                IntStream.range(1, 50).mapToObj(i -> new Line(Side.ACTUAL, i, "x")).toList())),
        130,
        """
        diff (- expected, + actual)
        +  1 | x
        +  2 | x
        +  3 | x
        +  4 | x
        +  5 | x
        +  6 | x
        +  7 | x
        … 42 more lines
        """);
  }

  @Test
  void cutsValuesAroundTheirDifferenceAndPathsInTheMiddle() {
    laidOut(
        List.of(
            at(
                "a".repeat(300) + ".zip",
                new Fact.Difference("-".repeat(300) + "1", "-".repeat(300) + "2"))),
        250,
        """
        at aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa…aaaaaaaaaaaaaaaaaaaaaaaaaa.zip
          expected: …------------------------------1
          but was : …------------------------------2
                                                   ^
        """);
    laidOut(
        List.of(
            new Fact.Difference("-".repeat(44) + "1".repeat(300), "-".repeat(44) + "2"),
            new Fact.Detail("k", "v".repeat(300))),
        300,
        """
        expected: --------------------------------------------1111111111111111… 284 more characters
        but was : --------------------------------------------2
        k       : vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvv… 240 more characters
        """);
  }

  @Test
  void cutsTheTextAsALastResort() {
    laidOut(
        List.of(new Fact.Note("x".repeat(500))),
        60,
        """
        xxxxxxxxxxxxxxxxxx
        … the rest is left out
        """);
  }

  @Test
  void boundsDepthAndIndent() {
    Fact fact = new Fact.Hint("bottom");
    for (int i = 0; i < 10_000; i++) {
      fact = new Fact.Group("in", List.of(fact));
    }
    List<String> lines = FactRenderer.within(List.of(fact), 4000).lines().toList();

    assertEquals(51, lines.size());
    assertEquals(" ".repeat(24) + "…", lines.get(50));
  }

  @Test
  void fullModeShowsEverything() {
    inMode(
        "full",
        () ->
            assertEquals(
                "  " + "x".repeat(5000),
                FactRenderer.within(List.of(new Fact.Note("x".repeat(5000))), 60)));
  }
}
