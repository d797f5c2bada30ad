package org.charmest.internal.jdk.java8;

import static org.charmest.internal.jdk.java8.Backports.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Each backport gives what the JDK's own method gives, or throws what it throws. */
class BackportsTest {
  private final Random random = new Random(8);

  record Sample(Object first, double second) {}

  @Test
  void collections() {
    for (int round = 0; round < 300; round++) {
      Object[] all = random.ints(4, 0, 6).mapToObj(n -> n == 0 ? null : (Object) n).toArray();
      Object[] some = Arrays.copyOf(all, random.nextInt(5));
      same(() -> List.of(some), () -> listOf(some));
      same(() -> List.of(some).add(1), () -> listOf(some).add(1));
      same(() -> Set.copyOf(Arrays.asList(some)), () -> setCopyOf(Arrays.asList(some)));
      same(() -> Set.of(all[0], all[1]), () -> setOf(Arrays.copyOf(all, 2)));
      same(() -> Map.entry(all[0], all[1]), () -> mapEntry(all[0], all[1]));
      same(() -> Map.of(all[0], all[1]), () -> mapOf(Arrays.copyOf(all, 2)));
      same(() -> Map.of(all[0], 1, 2, 3), () -> mapOf(new Object[] {all[0], 1, 2, 3}));
      same(
          () -> Objects.requireNonNullElse(all[0], all[1]),
          () -> objectsRequireNonNullElse(all[0], all[1]));
      Optional<Object> optional = Optional.ofNullable(all[0]);
      same(optional::isEmpty, () -> optionalIsEmpty(optional));
      same(optional::orElseThrow, () -> optionalOrElseThrow(optional));
      same(() -> optional.stream().toList(), () -> optionalStream(optional).toList());
    }
  }

  @Test
  void text() {
    int[] alphabet = " \t\n\u00a0\u2003a😀".codePoints().toArray();
    for (int round = 0; round < 300; round++) {
      int[] points = random.ints(round % 5, 0, alphabet.length).map(n -> alphabet[n]).toArray();
      String text = new String(points, 0, points.length);
      int times = random.nextInt(4) - 1;
      int point = random.nextInt(0x120000);
      same(text::strip, () -> stringStrip(text));
      same(text::stripLeading, () -> stringStripLeading(text));
      same(text::stripTrailing, () -> stringStripTrailing(text));
      same(text::isBlank, () -> stringIsBlank(text));
      same(() -> text.repeat(times), () -> stringRepeat(text, times));
      same(() -> Character.toString(point), () -> characterToString(point));
    }
  }

  @Test
  void records() {
    Object[] values = {null, Double.NaN};
    Sample sample = new Sample(null, Double.NaN);
    assertEquals(sample.toString(), LoweredRecord.text(values, Sample.class, "first;second"));
    assertEquals(sample.hashCode(), LoweredRecord.hash(values));
  }

  private static void same(Supplier<Object> jdk, Supplier<Object> backport) {
    assertEquals(outcomeOf(jdk), outcomeOf(backport));
  }

  private static Object outcomeOf(Supplier<Object> call) {
    try {
      return call.get();
    } catch (RuntimeException thrown) {
      return thrown.getClass();
    }
  }
}
