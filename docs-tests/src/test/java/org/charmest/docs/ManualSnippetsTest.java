package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The build runs the examples, so a block of code that is quoted from them works. */
class ManualSnippetsTest {

  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");

  @Test
  void everyJavaBlockIsQuotedFromTheExamples() throws IOException {
    List<String> sources =
        files("examples/src/test/java", Integer.MAX_VALUE, ".java").stream()
            .map(file -> unindented(Snippet.read(file)))
            .toList();
    List<Snippet> blocks =
        Stream.concat(
                files("", 1, "README.md").stream(),
                files("docs", Integer.MAX_VALUE, ".md").stream())
            .flatMap(page -> Snippet.allIn(page, JAVA_BLOCK).stream())
            .toList();
    assertFalse(blocks.isEmpty());
    assertEquals(
        List.of(),
        blocks.stream()
            .filter(
                block ->
                    sources.stream().noneMatch(source -> source.contains(unindented(block.code()))))
            .map(Snippet::place)
            .toList(),
        "blocks that are not a run of lines from examples/src/test/java");
  }

  private static String unindented(String code) {
    return code.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static List<Path> files(String folder, int depth, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(Snippet.ROOT.resolve(folder), depth)) {
      return paths.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
