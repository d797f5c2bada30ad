package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FromAssertjPageTest {
  private static final Path PAGE = Snippet.ROOT.resolve("docs/from-assertj-and-truth.md");
  private static final Pattern LAST_CELL = Pattern.compile("(?m)^\\| `.* \\| `(.*)` \\|$");
  private static final Pattern REFUSED =
      Pattern.compile("(?m)^\\| `(assertThat\\(.*)` \\| `.*` \\|$");

  @Test
  void everyAssertionThatItRecommendsIsRun() {
    Path test = Path.of("src/test/java/org/charmest/docs/EverydayAssertionsTest.java");
    String source = withoutSpaces(Snippet.read(test));
    List<Snippet> recommended = Snippet.allIn(PAGE, LAST_CELL);

    assertFalse(recommended.isEmpty());
    assertEquals(
        List.of(),
        recommended.stream()
            .filter(cell -> !source.contains(withoutSpaces(cell.code()) + ";"))
            .toList());
  }

  @Test
  void whatItSaysDoesNotCompileDoesNot(@TempDir Path folder) {
    List<Snippet> refused = Snippet.allIn(PAGE, REFUSED);
    List<Snippet> snippets = new ArrayList<>(refused);
    snippets.add(new Snippet("a sound one", "assertThat(total, above(0))"));

    List<String> errors =
        SnippetCompiler.compile(
            snippets.stream().map(FromAssertjPageTest::withTheValues).toList(), folder);

    assertFalse(refused.isEmpty());
    assertEquals(
        refused.stream().map(Snippet::place).toList(),
        errors.stream().map(error -> error.substring(0, error.indexOf(": "))).distinct().toList());
  }

  private static Snippet withTheValues(Snippet snippet) {
    String values = EverydayAssertionsTest.class.getName();
    return new Snippet(snippet.place(), "new " + values + "() { { " + snippet.code() + "; } }");
  }

  private static String withoutSpaces(String code) {
    return code.replaceAll("\\s", "");
  }
}
