package org.hamcrest.collection;

import static org.hamcrest.Matchers.aMapWithSize;
import static org.hamcrest.Matchers.anEmptyMap;
import static org.hamcrest.Matchers.array;
import static org.hamcrest.Matchers.arrayContaining;
import static org.hamcrest.Matchers.arrayContainingInAnyOrder;
import static org.hamcrest.Matchers.arrayWithSize;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.emptyArray;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasEntry;
import static org.hamcrest.Matchers.hasItemInArray;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasValue;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.testing.Failures.factsOf;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.hamcrest.core.IsCollectionContaining;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"deprecation", "unchecked"})
class ArrayAndMapMatchersTest {
  private static final Matcher<Integer> ONE = equalTo(1);
  private static final Matcher<Integer> TWO = equalTo(2);

  @Test
  void someItemOfAnArray() {
    for (Matcher<?> matcher :
        List.of(
            hasItemInArray(2),
            hasItemInArray(TWO),
            IsArrayContaining.hasItemInArray(2),
            IsArrayContaining.hasItemInArray(TWO),
            new IsArrayContaining<>(TWO))) {
      trial(matcher, "an array containing <2>")
          .accepts(of(1, 2))
          .rejects(of(1), "mismatches were: [was <1>]")
          .rejects(of(), "was empty")
          .rejectsNullAndWrongType();
    }
  }

  @Test
  void arraysInOrder() {
    for (Matcher<?> matcher :
        List.of(
            arrayContaining(1, 2),
            arrayContaining(ONE, TWO),
            Matchers.<Integer>arrayContaining(List.of(ONE, TWO)),
            Matchers.<Integer>arrayContaining(ArrayMatching.asEqualMatchers(of(1, 2))))) {
      trial(matcher, "[<1>, <2>] ")
          .accepts(of(1, 2))
          .rejects(of(2, 1), "item 0: was <2>")
          .rejectsNullAndWrongType();
    }
    for (Matcher<?> matcher :
        List.of(
            IsArrayContainingInOrder.arrayContaining(1, 2),
            IsArrayContainingInOrder.arrayContaining(ONE, TWO),
            IsArrayContainingInOrder.<Integer>arrayContaining(List.of(ONE, TWO)))) {
      trial(matcher, "[<1>, <2>]")
          .accepts(of(1, 2))
          .rejects(of(1), "no item was <2>")
          .rejectsNullAndWrongType();
    }
  }

  @Test
  void arraysInAnyOrder() {
    for (Matcher<?> matcher :
        List.of(
            arrayContainingInAnyOrder(1, 2),
            arrayContainingInAnyOrder(ONE, TWO),
            Matchers.<Integer>arrayContainingInAnyOrder(List.of(ONE, TWO)),
            IsArrayContainingInAnyOrder.arrayContainingInAnyOrder(1, 2),
            IsArrayContainingInAnyOrder.arrayContainingInAnyOrder(ONE, TWO),
            IsArrayContainingInAnyOrder.<Integer>arrayContainingInAnyOrder(List.of(ONE, TWO)))) {
      trial(matcher, "[<1>, <2>] in any order")
          .accepts(of(2, 1))
          .rejects(of(2, 2), "not matched: <2>")
          .rejectsNullAndWrongType();
    }
  }

  @Test
  void anArrayOfMatchers() {
    trial(array(ONE, greaterThan(1)), "[<1>, a value greater than <1>]")
        .accepts(of(1, 2))
        .rejects(of(1, 1), "element <1> <1> was equal to <1>")
        .rejects(of(0, 2), "element <0> was <0>")
        .rejects(of(1), "array length was <1>")
        .rejects(of(1, 2, 3), "array length was <3>")
        .rejectsNullAndWrongType();
    assertEquals(
        factsOf(List.of(1, 3, 2), contains(1, 2)).lines().findFirst(),
        factsOf(of(1, 3, 2), array(ONE, TWO)).lines().findFirst());
  }

  @Test
  void arraySizes() {
    trial(arrayWithSize(1), "an array with size <1>")
        .accepts(of(1))
        .rejects(of(), "array size was <0>")
        .rejectsNullAndWrongType();
    trial(arrayWithSize(lessThan(1)), "an array with size a value less than <1>")
        .accepts(of())
        .rejects(of(1), "array size <1> was equal to <1>");
    trial(emptyArray(), "an empty array")
        .accepts(of())
        .rejects(of(1), "array size was <1>")
        .rejectsNullAndWrongType();
  }

  @Test
  void theOldNameOfHasItem() {
    for (Matcher<?> matcher :
        List.of(
            new IsCollectionContaining<>(TWO),
            IsCollectionContaining.hasItem(2),
            IsCollectionContaining.hasItem(TWO))) {
      trial(matcher, "a collection containing <2>")
          .accepts(List.of(2))
          .rejects(List.of(1), "mismatches were: [was <1>]")
          .rejectsNullAndWrongType();
    }
    for (Matcher<?> matcher :
        List.of(IsCollectionContaining.hasItems(1, 2), IsCollectionContaining.hasItems(ONE, TWO))) {
      trial(matcher, "(a collection containing <1> and a collection containing <2>)")
          .accepts(List.of(2, 1))
          .rejects(List.of(1), "a collection containing <2> mismatches were: [was <1>]");
    }
  }

  @Test
  void entries() {
    trial(hasEntry("a", 1), "map containing [\"a\"-><1>]")
        .accepts(Map.of("a", 1, "b", 2))
        .rejects(Map.of("a", 2), "map was [<a=2>]")
        .rejects(Map.of("b", 1), "map was [<b=1>]")
        .rejectsNullAndWrongType();
    trial(
            hasEntry(startsWith("a"), greaterThan(1)),
            "map containing [a string starting with \"a\"->a value greater than <1>]")
        .accepts(new TreeMap<>(Map.of("a", 1, "ab", 2)))
        .rejects(new TreeMap<>(Map.of("a", 1, "b", 2)), "map was [<a=1>, <b=2>]");
    trial(hasKey("a"), "map containing [\"a\"->ANYTHING]")
        .accepts(Collections.singletonMap("a", null))
        .rejects(Map.of("b", "a"), "map was [<b=a>]")
        .rejectsNullAndWrongType();
    trial(hasKey(startsWith("a")), "map containing [a string starting with \"a\"->ANYTHING]")
        .accepts(Map.of("ab", 1))
        .rejects(Map.of(), "map was []");
    trial(hasValue(1), "map containing [ANYTHING-><1>]")
        .accepts(Map.of("a", 1))
        .rejects(Map.of(1, 2), "map was [<1=2>]")
        .rejectsNullAndWrongType();
    trial(hasValue(greaterThan(1)), "map containing [ANYTHING->a value greater than <1>]")
        .accepts(Map.of("a", 2))
        .rejects(Map.of("a", 1), "map was [<a=1>]");
  }

  @Test
  void mapSizes() {
    trial(aMapWithSize(1), "a map with size <1>")
        .accepts(Map.of(1, 2))
        .rejects(Map.of(), "map size was <0>")
        .rejectsNullAndWrongType();
    trial(aMapWithSize(lessThan(1)), "a map with size a value less than <1>")
        .accepts(Map.of())
        .rejects(Map.of(1, 2), "map size <1> was equal to <1>");
    trial(anEmptyMap(), "a map with size <0>")
        .accepts(Map.of())
        .rejects(Map.of(1, 2), "map size was <1>")
        .rejectsNullAndWrongType();
  }

  private static Integer[] of(Integer... items) {
    return items;
  }
}
