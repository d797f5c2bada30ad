package org.charmest.matchers.file;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PathMatchersTest {

  @TempDir Path dir;
  private Path file;
  private Path absent;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(dir.resolve("a.txt"), "é");
    absent = dir.resolve("absent");
  }

  @Test
  void kinds() {
    passes(file, allOf(anExistingPath(), aRegularFile()));
    passes(dir, allOf(anExistingPath(), aDirectory()));
    failsElsewhere(absent, anExistingPath(), quoted(absent) + " did not exist");
    failsElsewhere(file, aDirectory(), quoted(file) + " was a regular file");
    failsElsewhere(dir, aRegularFile(), quoted(dir) + " was a directory");
    assertEquals(List.of(), Verdict.of(absent, aDirectory()).facts());
    assertEquals("an existing path", anExistingPath().toString());
  }

  @Test
  void aRelativePathIsShownResolved() {
    Path relative = Path.of("absent");
    assertEquals(
        List.of(new Fact.Detail("resolved to", relative.toAbsolutePath().toString())),
        Verdict.of(relative, aDirectory()).facts());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndDevices() throws IOException {
    passes(Files.createSymbolicLink(dir.resolve("good"), file), aFileWithText("é"));
    Path broken = Files.createSymbolicLink(dir.resolve("broken"), absent);
    failsElsewhere(broken, anExistingPath(), quoted(broken) + " was a broken symbolic link");
    failsElsewhere(Path.of("/dev/null"), aFileWithText(""), "\"/dev/null\" was a special file");
  }

  @Test
  void text() throws IOException {
    passes(file, aFileWithText("é"));
    fails(
        file,
        aFileWithText(startsWith("x")),
        """
        Expected: a file with text a string starting with "x"
             but: the content was "é"
        """);
    failsElsewhere(absent, aFileWithText(""), quoted(absent) + " did not exist");
    Files.writeString(file, "é", StandardCharsets.ISO_8859_1);
    passes(file, aFileWithText(StandardCharsets.ISO_8859_1, is("é")));
    failsElsewhere(file, aFileWithText(anything()), quoted(file) + " was not valid UTF-8");
  }

  @Test
  void bytes() {
    byte[] expected = {(byte) 0xC3, (byte) 0xA9};
    Matcher<Path> matcher = aFileWithBytes(expected);
    expected[1] = 0;
    passes(file, matcher);
    fails(
        file,
        aFileWithBytes(expected),
        """
        Expected: a file with bytes [<-61b>, <0b>]
             but: the content was [<-61b>, <-87b>]

          1 difference in 2 bytes
          first difference at offset 1 (0x1)
          expected: c3 [00]
          but was : c3 [a9]
        """);
    fails(dir, aFileWithBytes(anything()));
    refuseNullAndWrongType(matcher, aFileWithText(anything()), anExistingPath(), aDirectory());
  }

  private static String quoted(Path path) {
    return new StringDescription().appendValue(path.toString()).toString();
  }

  @Test
  void aByteOrderMarkOrAnotherEncodingIsPointedOut() throws IOException {
    Files.writeString(file, "\uFEFFa");
    fails(
        file,
        aFileWithText("a"),
        """
        Expected: a file with text "a"
             but: the content was "\uFEFFa"

          the character at offset 0
            expected: U+0061 LATIN SMALL LETTER A
            but was : U+FEFF ZERO WIDTH NO-BREAK SPACE
          hint: the texts differ only in invisible characters
        """);
    Files.writeString(file, "a", StandardCharsets.UTF_16);
    assertEquals(
        List.of(new Fact.Hint("name its encoding with aFileWithText(charset, matcher)")),
        Verdict.of(file, aFileWithText("a")).facts());
    passes(file, aFileWithText(StandardCharsets.UTF_16, is("a")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS) // The file would not be sparse.
  void aHugeFileIsRefusedUnread() throws IOException {
    try (RandomAccessFile huge = new RandomAccessFile(file.toFile(), "rw")) {
      huge.setLength((1L << 30) + 1);
    }
    Verdict verdict = Verdict.of(file, not(aFileWithText("a")));
    assertTrue(verdict.undecided());
    assertTrue(verdict.message().contains("was over 1 GiB, too large to be read into memory"));
  }
}
