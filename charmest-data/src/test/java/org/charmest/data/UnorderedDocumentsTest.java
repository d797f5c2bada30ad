package org.charmest.data;

import static org.charmest.data.Checks.messageOf;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.charmest.internal.pairing.Pairing;
import org.junit.jupiter.api.Test;

/** The keys by which items are searched must lose no pair, under any mix of options. */
class UnorderedDocumentsTest {

  private static final List<String> JSON_SHAPES =
      List.of(
          "N",
          "null",
          "[N,N]",
          "[[N],[]]",
          "{}",
          "{\"a\":N}",
          "{\"a\":N,\"b\":N}",
          "{\"b\":null,\"c\":[N,N]}",
          "{\"a\":N,\"x\":N}");
  private static final List<String> XML_SHAPES =
      List.of(
          "<a/>",
          "<a>N</a>",
          "<a n='N'/>",
          "<b n='N' x='N'>N</b>",
          "<a><b>N</b><b>N</b></a>",
          "<a>N<x/>t</a>");

  @Property(seed = "7", tries = 300)
  void aJsonArrayPairsOffIfItsItemsDo(@ForAll Random random) {
    boolean[] on = {
      random.nextBoolean(),
      random.nextBoolean(),
      random.nextBoolean(),
      random.nextBoolean(),
      random.nextBoolean()
    };
    List<List<String>> sides = sides(random, JSON_SHAPES, "\"${n}\"", on[0]);
    sides
        .get(1)
        .replaceAll(
            item -> random.nextInt(3) == 0 && on[2] ? item.replace("\"b\":null,", "") : item);
    sides
        .get(1)
        .replaceAll(
            item -> random.nextInt(3) == 0 && on[1] ? item.replace("{\"", "{\"z\":1,\"") : item);
    BiPredicate<List<String>, List<String>> same =
        (expected, actual) -> {
          JsonMatcher matcher = equalToJson("{'x':0,'items':" + expected + "}");
          matcher = on[4] ? matcher.ignoringOrder() : matcher.ignoringOrder("items");
          matcher = on[0] ? matcher.within(1) : matcher;
          matcher = on[1] ? matcher.ignoringExtraKeys() : matcher;
          matcher = on[2] ? matcher.treatingNullAsAbsent() : matcher;
          matcher = expected.toString().contains("$") ? matcher.where("n", not(0)) : matcher;
          return matcher.ignoring(on[3] ? "**.x" : "x").matches("{\"items\":" + actual + "}");
        };
    assertAgreesWithSingleItems(sides, same);
  }

  @Property(seed = "7", tries = 60)
  void xmlChildrenPairOffIfEachDoes(@ForAll Random random) {
    boolean near = random.nextBoolean();
    boolean ignoring = random.nextBoolean();
    assertAgreesWithSingleItems(
        sides(random, XML_SHAPES, "${n}", near),
        (expected, actual) -> {
          XmlMatcher matcher =
              equalToXml("<r x='0'>" + String.join("", expected) + "</r>").ignoringOrder();
          matcher = near ? matcher.within(1) : matcher;
          matcher = expected.toString().contains("$") ? matcher.where("n", not(0)) : matcher;
          return matcher
              .ignoring(ignoring ? "//@x" : "/r/@x")
              .matches("<r>" + String.join("", actual) + "</r>");
        });
  }

  @Test
  void deepNestingCostsNeitherTheStackNorExponentialTime() {
    for (String siblings : List.of("1,", "1,2,3,4,5,6,7,8,9,")) {
      String open = ("[" + siblings).repeat(190);
      String close = "]".repeat(190);
      JsonMatcher matcher = equalToJson(open + "20" + close).ignoringOrder().within(0.1);
      assertTrue(matcher.matches(open + "20.1" + close));
      assertTrue(messageOf(open + "21" + close, matcher).contains("was missing"));
    }
    String xml = "<a><b/>".repeat(190) + "N" + "</a>".repeat(190);
    assertTrue(
        messageOf(xml.replace('N', 'M'), equalToXml(xml).ignoringOrder())
            .contains("was \"M\", not \"N\""));
    String tooDeep = "[1,".repeat(999) + "1" + "]".repeat(999);
    undecided(tooDeep, equalToJson(tooDeep).ignoringOrder(), "nest past the limit of 200 levels");
  }

  private static void assertAgreesWithSingleItems(
      List<List<String>> sides, BiPredicate<List<String>, List<String>> same) {
    List<String> expected = sides.get(0);
    List<String> actual = sides.get(1);
    int size = expected.size();
    assertEquals(
        Pairing.canPairAll(
            Pairing.unpaired(size),
            size,
            (e, a) -> same.test(List.of(expected.get(e)), List.of(actual.get(a)))),
        same.test(expected, actual),
        sides.toString());
  }

  /** Expected items, and shuffled actual ones that mostly fit them. */
  private static List<List<String>> sides(
      Random random, List<String> shapes, String placeholder, boolean near) {
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (int i = 0; i < 14; i++) {
      String one = shapes.get(random.nextInt(shapes.size()));
      String other = one;
      for (boolean first = true; one.contains("N"); first = false) {
        int n = 2 + random.nextInt(4);
        String wanted = first && random.nextInt(5) == 0 ? placeholder : "" + n;
        int found =
            random.nextInt(40) == 0 ? random.nextInt(6) : n + (near ? random.nextInt(3) - 1 : 0);
        one = one.replaceFirst("N", java.util.regex.Matcher.quoteReplacement(wanted));
        other = other.replaceFirst("N", "" + found);
      }
      expected.add(one);
      actual.add(other);
    }
    Collections.shuffle(actual, random);
    return List.of(expected, actual);
  }
}
