package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PagesTest {
  private static final Path README = Snippet.ROOT.resolve("README.md");
  private static final Pattern TEXT_BLOCK = Pattern.compile("(?ms)^```text\\n(.*?)^```");
  private static final Pattern LINK =
      Pattern.compile("]\\(([\\w./-]*(?:\\.md|\\.png|#[\\w-]+))\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void theReadmesFailuresAreThoseOfTheAgentsPage() {
    String page = Snippet.read(Snippet.ROOT.resolve("docs/agent.md"));
    List<Snippet> failures = Snippet.allIn(README, TEXT_BLOCK);

    assertFalse(failures.isEmpty());
    assertEquals(
        List.of(), failures.stream().filter(block -> !page.contains(block.code())).toList());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Snippet> broken = new ArrayList<>();
    for (Path page : pages()) {
      Snippet.allIn(page, LINK).stream().filter(link -> !exists(page, link)).forEach(broken::add);
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void proseIsWrappedAt120Columns() throws IOException {
    List<String> tooLong = new ArrayList<>();
    for (Path page : pages()) {
      String prose = Snippet.read(page).replaceAll("(?ms)^ *```.*?^ *```", "");
      prose
          .lines()
          .filter(line -> line.length() > 120 && !line.matches(" *[|`!].*"))
          .forEach(line -> tooLong.add(page.getFileName() + ": " + line));
    }
    assertEquals(List.of(), tooLong);
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(README, Snippet.ROOT.resolve("CONTRIBUTING.md")));
    try (Stream<Path> docs = Files.list(Snippet.ROOT.resolve("docs"))) {
      docs.filter(Files::isRegularFile).forEach(pages::add);
    }
    return pages;
  }

  private static boolean exists(Path page, Snippet link) {
    String[] parts = link.code().split("#");
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || Snippet.allIn(target, HEADING).stream()
                .map(heading -> heading.code().toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .anyMatch(parts[1]::equals));
  }
}
