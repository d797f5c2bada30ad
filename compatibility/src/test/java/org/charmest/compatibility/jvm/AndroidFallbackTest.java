package org.charmest.compatibility.jvm;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.compatibility.Jars;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.junit.jupiter.api.Test;

/** Without ClassValue, modules, StackWalker, java.beans or Swing, the core still judges aright. */
class AndroidFallbackTest {
  @Test
  void verdictsAndExplanationsNeedNoNewerApi() throws Exception {
    try (AndroidLikeLoader android = new AndroidLikeLoader(Jars.CHARMEST)) {
      String report = android.call(Assertions.class);

      assertEquals(
          "passes passes passes passes passes fails fails fails fails fails fails fails",
          report
              .lines()
              .filter(line -> line.matches("passes|fails"))
              .collect(Collectors.joining(" ")),
          report);
      assertTrue(report.contains("at [0].grams"), report);
      assertFalse(report.contains("NoClassDefFoundError"), report);
    }
  }

  public static final class Assertions implements Supplier<String> {
    record Tea(String name, int grams) {}

    static final class Light extends TypeSafeMatcher<Tea> {
      @Override
      protected boolean matchesSafely(Tea tea) {
        return tea.grams() < 200;
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("a light packet");
      }
    }

    @Override
    public String get() {
      Tea small = new Tea("Assam", 100);
      Tea large = new Tea("Assam", 250);
      return Stream.of(
              outcome(small, new Light()),
              outcome(small, hasProperty("grams", is(100))),
              outcome(new Exception("cold"), hasProperty("message", is("cold"))),
              outcome(small, samePropertyValuesAs(new Tea("Assam", 100))),
              outcome(Map.of("a", small), deepEqualTo(Map.of("a", new Tea("Assam", 100)))),
              outcome(large, new Light()),
              outcome("Assam", new Light()),
              outcome(small, samePropertyValuesAs(large)),
              outcome(small, hasProperty("gramms")),
              outcome(List.of(small), equalTo(List.of(large))),
              outcome(List.of(small), containsInAnyOrder(large)),
              outcome(Map.of("a", small), deepEqualTo(Map.of("a", large))))
          .collect(Collectors.joining("\n"));
    }

    @SuppressWarnings("unchecked")
    private static String outcome(Object value, Matcher<?> matcher) {
      try {
        assertThat(value, (Matcher<Object>) matcher);
        return "passes";
      } catch (AssertionError failure) {
        return "fails" + failure.getMessage();
      }
    }
  }
}
