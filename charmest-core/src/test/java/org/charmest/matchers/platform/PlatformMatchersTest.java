package org.charmest.matchers.platform;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformMatchersTest {

  private final String osName = System.getProperty("os.name");
  private final Locale locale = Locale.getDefault();
  private final Matcher<Object> untouchable =
      matcher(
          "ready",
          item -> {
            throw new AssertionError("evaluated");
          });

  @AfterEach
  void restore() {
    System.setProperty("os.name", osName);
    Locale.setDefault(locale);
  }

  @Test
  void aSkipPassesAndIsRecorded() {
    Verdict verdict = Verdict.of(1, allOf(is(1), skip(untouchable, "later")));
    assertTrue(verdict.matched());
    assertEquals(List.of(new Fact.Skip("later")), verdict.facts());
    fails(1, allOf(skip(untouchable, "later"), is(2)));
    senseless(() -> skip(untouchable, ""), "the reason is blank");
  }

  @Test
  void aSkipCanCountAsASuccessOrAFailure() {
    Verdict verdict = Verdict.of(1, skipSucceeding(untouchable, "later"));
    assertTrue(verdict.matched());
    assertEquals(List.of(), verdict.facts());
    fails(
        1,
        skipFailing(untouchable, "later"),
        """
        Expected: ready (skipped: later)
             but: was not checked
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, Windows",
    "Mac OS X, macOS",
    "Darwin, macOS",
    "Linux, Linux",
    "AIX, none"
  })
  void onlyTheMatcherForThisSystemApplies(String name, String system) {
    System.setProperty("os.name", name);
    Map<String, Matcher<Integer>> matchers =
        Map.of("Windows", onWindows(is(1)), "macOS", onMacOs(is(1)), "Linux", onLinux(is(1)));
    matchers.forEach(
        (title, matcher) -> {
          boolean applies = title.equals(system);
          assertEquals(!applies, matcher.matches(2));
          assertEquals(
              applies ? List.of() : List.of(new Fact.Skip("only on " + title)),
              Verdict.of(1, matcher).facts());
        });
    Matcher<String> chosen = byOperatingSystem(is("Windows"), is("macOS"), is("Linux"));
    passes(system, chosen);
    assertEquals(system.equals("none"), chosen.matches("other"));
  }

  @ParameterizedTest
  @CsvSource({
    "pt-BR, brazil",
    "pt-PT, portuguese",
    "pt, portuguese",
    "zh-Hant-TW, taiwan",
    "de, other",
    "und, other"
  })
  void theClosestLanguageApplies(String tag, String choice) {
    Matcher<String> matcher =
        byLanguage(
            Map.of("PT", is("portuguese"), "pt-BR", is("brazil"), "zh-TW", is("taiwan")),
            is("other"));
    Locale.setDefault(Locale.forLanguageTag(tag));
    passes(choice, matcher);
    fails("x", matcher, "Expected: is \"" + choice + "\"\n     but: was \"x\"");
  }

  @Test
  void languagesAreTags() {
    senseless(
        () -> byLanguage(Map.of("pt_BR", is(1)), is(1)),
        "\"pt_BR\" is not a language tag such as \"de\" or \"pt-BR\"");
    senseless(
        () -> byLanguage(new TreeMap<>(Map.of("de", is(1), "DE", is(2))), is(1)),
        "the language de is given twice");
  }
}
