package org.charmest.test.internal.report;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Source;
import org.charmest.test.report.TestId;
import org.charmest.test.report.Thrown;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SourceFeedTest {
  @TempDir Path folder;
  private final List<Json> sent = new ArrayList<>();
  private SourceFeed feed;

  @BeforeEach
  void start() throws IOException {
    Path root = Files.createDirectory(folder.resolve("src"));
    feed =
        new SourceFeed(
            List.of(root, folder.resolve("absent")), 1, line -> sent.add(Json.parse(line)));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Optional<String> throwAt(String... frames) {
    String trace = "Failed\n\tat " + String.join("\n\tat ", frames);
    return feed.send(
        Outcome.builder(Outcome.Kind.THROW).thrown(new Thrown("Failed", "", trace)).build());
  }

  private Optional<String> failAt(String testCase, Source source) {
    return feed.send(
        Outcome.builder(Outcome.Kind.FAILURE)
            .test(TestId.of(testCase, "a"))
            .source(source)
            .build());
  }

  private String lines() {
    return sent.stream()
        .map(it -> it.text("key") + ":" + it.number("from") + it.list("lines", line -> line))
        .collect(joining(" "));
  }

  @Test
  void sendsTheLinesAroundEachOwnFrameOnce() throws IOException {
    write(
        "src/shop/A.java",
        "package shop;\n" + IntStream.range(2, 9).mapToObj(i -> i + "\n").collect(joining()));

    throwAt("app//shop.A$B.lambda$run$0(A.java:4)", "other.A.run(A.java:1)");
    throwAt("shop.A.<init>(A.java:5)", "shop.A.run(A.java:4)", "shop.A.run(A.java:99)");

    assertEquals("shop/A.java:3[3, 4, 5] shop/A.java:6[6]", lines());
  }

  @Test
  void sendsNothingButSourceFilesUnderTheRoots() throws IOException {
    Path outside = write("Outside.java", "private");
    write("src/notes.txt", "private");
    write("src/.hidden/Hidden.java", "private");
    write("src/Large.java", "x".repeat(ProjectSources.MAX_BYTES + 1));

    for (String name :
        List.of("../Outside.java", outside.toString(), "notes.txt", "Hidden.java", "Large.java")) {
      throwAt("A.run(" + name + ":1)");
      assertEquals(Optional.empty(), failAt("A", new Source(name, 1, "private")));
    }

    assertEquals("", lines());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsNoLinkOutOfARoot() throws IOException {
    Path outside = write("other/Outside.java", "private");
    Files.createSymbolicLink(folder.resolve("src/Outside.java"), outside);
    Files.createSymbolicLink(folder.resolve("src/linked"), outside.getParent());

    throwAt("Outside.run(Outside.java:1)");

    assertEquals("", lines());
  }

  @Test
  void tellsNamesakesApartAndShowsNoLineThatHasMoved() throws IOException {
    write("src/a/T.java", "package a;\nsame();\nfirst();");
    write("src/b/T.java", "package b;\nsame();\nsecond();");

    assertEquals(Optional.of("b/T.java"), failAt("named", new Source("T.java", 3, "second();")));
    assertEquals(Optional.of("a/T.java"), failAt("a.T", new Source("T.java", 2, "same();")));
    assertEquals(Optional.empty(), failAt("named", new Source("T.java", 2, "same();")));
    assertEquals(Optional.empty(), failAt("a.T", new Source("T.java", 2, "first();")));
  }

  @Test
  void readsTheEncodingsAndLineEndsThatEditorsSave() throws IOException {
    List<String> expected = new ArrayList<>();
    for (String form :
        List.of("UTF-8,\n,", "UTF-8,\r\n,\uFEFF", "UTF-16LE,\r\n,\uFEFF", "ISO-8859-1,\r,")) {
      String[] parts = form.split(",", -1);
      Files.writeString(
          folder.resolve("src/T" + expected.size() + ".kt"),
          parts[2] + "package p" + parts[1] + "é",
          Charset.forName(parts[0]));
      expected.add("p/T" + expected.size() + ".kt:1[package p, é]");
    }

    IntStream.range(0, expected.size()).forEach(i -> throwAt("p.TKt.run(T" + i + ".kt:2)"));

    assertEquals(String.join(" ", expected), lines());
  }
}
