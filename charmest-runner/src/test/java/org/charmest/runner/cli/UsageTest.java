package org.charmest.runner.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          run                        | name the files or folders that hold the tests
          run nowhere                | no such file or folder: nowhere
          watch nowhere              | no such file or folder: nowhere
          run pom.xml                | not a .java file, a .class file, a jar or a folder: pom.xml
          run . --timeout 30         | Invalid value for option '--timeout': '30' is not a time above zero with a unit, such as 500ms, 30s or 2m
          run . --timeout 0s         | Invalid value for option '--timeout': '0s' is not a time above zero with a unit, such as 500ms, 30s or 2m
          run . --shard 0/2          | Invalid value for option '--shard': '0/2' is not i/n with i from 1 to n, such as 2/4
          run . --shard 3/2          | Invalid value for option '--shard': '3/2' is not i/n with i from 1 to n, such as 2/4
          run . --shard half         | Invalid value for option '--shard': 'half' is not i/n with i from 1 to n, such as 2/4
          run . --encoding klingon   | Invalid value for option '--encoding': 'klingon' is not an encoding, such as UTF-8 or windows-1252
          run . --csv a --html ./a   | each report needs a file of its own
          run . --fast               | Unknown option: '--fast'
          """)
  void refusesWithStatusTwo(String commandLine, String message) {
    Invocation result = Invocation.of((Object[]) commandLine.split(" "));

    assertEquals(
        "2 charmest: " + message,
        result.status() + " " + result.err().lines().findFirst().orElse(""));
  }

  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "1.5s, PT1.5S", "2m, PT2M", "1h, PT1H"})
  void readsTimes(String text, Duration time) {
    assertEquals(time, new SessionOptions.TimeConverter().convert(text));
  }

  @Test
  void anEmptyFolderHasNoTests(@TempDir Path empty) {
    assertEquals(
        new Invocation(2, "", "charmest: no tests found in " + empty + "\n"),
        Invocation.run(empty));
  }

  @Test
  void printsHelpAndVersion() {
    assertTrue(Invocation.of("--version").out().matches("charmest \\d+\\.\\d+\\.\\d+.*\n"));
    assertEquals(0, Invocation.of("run", "--help").shows("--junit-xml").status());
    assertEquals(2, Invocation.of().status());
    assertTrue(Invocation.of().err().startsWith("Usage: charmest"));
  }

  @Test
  void searchesTheCatalogue() {
    Invocation result =
        Invocation.of("matchers", "HASITEMS")
            .shows("Matcher<Iterable<T>> Matchers.hasItems(T...)\n");

    assertTrue(result.out().startsWith("hasItems: "), result.out());
    assertEquals(
        new Invocation(1, "", "charmest: no matcher fits 'hasItme'. Did you mean hasItem?\n"),
        Invocation.of("matchers", "hasItme"));
  }
}
