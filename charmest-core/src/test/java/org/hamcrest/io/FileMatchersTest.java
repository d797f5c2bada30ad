package org.hamcrest.io;

import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileMatchersTest {
  private static final File MISSING = new File("missing.txt");

  private File folder;
  private File file;

  @BeforeEach
  void createFile(@TempDir Path temp) throws IOException {
    folder = temp.toFile();
    file = Files.writeString(temp.resolve("a.txt"), "abc").toFile();
  }

  @Test
  void status() {
    trial(FileMatchers.anExistingFile(), "an existing File")
        .accepts(file)
        .rejects(new File("."), "'.' is not a file")
        .rejectsNullAndWrongType();
    trial(FileMatchers.anExistingDirectory(), "an existing directory")
        .accepts(folder)
        .rejects(file, "'" + file + "' is not a directory");
    trial(FileMatchers.anExistingFileOrDirectory(), "an existing file or directory")
        .accepts(file)
        .accepts(folder)
        .rejects(MISSING, "'missing.txt' does not exist");
    trial(FileMatchers.aReadableFile(), "a readable File")
        .accepts(file)
        .rejects(MISSING, "'missing.txt' cannot be read");
    trial(FileMatchers.aWritableFile(), "a writable File")
        .accepts(file)
        .rejects(MISSING, "'missing.txt' cannot be written to");
  }

  @Test
  void size() {
    trial(FileMatchers.aFileWithSize(3), "A file with size <3L>")
        .accepts(file)
        .rejects(MISSING, "size was <0L>")
        .rejectsNullAndWrongType();
    trial(FileMatchers.aFileWithSize(greaterThan(3L)), "A file with size a value greater than <3L>")
        .rejects(file, "size <3L> was equal to <3L>");
  }

  @Test
  void aMissingFileHasNoSize() {
    assertMessage(
        MISSING,
        FileMatchers.aFileWithSize(0),
"""
Expected: A file with size <0L>
     but: 'missing.txt' does not exist
""");
    assertMessage(
        MISSING,
        FileMatchers.aFileWithSize(3),
"""
Expected: A file with size <3L>
     but: size was <0L>

  'missing.txt' does not exist
""");
  }

  @Test
  void names() {
    File dotted = new File(folder, "./a.txt");
    trial(FileMatchers.aFileNamed(equalTo("a.txt")), "A file with name \"a.txt\"")
        .accepts(file)
        .rejects(MISSING, "name was \"missing.txt\"")
        .rejectsNullAndWrongType();
    trial(
            FileMatchers.aFileWithAbsolutePath(endsWith("." + File.separator + "a.txt")),
            "A file with absolute path " + endsWith("." + File.separator + "a.txt"))
        .accepts(dotted)
        .rejectsNullAndWrongType();
    assertFalse(
        FileMatchers.aFileWithCanonicalPath(endsWith("." + File.separator + "a.txt"))
            .matches(dotted));
    trial(
            FileMatchers.aFileWithCanonicalPath(endsWith("a.txt")),
            "A file with canonical path a string ending with \"a.txt\"")
        .accepts(dotted)
        .rejects(new File("\0"), "path was \"Exception: Invalid file path\"")
        .rejectsNullAndWrongType();
  }
}
