package org.charmest.runner.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.charmest.runner.Folder;
import org.charmest.runner.cli.SessionOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import picocli.CommandLine;

class LivePageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String ENABLED = "#commands :enabled";
  private static final String FRESH = ".row:not(.old) .name";
  private static final String BACKGROUND = "getComputedStyle(document.body).backgroundColor";
  private static final String DIRECTION = "getComputedStyle(panes).flexDirection";

  private final AtomicInteger runs = new AtomicInteger();

  @Test
  void runsOnKeysButtonsAndSavesAndShowsEachRunAsItGoes(@TempDir Path temporary) throws Exception {
    Folder folder = new Folder(temporary);
    write(folder, "System.out.println(\"hello\"); assertThat(\"a\\nb\", equalTo(\"a\\nc\"));");
    SessionOptions options =
        CommandLine.populateCommand(
            new SessionOptions(), "--jvm-arg=-XX:TieredStopAtLevel=1", folder.toString());

    try (LivePage page = LivePage.start(options.settings(), 0, run -> runs.incrementAndGet())) {
      BROWSER.open(page.address());
      showsRun(1, "1 passed, 1 failed, 0 skipped");
      assertEquals("c|b", BROWSER.text(".diff .text:is(.expected, .actual)"));
      assertTrue(BROWSER.text(".source").contains("assertThat("));
      BROWSER.press("o");
      assertEquals("hello\n", BROWSER.text("#content pre"));

      BROWSER.pressWithShift(Keys.F5);
      showsRun(2, "0 passed, 1 failed, 0 skipped");
      assertTrue(BROWSER.text("#timing").startsWith("failed tests only"));
      assertEquals("first()", BROWSER.text(".row.old .name"));
      BROWSER.press(Keys.F5);
      showsRun(3, "1 passed, 1 failed, 0 skipped");
      assertEquals("", BROWSER.text(".row.old"));

      BROWSER.open(page.address());
      showsRun(3, "1 passed, 1 failed, 0 skipped");
      BROWSER.click("#clear");
      showsRun(3, "No results");

      write(folder, "int broken = ;");
      showsRun(4, "Could not run");
      assertTrue(BROWSER.text(".problem").contains("int broken = ;"));

      write(folder, "System.out.println(\"hanging\"); Thread.sleep(1L << 40);");
      BROWSER.shows(".row.test:has(.running) .name", "second()");
      BROWSER.press(Keys.ESCAPE);
      assertEquals("A › second()", BROWSER.text(".link:has(.running)"));
      BROWSER.press("o");
      BROWSER.shows("#content pre", "hanging\n");
      BROWSER.shows(ENABLED, "Run all F5|Stop");
      BROWSER.press("s");
      BROWSER.shows(ENABLED, "Run all F5|Clear");
      assertTrue(BROWSER.text("#timing").startsWith("stopped"));

      BROWSER.click("#run");
      BROWSER.shows(ENABLED, "Run all F5|Stop");
      assertEquals(List.of(), BROWSER.errors());
    }
    BROWSER.shows(ENABLED, "");
    assertTrue(BROWSER.text("#timing").startsWith("Not connected."));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "CI", matches = "true", disabledReason = "it is slow")
  void runsChosenTestsAndKeepsTheOtherResultsAsOld(@TempDir Path temporary) throws Exception {
    Folder folder = new Folder(temporary);
    write(folder, "assertThat(1, is(2));");
    folder.test(
        "B.java",
        """
        class B {
          @RepeatedTest(value = 2, name = "case {currentRepetition}") void cases() {}
          @Test @DisplayName("x > 0") void positive() {}
        }
        """);
    SessionOptions options =
        CommandLine.populateCommand(
            new SessionOptions(), "--jvm-arg=-XX:TieredStopAtLevel=1", folder.toString());

    try (LivePage page = LivePage.start(options.settings(), 0, run -> runs.incrementAndGet())) {
      BROWSER.open(page.address());
      showsRun(1, "4 passed, 1 failed, 0 skipped");
      assertEquals("cases()|2 cases", BROWSER.text(".row.group :is(.name, .note)"));

      BROWSER.press("r");
      showsRun(2, "0 passed, 1 failed, 0 skipped");
      assertEquals("A|second()", BROWSER.text(FRESH));
      write(folder, "");
      showsRun(3, "1 passed, 0 failed, 0 skipped");
      assertEquals("1 fixed|4 old", BROWSER.text("#changes .badge"));

      write(folder, "int broken = ;");
      showsRun(4, "Could not run");
      BROWSER.open(URI.create("about:blank"));
      BROWSER.open(page.address());
      BROWSER.shows("#changes .badge, h2", "5 old|The tests could not run");
      write(folder, "assertThat(1, is(2));");
      showsRun(5, "0 passed, 1 failed, 0 skipped");
      assertEquals("second()", BROWSER.text(".row:has(.badge.failing) .name"));

      BROWSER.click(".run-class");
      showsRun(6, "1 passed, 1 failed, 0 skipped");
      BROWSER.press("/", "x > 0 b");
      BROWSER.pressWithShift(Keys.ENTER);
      showsRun(7, "1 passed, 0 failed, 0 skipped");
      assertEquals("B|x > 0", BROWSER.text(FRESH));
      assertEquals("4 old, 1 failed", BROWSER.text("#changes .badge"));
      assertEquals(
          "mark failed", BROWSER.evaluate("document.getElementById('verdict-mark').className"));
      assertEquals(List.of(), BROWSER.errors());
    }
  }

  @Test
  void remembersItsThemeAndLayoutOnAnotherPort() throws Exception {
    try (PageServer first = new PageServer(0, new Journal());
        PageServer second = new PageServer(0, new Journal())) {
      first.start(Map.of());
      second.start(Map.of());
      BROWSER.open(first.oneTimeAddress());
      String background = BROWSER.evaluate(BACKGROUND);
      assertEquals("row", BROWSER.evaluate(DIRECTION));

      BROWSER.press("t", "l");
      BROWSER.open(second.address());

      assertNotEquals(background, BROWSER.evaluate(BACKGROUND));
      assertEquals("column", BROWSER.evaluate(DIRECTION));
    }
  }

  private static void write(Folder folder, String body) {
    folder.test(
        "A.java",
        "class A { @Test void first() {}\n @Test void second() throws Exception { "
            + body
            + " } }");
  }

  private void showsRun(int number, String counts) {
    BROWSER.await(
        "run " + number + ": " + counts,
        () -> "run " + runs + ": " + BROWSER.text("#counts, #stop:enabled"));
  }
}
