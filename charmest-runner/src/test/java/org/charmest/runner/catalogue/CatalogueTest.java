package org.charmest.runner.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
  private final Catalogue catalogue =
      new Catalogue(
          """
          ## Text
          Prose about `empty`.

          | Factory | Matches | Example |
          |---|---|---|
          | `blank` | An empty or `white` text | `a \\|\\| b` |
          | `emptyString` | No text | `x` |

          ## Collections
          | `empty` | No items | `y` |
          """);

  @ParameterizedTest
  @CsvSource({
    "EMPTY, '[empty, emptyString, blank]'",
    "collections, [empty]",
    "no text, [emptyString]",
    "prose, []",
    "string, [emptyString]",
    "lank, []"
  })
  void putsTheClosestNamesFirst(String words, String names) {
    assertEquals(
        names,
        catalogue.search(List.of(words.split(" "))).stream()
            .map(Catalogue.Entry::name)
            .toList()
            .toString());
  }

  @Test
  void dropsTheMarkup() {
    assertEquals(
        List.of(new Catalogue.Entry("Text", "blank", "An empty or white text", "a || b")),
        catalogue.search(List.of("blank")));
  }

  @Test
  void everyPackedRowIsAFactory() throws IOException {
    List<Catalogue.Entry> all = Catalogue.packed().search(List.of());

    assertFalse(all.isEmpty());
    assertEquals(
        List.of(), all.stream().filter(entry -> Signatures.of(entry.name()).isEmpty()).toList());
  }

  @Test
  void aWordInsideAnotherFindsAndSuggestsNothing() {
    Catalogue numbers = new Catalogue("| `divisibleBy` | A whole multiple | `x` |");

    assertEquals(List.of(), numbers.search(List.of("visible")));
    assertEquals(Optional.empty(), numbers.nearestName("visible"));
    assertEquals(Optional.of("divisibleBy"), numbers.nearestName("divisableBy"));
  }

  @Test
  void everydayWordsFindTheirMatchers() throws IOException {
    Catalogue packed = Catalogue.packed();
    assertEquals("throwing", packed.search(List.of("throw")).get(0).name());
    Map.of("csv", "equalToTable", "swing", "hasText", "button", "enabled", "tolerance", "approx")
        .forEach(
            (word, name) ->
                assertTrue(
                    packed.search(List.of(word)).stream().anyMatch(it -> it.name().equals(name)),
                    word));
  }
}
