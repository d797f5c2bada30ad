package org.charmest.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.charmest.explain.Fact;
import org.charmest.explain.tested.TestedValues;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random assertions must end the same way with and without the agent, and show the right values.
 * They are compiled by the running JDK. {@code -Dagent.seeds=N} runs more of them.
 */
class RandomExpressionsTest {
  private static final int CASES = 120;

  /** The type of the tested expression, and its assertion. */
  private static final String[] ASSERTIONS = {
    "B assertTrue(%s);",
    "B assertFalse(%s, () -> \"why\");",
    "B assert %s;",
    "B assert %s : j < 0 ? \"why\" : s;",
    "B org.junit.Assert.assertTrue(yes ? \"why\" : s, %s);",
    "B assertTrue(() -> %s);",
    "I assertEquals(2, %s);",
    "L org.testng.Assert.assertEquals(%s, 7L);",
    "D assertEquals(2.5, %s, 0.1);",
    "S assertThat(%s, EVEN);",
    "X assertNull(%s);"
  };

  private static final String[] SURROUNDINGS = {
    "%s",
    "try { %s } finally { effects.add(\"finally\"); }",
    "try { long more = big; try { %s } catch (ArithmeticException e) { effects.add(s + more); } }"
        + " catch (NullPointerException e) { effects.add(e.getMessage()); }",
    "synchronized (this) { if (yes) { %s } else { tick(1); } }",
    "for (int once = 0; once < 1; once++) { %s }",
    "((Runnable) () -> { %s }).run();",
    "effects.add(\"got \" + switch (i) { case 1 -> { %s yield 1; } default -> 2; });"
  };

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("agent.seeds", 4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void changeNothingAndShowTheRightValues(int seed) throws Exception {
    List<String> statements = new ArrayList<>();
    String source = program(new Random(seed), statements);
    String concatenation = seed % 3 == 0 ? "inline" : "indyWithConstants";
    String names = seed % 2 == 0 ? "-g" : "-g:source,lines";
    Programs.compile(folder, "Sample", source, names, "-XDstringConcat=" + concatenation);
    boolean covered = seed % 4 >= 2;
    Coverage before = new Coverage();
    Coverage after = new Coverage();
    ClassLoader plain = Programs.plain(folder, covered ? before : bytes -> bytes);
    ClassLoader rewriting = Programs.rewriting(folder, covered ? after : bytes -> bytes);
    int failures = 0;
    for (int i = 0; i < CASES; i++) {
      Throwable expected = Programs.thrownBy(plain, "Sample", "case" + i);
      Throwable actual = Programs.thrownBy(rewriting, "Sample", "case" + i);
      assertEquals(describe(expected), describe(actual), statements.get(i));
      assertEquals(drain(plain, "effects"), drain(rewriting, "effects"), statements.get(i));
      if (actual instanceof AssertionError) {
        failures++;
        UnaryOperator<Set<String>> view = names.equals("-g") ? parts -> parts : this::asInts;
        Set<String> noted = view.apply(notedParts(rewriting, plain, i));
        assertEquals(noted, view.apply(shownParts(actual)), statements.get(i));
      }
    }
    assertTrue(failures > CASES / 5, "only " + failures + " cases failed");
    assertEquals(before.probes(), after.probes());
  }

  private static String program(Random random, List<String> statements) {
    RandomExpressions expressions = new RandomExpressions(random);
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < CASES; i++) {
      String assertion = ASSERTIONS[random.nextInt(ASSERTIONS.length)];
      var tested = expressions.of(assertion.charAt(0), 1 + random.nextInt(4));
      String surrounding = SURROUNDINGS[random.nextInt(SURROUNDINGS.length)];
      statements.add(surrounding.formatted(assertion.substring(2).formatted(tested.plain())));

      methods.append("void case" + i + "() {\n" + RandomExpressions.VARIABLES);
      methods.append(statements.get(i) + "\n}\n");
      methods.append("Object noted" + i + "() {\n" + RandomExpressions.VARIABLES);
      methods.append("return " + tested.whole() + ";\n}\n");
    }
    return Programs.resource("Sample.java.txt").replace("CASES", methods);
  }

  /** It runs in both loaders, so that their effects and probes stay alike. */
  private static Set<String> notedParts(ClassLoader rewriting, ClassLoader plain, int number)
      throws ReflectiveOperationException {
    Set<String> parts = new TreeSet<>();
    for (ClassLoader loader : List.of(rewriting, plain)) {
      Programs.thrownBy(loader, "Sample", "noted" + number);
      drain(loader, "effects");
      drain(loader, "parts").forEach(part -> parts.add((String) part));
    }
    return parts;
  }

  private static Set<String> shownParts(Throwable error) {
    Set<String> parts = new TreeSet<>();
    for (Fact fact : TestedValues.attachedTo(error)) {
      if (fact instanceof Fact.ValueOf values) {
        for (Fact.Detail part : values.parts()) {
          parts.add(part.key() + " = " + part.value().replace(" (String)", ""));
        }
      }
    }
    return parts;
  }

  /** Without -g, only its use tells that a variable is a boolean or a char. */
  private Set<String> asInts(Set<String> parts) {
    Set<String> plain = new TreeSet<>();
    for (String part : parts) {
      plain.add(
          part.replace("= true", "= 1").replace("= false", "= 0").replace("c = 'x'", "c = 120"));
    }
    return plain;
  }

  private static String describe(Throwable thrown) {
    return thrown == null
        ? "passed"
        : thrown
            + " at "
            + Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().contains("reflect"))
                .toList();
  }

  private static List<Object> drain(ClassLoader loader, String field)
      throws ReflectiveOperationException {
    Collection<?> collection = (Collection<?>) loader.loadClass("Sample").getField(field).get(null);
    List<Object> items = new ArrayList<>(collection);
    collection.clear();
    return items;
  }
}
