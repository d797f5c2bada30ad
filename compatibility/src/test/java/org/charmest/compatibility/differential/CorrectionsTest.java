package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.compatibility.RealHamcrest;
import org.charmest.compatibility.twice.Correction;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  @Test
  void theMigrationPageSaysWhatEachSideDoes() throws IOException {
    String table =
        Files.readAllLines(Path.of("..", "docs", "migrating.md")).stream()
            .dropWhile(line -> !line.startsWith("| Rule | Value | Matcher |"))
            .skip(2)
            .takeWhile(line -> line.startsWith("|"))
            .map(row -> row.substring(row.indexOf('|', 1)))
            .collect(Collectors.joining("\n"));

    assertEquals(
        Stream.of(Correction.values()).map(CorrectionsTest::row).collect(Collectors.joining("\n")),
        table);
  }

  private static String row(Correction correction) {
    Object theirs = RealHamcrest.V3.twinOf(correction, Supplier.class).get();
    String ours = correction.get();
    assertNotEquals(theirs, ours, correction + " is no difference");
    return "| " + correction.cells() + " | " + theirs + " | " + ours + " |";
  }
}
