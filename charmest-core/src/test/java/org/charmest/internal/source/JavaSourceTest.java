package org.charmest.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JavaSourceTest {
  private static final String ESCAPE = "\\" + "u";

  static Stream<Arguments> calls() {
    return Stream.of(
        arguments("f(() -> r.size(), 3);", 1, "r.size()"),
        arguments("f(r::size, 3);", 1, "r::size"),
        arguments("f(alone);", 1, "alone"),
        arguments("f((a) - b, 3);", 1, "(a) - b"),
        arguments("T.<A>f(x[g(1, 2)], 3);", 1, "x[g(1, 2)]"),
        arguments("f(() -> { a(); return b; }, 3);", 1, "{ a(); return b; }"),
        arguments(
            "f(\n  () -> list\n    .stream()\n    .count(),\n  3);", 1, "list.stream().count()"),
        arguments("f(g(\n  1,\n  2\n), 3);", 1, "g(1, 2)"),
        arguments("f\n(a, 3);", 1, "a"),
        arguments("f\n(a, 3);", 2, "a"),
        arguments("f(a, 1);\r\nf(b, 2);\rf(c, 3);\nf(d, 4);", 3, "c"),
        arguments("f(\"a, b)\" + ',' + '\"', 3);", 1, "\"a, b)\" + ',' + '\"'"),
        arguments("f(\"\\\\\", \"x\");", 1, "\"\\\\\""),
        arguments("f(\"a  // b\", 3);", 1, "\"a  // b\""),
        arguments(
            "f(\"\"\"\r\n  \"a\", \\\"\"\")\r\n  \"\"\", 3);",
            1,
            "\"\"\"\n  \"a\", \\\"\"\")\n  \"\"\""),
        arguments("s = \"\"\"\n f(no, 1)\n\"\"\"; f(yes, 2);", 3, "yes"),
        arguments("/* f(no, 1) */ f(a /* , b */ + // ,\n c, 3); // f(no, 2)", 1, "a + c"),
        arguments("/*/ f(no, 1) */ f(a, 3);", 1, "a"),
        arguments(
            "f(new HashMap<String, List<int[]>>(), 3);", 1, "new HashMap<String, List<int[]>>()"),
        arguments("f(Map.<A, B>of(), 3);", 1, "Map.<A, B>of()"),
        arguments("f(HashMap<A, B>::new, 3);", 1, "HashMap<A, B>::new"),
        arguments("f(x instanceof java.util.Map<?, ?>, 3);", 1, "x instanceof java.util.Map<?, ?>"),
        arguments("f(new M<M<A, B>, C>(), 3);", 1, "new M<M<A, B>, C>()"),
        arguments("f(M<int[], ?>::new, 3);", 1, "M<int[], ?>::new"),
        arguments("f(a < b + 1, c > ::d);", 1, "a < b + 1"),
        arguments("f(new M<@A(1) K, V>(), 3);", 1, "new M<@A(1) K, V>()"),
        arguments("f(0. < b, c > .0);", 1, "0. < b"),
        arguments("f(9. < b, c > .9);", 1, "9. < b"),
        arguments("f(a /**/, 3);", 1, "a"),
        arguments("f(a" + ESCAPE + "002c 3);", 1, "a"),
        arguments("f(a < b, c > d);", 1, "a < b"),
        arguments("f(a < b, c > (d));", 1, "a < b"),
        arguments("f(1. < b, c > .5);", 1, "1. < b"),
        arguments("f(a << 2, b >> 1);", 1, "a << 2"),
        arguments("f(" + ESCAPE + "0022,\", 3);", 1, ESCAPE + "0022,\""),
        arguments("f(\"\\" + ESCAPE + "0022\", 3);", 1, "\"\\" + ESCAPE + "0022\""),
        arguments("// " + ESCAPE + "uu000a f(a, 3);", 1, "a"),
        arguments("f(größe + 𝒳, 3);", 1, "größe + 𝒳"),
        arguments("f(a, 1); f(a, 2);", 1, "a"),
        arguments("ff(a, 1); f(b, 2); f = 3;", 1, "b"));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void findsTheFirstArgument(String source, int line, String expected) {
    assertEquals(Optional.of(expected), new JavaSource(source).firstArgument("f", line));
  }

  static Stream<Arguments> doubtfulCalls() {
    return Stream.of(
        arguments("f(a, 1); f(b, 2);", 1),
        arguments("f(f(a, 1), 2);", 1),
        arguments("f(); f(a);", 1),
        arguments("f(a, 1);\n\nf(b, 2);", 2),
        arguments("f(a,\n1);", 2),
        arguments("f(a, 1);", 0),
        arguments("f(a, 1);", 2),
        arguments("f(a", 1),
        arguments("f(new M<K, V", 1),
        arguments("f(a; b)", 1),
        arguments("f(a, 1); \"open\n\"", 1),
        arguments("f(a, 1); /* open", 1),
        arguments("f(a, 1); '\\", 1),
        arguments("\"f(a, 1)\"", 1),
        arguments(ESCAPE + "00", 1),
        arguments("", 1));
  }

  @ParameterizedTest
  @MethodSource("doubtfulCalls")
  void givesNothingWhereItIsInDoubt(String source, int line) {
    assertEquals(Optional.empty(), new JavaSource(source).firstArgument("f", line));
  }

  @Test
  void readsThePackage() {
    assertEquals("a.b", new JavaSource("/* package c; */ package a . b; class A {}").packageName());
    assertEquals("", new JavaSource("import a.b; class A {}").packageName());
  }

  @Test
  void readsAllLinesOfACall() {
    JavaSource source =
        new JavaSource("f(a,\r\n  g(\")\") // )\n).h(\nb);\nif (c) {\nd);\nopen(\nx");
    assertEquals("f(a,\n  g(\")\") // )\n).h(\nb);", source.linesOfCall(1));
    assertEquals(").h(\nb);", source.linesOfCall(3));
    assertEquals("if (c) {", source.linesOfCall(5));
    assertEquals("open(", source.linesOfCall(7));
  }

  @Test
  void cutsACallAfterTwentyLines() {
    String twenty = "f(" + "\na,".repeat(18) + "\nb";
    assertEquals(twenty + ");", new JavaSource(twenty + ");").linesOfCall(1));
    assertEquals(twenty + "\n…", new JavaSource(twenty + "\n);").linesOfCall(1));
  }

  static Stream<Arguments> asserts() {
    return Stream.of(
        arguments("assert a < b;", 1, "a < b"),
        arguments("x(); assert a ? b : c : \"why\";", 1, "a ? b : c"),
        arguments("{ assert\n a\n && g(T::h) : d; }", 3, "a && g(T::h)"),
        arguments("assert a instanceof M<?, ?> : b;", 1, "a instanceof M<?, ?>"),
        arguments("assert a; assert b;\nassert c;", 1, "a|b"),
        arguments("assert a;\nx();", 2, ""));
  }

  @ParameterizedTest
  @MethodSource("asserts")
  void findsTheConditionsOfAssertStatements(String source, int line, String expected) {
    var conditions = new JavaSource(source).assertConditions(line);
    assertEquals(expected, String.join("|", conditions.stream().map(TokenRange::text).toList()));
  }

  @Test
  void readsLines() {
    JavaSource source = new JavaSource("a\r\n  b\rc");
    assertEquals(
        "|a|  b|c|", String.join("|", Stream.of(0, 1, 2, 3, 4).map(source::linesOfCall).toList()));
  }
}
