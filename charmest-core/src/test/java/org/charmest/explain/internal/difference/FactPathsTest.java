package org.charmest.explain.internal.difference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.charmest.explain.Fact;
import org.junit.jupiter.api.Test;

class FactPathsTest {
  private static final Fact NOTE = new Fact.Note("here");

  private static Fact at(String path) {
    return new Fact.At(path, List.of(NOTE));
  }

  @Test
  void theRootOfANestedDocumentAddsNoStep() {
    List<Fact> facts = List.of(new Fact.Note("differs"));
    assertEquals(
        List.of(new Fact.At("/a", facts)),
        FactPaths.nest("/a", List.of(new Fact.At(FactPaths.ROOT, facts))));
  }

  @Test
  void joinsDeeperPathsAndKeepsTheOrderOfFacts() {
    assertEquals(
        List.of(at("a"), at("a[0]"), at("a.b"), at("a.c"), at("a /d"), at("a"), at("a")),
        FactPaths.nest("a", List.of(NOTE, at("[0]"), at("b"), at(".c"), at("/d"), at(""), NOTE)));
    assertEquals(List.of(NOTE), FactPaths.nest("", List.of(NOTE)));
  }
}
