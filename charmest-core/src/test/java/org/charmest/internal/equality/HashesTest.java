package org.charmest.internal.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.charmest.MoreMatchers;
import org.hamcrest.testing.FreshClasses;
import org.junit.jupiter.api.Test;

class HashesTest {
  private record Box(Object content) {}

  private record Caseless(String text) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Caseless that && text.equalsIgnoreCase(that.text);
    }

    @Override
    public int hashCode() {
      return text.length();
    }
  }

  @SuppressWarnings("checkstyle:EqualsHashCode")
  private static final class EqualsOnly {
    @Override
    public boolean equals(Object other) {
      return other instanceof EqualsOnly;
    }
  }

  @Test
  void equalValuesShareAHashAndMostOthersDoNot() {
    Set<Integer> hashes = new HashSet<>();
    Set<String> shapes = new HashSet<>();
    for (int seed = 0; seed < 2_000; seed++) {
      Object first = value(new Random(seed * 7919L), 8, false);
      Object second = value(new Random(seed * 7919L), 8, true);
      assertEquals(first, second);
      assertEquals(Hashes.of(first), Hashes.of(second), () -> String.valueOf(first));
      hashes.add(Hashes.of(first));
      shapes.add(String.valueOf(first).replaceAll("@\\w+", ""));
    }
    assertTrue(hashes.size() > shapes.size() * 0.8, hashes.size() + " of " + shapes.size());
  }

  @Test
  void arraysHashByTheirItemsAndMayHoldThemselves() {
    assertEquals(Hashes.of(new int[] {1, 2}), Hashes.of(new Integer[] {1, 2}));
    assertNotEquals(Hashes.of(new int[] {1, 2}), Hashes.of(new int[] {2, 1}));
    Object[] cyclic = new Object[1];
    cyclic[0] = cyclic;
    assertEquals(Hashes.of(cyclic), Hashes.of(new Object[] {cyclic}));
  }

  @Test
  void duplicatesAreFoundThoughAPartForgetsItsHashCode() {
    assertFalse(
        MoreMatchers.hasNoDuplicates()
            .matches(
                List.of(new Box(List.of(new EqualsOnly())), new Box(List.of(new EqualsOnly())))));
  }

  @Test
  void aHashCodeIsUsedOnlyIfItWasWrittenForEquals() {
    FreshClasses fresh = new FreshClasses(HashesTest.class);
    assertEquals(0, Hashes.of(fresh.make(EqualsOnly.class)));
    assertEquals(3, Hashes.of(fresh.make(Caseless.class, "abc")));
  }

  private static Object value(Random random, int depth, boolean twin) {
    Supplier<Object> inner = () -> value(random, depth - 1, twin);
    int number = random.nextInt(1_000);
    return switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0 -> number;
      case 1 -> new EqualsOnly();
      case 2 -> new Caseless((twin ? "a" : "A").repeat(number % 50));
      case 3 -> null;
      case 4, 5 ->
          twin
              ? new LinkedList<>(Arrays.asList(inner.get(), inner.get()))
              : Arrays.asList(inner.get(), inner.get());
      case 6 -> new LinkedHashSet<>(twin ? List.of(number, -1) : List.of(-1, number));
      case 7 -> Collections.singletonMap(number, inner.get());
      case 8 -> Optional.ofNullable(inner.get());
      default -> new Box(inner.get());
    };
  }
}
