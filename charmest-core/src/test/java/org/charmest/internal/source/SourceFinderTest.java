package org.charmest.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFinderTest {
  private static final String NOT_FOUND = "(not found)";

  @TempDir Path project;

  @AfterEach
  void clearPath() {
    System.clearProperty(SourceFinder.PATH_PROPERTY);
  }

  @ParameterizedTest
  @CsvSource({
    "m/target/test-classes, m/src/test/java/p/q/A.java, x",
    "m/target/classes, m/src/main/java/p/q/A.java, x",
    "m/build/classes/java/integration, m/src/integration/java/p/q/A.java, x",
    "m/bin/test, m/src/test/java/p/q/A.java, x",
    "m/out/test/classes, m/src/test/java/p/q/A.java, x",
    "m/build/intermediates/javac/debugUnitTest/compile/classes, m/src/test/java/p/q/A.java, x",
    "my scripts, my scripts/p/q/A.java, x",
    "scripts/A.java, scripts/A.java, x",
    "m/target/test-classes, m/src/main/java/p/q/A.java, (not found)",
    "m/target/test-classes, other/src/test/java/p/q/A.java, (not found)",
  })
  void knowsTheUsualLayouts(String origin, String source, String expected) throws IOException {
    write(source, "package p.q; f(x, 1);");
    assertEquals(expected, argument(origin));
  }

  @Test
  void prefersTheConfiguredPath() throws IOException {
    write("target/classes/p/q/A.java", "package p.q; f(beside, 1);");
    write("flat/A.java", "package p.q; f(configured, 1);");
    configure("missing", "flat");
    assertEquals("configured", argument("target/classes"));
    configure("flat", "flat/A.java");
    assertEquals("configured", argument("target/classes"));
  }

  @Test
  void givesNothingWhereTwoFilesCouldBeTheSource() throws IOException {
    write("one/p/q/A.java", "package p.q; f(one, 1);");
    write("two/p/q/A.java", "package p.q; f(two, 1);");
    configure("one", "two");
    assertEquals(NOT_FOUND, argument("out"));
  }

  @Test
  void ignoresAFileOfAnotherPackage() throws IOException {
    write("out/A.java", "package other; f(x, 1);");
    assertEquals(NOT_FOUND, argument("out"));
  }

  @ParameterizedTest
  @CsvSource({
    "out, out/p/q/A$1.class, 4000, (not found)",
    "out, out/p/q/A$1.class, 5000, x",
    "tests.jar, tests.jar, 4000, (not found)",
    "tests.jar, tests.jar, 6000, x"
  })
  void givesNothingOfASourceSavedSinceItWasCompiled(
      String origin, String compiled, long millis, String expected) throws IOException {
    Files.setLastModifiedTime(write("src/A.java", "package p.q; f(x);"), FileTime.fromMillis(5000));
    Files.setLastModifiedTime(write(compiled, ""), FileTime.fromMillis(millis));
    configure("src");
    assertEquals(expected, argument(origin));
  }

  @Test
  void readsAFileAgainWhenItChanges() throws IOException {
    Files.setLastModifiedTime(write("out/A.java", "package p.q; f(x);"), FileTime.fromMillis(5000));
    assertEquals("x", argument("out"));
    write("out/A.java", "package p.q; f(y);");
    assertEquals("y", argument("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void followsAByteOrderMark(String charset) throws IOException {
    write("out/A.java", "\uFEFFpackage p.q; f(\"é\", 1);", Charset.forName(charset));
    assertEquals("\"é\"", argument("out"));
  }

  @Test
  void showsOnlyTheAsciiOfALegacyEncoding() throws IOException {
    write("one/A.java", "package p.q; f(x, \"é\");", ISO_8859_1);
    write("two/A.java", "package p.q; f(\"é\", 1);", ISO_8859_1);
    assertEquals("x", argument("one"));
    assertEquals("", argument("two"));
  }

  @Test
  void leavesAHugeFileUnread() throws IOException {
    String code = "package p.q; f(x);//";
    write("one/A.java", code + " ".repeat(SourceFile.MAX_BYTES - code.length()));
    write("two/A.java", code + " ".repeat(SourceFile.MAX_BYTES - code.length() + 1));
    assertEquals("x", argument("one"));
    assertEquals(NOT_FOUND, argument("two"));
  }

  private String argument(String origin) {
    var finder = new SourceFinder("p.q.A$1", "A.java", project.resolve(origin));
    return finder
        .locate()
        .flatMap(finder::read)
        .map(file -> file.firstArgument("f", 1).orElse(""))
        .orElse(NOT_FOUND);
  }

  private void configure(String first, String... more) {
    StringBuilder path = new StringBuilder(project.resolve(first).toString());
    for (String entry : more) {
      path.append(File.pathSeparator).append(project.resolve(entry));
    }
    System.setProperty(SourceFinder.PATH_PROPERTY, path.toString());
  }

  private Path write(String file, String text) throws IOException {
    return write(file, text, UTF_8);
  }

  private Path write(String file, String text, Charset charset) throws IOException {
    Path path = project.resolve(file);
    Files.createDirectories(path.getParent());
    return Files.write(path, text.getBytes(charset));
  }

  @Test
  void readsAFileAgainWhenOnlyItsSizeChanges() throws IOException {
    for (String name : List.of("x", "longer")) {
      Path file = write("out/A.java", "package p.q; f(" + name + ");");
      Files.setLastModifiedTime(file, FileTime.fromMillis(5000));
      assertEquals(name, argument("out"));
    }
  }

  @Test
  void showsNoLineThatStartsIllegibly() throws IOException {
    JavaSource file = SourceFile.read(write("A.java", "é\n\0\nx", ISO_8859_1)).source();
    assertEquals(
        List.of("", "", "x"),
        List.of(file.linesOfCall(1), file.linesOfCall(2), file.linesOfCall(3)));
  }

  @Test
  void looksUnderTheWorkingFolderForAClassOfUnknownOrigin() {
    var finder = new SourceFinder(getClass().getName(), "SourceFinderTest.java", null);
    assertEquals(
        "package " + getClass().getPackageName() + ";",
        finder.locate().flatMap(finder::read).orElseThrow().linesOfCall(1));
  }
}
