package org.charmest.internal.source;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.hamcrest.CustomMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestedArgumentTest {
  private final List<String> seen = new ArrayList<>();

  /** Notes what its assertion tests, and passes. */
  private final Matcher<Object> noting =
      new CustomMatcher<>("anything") {
        @Override
        public boolean matches(Object actual) {
          return seen.add(TestedArgument.ofCaller(false).orElse("-"));
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          assertThat(a.b(), m);                           | false | a.b()
          assertThat("why" + f(1, 2), a.b(), m);          | false | a.b()
          assertThat("why", a.b() > 1);                   | true  | a.b() > 1
          assertThat("why", a.b(), m);                    | true  | -
          MatcherAssert.<Map<K, V>>assertThat(a.b(), m);  | false | a.b()
          run(() -> assertThat(a[0], m));                 | false | a[0]
          assertThat(a.b(), m); assertThat(c.d(), m);     | false | -
          assertThat(a.b(), m); assertThat(c, m);         | false | -
          assertThat(a.b(), m); assertThat("", a.b(), n); | false | a.b()
          assertThat(c.d()).is(1); assertThat(a.b(), m);  | false | a.b()
          checker.assertThat(a.b(), m);                   | false | -
          checker.<T>assertThat(a.b(), m);                | false | -
          assertThat(name, m);                            | false | -
          assertThat((name), m);                          | false | -
          assertThat((List<String>) name, m);             | false | -
          assertThat((Object) null, m);                   | false | -
          assertThat(-1.5e-3, m);                         | false | -
          assertThat("a" + "b", m);                       | false | -
          assertThat(String.class, m);                    | false | -
          assertThat(1 + 1, m);                           | false | 1 + 1
          assertThat("a" + b, m);                         | false | "a" + b
          assertThat((a) - b, m);                         | false | (a) - b
          assertThat((int) a.b(), m);                     | false | (int) a.b()
          assertThat((a) instanceof B, m);                | false | (a) instanceof B
          """)
  void findsTheTestedArgument(String line, boolean booleanForm, String expected) {
    var found = TestedArgument.in(new JavaSource(line), 1, booleanForm);
    assertEquals(expected, found.map(TokenRange::text).orElse("-"));
  }

  @Test
  void readsTheCallersFile() {
    assertThat(seen.size(), noting);
    assertThat(
        "a reason that is so long that the call takes several lines",
        seen.stream() // assertThat(other(), noting)
            .count(),
        noting);
    helper("a");
    assertThat(new StringBuilder("a").length(), noting);
    assertEquals(
        List.of(
            "seen.size()",
            "seen.stream().count()",
            "text.trim()",
            "new StringBuilder(\"a\").length()"),
        seen);
  }

  private void helper(String text) {
    assertThat(text.trim(), noting);
  }

  @Test
  void takesNoTextFromTheLineOfAnIndirectCall() throws ReflectiveOperationException {
    BiConsumer<Object, Matcher<Object>> reference = MatcherAssert::assertThat;
    Method method = MatcherAssert.class.getMethod("assertThat", Object.class, Matcher.class);
    assertThat(run(() -> reference.accept(1, noting)), noting);
    assertThat(method.invoke(null, 1, noting), noting);
    assertEquals(
        List.of(
            "-", "run(() -> reference.accept(1, noting))", "-", "method.invoke(null, 1, noting)"),
        seen);
  }

  private static int run(Runnable code) {
    code.run();
    return 0;
  }

  @ParameterizedTest
  @CsvSource({
    "seen.size(), false",
    "seen.neverCalled(), true",
    "new Unknown<T>().size(), false",
    "new T() { void neverCalled() {} }, false"
  })
  void noticesTextThatTheClassWasNotCompiledFrom(String text, boolean expected) {
    TokenRange argument = new JavaSource("f(" + text + ")").calls("f", 1).get(0).arguments().get(0);
    assertEquals(expected, ClassSource.of(getClass()).contradicts(argument));
  }

  @Test
  void readsOnlyJava() {
    assertEquals(false, ClassSource.of(getClass()).read("TestedArgumentTest.kt").isPresent());
  }
}
