package org.charmest.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathPatternTest {

  /** In a path, 2 is an index, ~2 one in a set, @a a key and ? the content of an Optional. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id               | id              | true
          id               | @id             | true
          id               | ids             | false
          id               | a id            | false
          id               | id a            | false
          lines[*].created | lines 2 created | true
          lines[*].created | lines ~2 created| true
          lines[*].created | lines created   | false
          lines[2]         | lines 2         | true
          lines[2]         | lines @2        | true
          lines[2]         | lines 3         | false
          lines[2]         | lines ~2        | false
          [0][1]           | 0 1             | true
          a.b              | a ? b           | true
          a["b.c"]         | a @b.c          | true
          a["*"]           | a @b            | false
          *.id             | a id            | true
          *.id             | id              | false
          **.id            | id              | true
          **.id            | a 1 id b id     | true
          **.id            | a id b          | false
          a.**.**.b        | a b             | true
          """)
  void matches(String text, String path, boolean matches) {
    PathPattern pattern = PathPattern.parse(text);
    Place place = Place.root(null, null, List.of(pattern));
    for (String step : path.split(" ")) {
      place = place.child(step(step), null, null);
    }

    assertEquals(matches, place.matches(pattern));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''    | a name is missing at offset 0
          .a    | a name is missing at offset 0
          a..b  | a name is missing at offset 2
          a.    | a name is missing at offset 2
          a[]   | a name is missing at offset 2
          a[1   | a closing ] is missing
          a["b] | a closing "] is missing
          a[1]b | a '.' or '[' is missing at offset 4
          a]    | a '.' or '[' is missing at offset 1
          """)
  void rejects(String text, String reason) {
    assertEquals(
        "The path \"" + text + "\" is malformed: " + reason,
        assertThrows(IllegalArgumentException.class, () -> PathPattern.parse(text)).getMessage());
  }

  private static Step step(String text) {
    return switch (text.charAt(0)) {
      case '?' -> new Step.Content();
      case '@' -> new Step.Key(text.substring(1));
      case '~' -> new Step.Item(Integer.parseInt(text.substring(1)), false);
      default ->
          text.matches("\\d+") ? new Step.Item(Integer.parseInt(text), true) : new Step.Field(text);
    };
  }
}
