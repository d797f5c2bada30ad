package org.charmest.runner.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.charmest.runner.Folder;
import org.charmest.runner.cli.SessionOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import picocli.CommandLine;

class LivePageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String ENABLED = "#commands :enabled";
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
      assertEquals("c|b", BROWSER.text(".diff :is(.expected, .actual) td:last-child"));
      assertTrue(BROWSER.text(".source").contains("assertThat("));
      BROWSER.press("o");
      assertEquals("hello\n", BROWSER.text("#content pre"));

      BROWSER.pressWithShift(Keys.F5);
      showsRun(2, "0 passed, 1 failed, 0 skipped");
      assertTrue(BROWSER.text("#timing").startsWith("failed tests only"));
      BROWSER.press(Keys.F5);
      showsRun(3, "1 passed, 1 failed, 0 skipped");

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
      BROWSER.shows(ENABLED, "Run F5|Stop");
      BROWSER.press("s");
      BROWSER.shows(ENABLED, "Run F5|Clear");
      assertTrue(BROWSER.text("#timing").startsWith("stopped"));

      BROWSER.click("#run");
      BROWSER.shows(ENABLED, "Run F5|Stop");
      assertEquals(List.of(), BROWSER.errors());
    }
    BROWSER.shows(ENABLED, "");
    assertTrue(BROWSER.text("#timing").startsWith("Not connected."));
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
