package org.charmest.compatibility.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.charmest.compatibility.RealHamcrest;
import org.charmest.compatibility.twice.Exhibit;
import org.junit.jupiter.api.Test;

class GalleryTest {
  private static final Path PAGE = Path.of("..", "docs", "gallery.md");
  private static final String REWRITE = "mvn -pl compatibility -am test -Dgallery.rewrite=true";

  /** Longer lines of Hamcrest's would swamp the page. Ours are never shortened. */
  private static final int LONGEST_LINE = 200;

  @Test
  void thePageShowsWhatBothLibrariesPrintToday() throws IOException {
    assumeTrue(
        ClassLoader.getSystemResource("org/charmest/agent/Premain.class") == null,
        "the gallery shows the core without the agent");
    String page = page();
    if (Boolean.getBoolean("gallery.rewrite")) {
      Files.createDirectories(PAGE.getParent());
      Files.writeString(PAGE, page);
    }

    assertEquals(
        page,
        Files.readString(PAGE).replace("\r\n", "\n"),
        "docs/gallery.md is stale. Run: " + REWRITE);
  }

  private static String page() {
    StringBuilder page =
        new StringBuilder(
            """
            # Gallery of failures

            Each assertion below was run unchanged on Hamcrest 3.0 and on Charmest. The everyday failures come first.

            The build fails if this page differs from what the two print. To rewrite it, run
            `%s`.
            """
                .formatted(REWRITE));
    for (Exhibit exhibit : Exhibit.values()) {
      String theirs = (String) RealHamcrest.V3.twinOf(exhibit, Supplier.class).get();
      page.append(
          """

          ## %s

          `%s`

          Hamcrest:

          ```text
          %s
          ```

          Charmest:

          ```text
          %s
          ```
          """
              .formatted(
                  exhibit.title(),
                  exhibit.code(),
                  theirs.strip().lines().map(GalleryTest::cut).collect(Collectors.joining("\n")),
                  exhibit.get().strip().replace("\r\n", "\n")));
    }
    return page.toString();
  }

  private static String cut(String line) {
    return line.length() <= LONGEST_LINE
        ? line
        : String.format(
            Locale.ROOT, "%.60s [and %,d more characters on this line]", line, line.length() - 60);
  }
}
