package org.charmest.benchmarks.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.benchmarks.SamplePom;

/**
 * A generated Maven project, with one file whose edit makes its tests pass or fail.
 *
 * @param name what the table calls it
 * @param folder where it is
 * @param tests how many tests it has
 * @param edited the file to save
 * @param text that file's text, in which {@code %d} must be 2 for the tests to pass
 */
@SuppressWarnings("InlineFormatString") // The templates read better side by side.
record SampleProject(String name, Path folder, int tests, Path edited, String text) {
  private static final int MODULES = 5;
  private static final int CLASSES = 20;
  private static final int METHODS = 10;

  private static final String MODULE_POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <parent><groupId>sample</groupId><artifactId>sample</artifactId><version>1</version></parent>
        <artifactId>m%d</artifactId><dependencies>%s</dependencies>
      </project>
      """;
  private static final String SIBLING =
      "<dependency><groupId>sample</groupId><artifactId>m%d</artifactId><version>1</version></dependency>";
  private static final String IMPORTS =
      "import static org.hamcrest.MatcherAssert.assertThat;\nimport static org.hamcrest.Matchers.*;\n";
  private static final String PART =
      "package m%d;\npublic class Part%d { public static int of(int n) { return %s; } }\n";

  static SampleProject oneFile(Path folder) throws IOException {
    write(folder.resolve("pom.xml"), SamplePom.with(""));
    String test =
        """
        class SizeTest {
          @org.junit.jupiter.api.Test
          void hasTwoItems() {
            assertThat(java.util.List.of("a", "b"), hasSize(%d));
          }
        }
        """;
    return new SampleProject(
        "one file", folder, 1, folder.resolve("src/test/java/SizeTest.java"), IMPORTS + test);
  }

  /** Each class calls its like in the module below. The edited one is tested last by name. */
  static SampleProject fiveModules(Path folder) throws IOException {
    String modules =
        IntStream.range(0, MODULES)
            .mapToObj(m -> "<module>m" + m + "</module>")
            .collect(Collectors.joining());
    write(
        folder.resolve("pom.xml"),
        SamplePom.with("<packaging>pom</packaging><modules>" + modules + "</modules>"));
    for (int m = 0; m < MODULES; m++) {
      Path module = folder.resolve("m" + m);
      write(
          module.resolve("pom.xml"),
          String.format(MODULE_POM, m, m == 0 ? "" : String.format(SIBLING, m - 1)));
      for (int c = 0; c < CLASSES; c++) {
        String value = m == 0 ? "n * 2" : "m" + (m - 1) + ".Part" + c + ".of(n)";
        write(
            module.resolve("src/main/java/m" + m + "/Part" + c + ".java"),
            String.format(PART, m, c, value));
        write(module.resolve("src/test/java/m" + m + "/Part" + c + "Test.java"), testOf(m, c));
      }
    }
    return new SampleProject(
        "five modules",
        folder,
        MODULES * CLASSES * METHODS,
        folder.resolve("m0/src/main/java/m0/Part9.java"),
        String.format(PART, 0, 9, "n * %d"));
  }

  private static String testOf(int module, int part) {
    StringBuilder text = new StringBuilder("package m" + module + ";\n" + IMPORTS);
    text.append("class Part").append(part).append("Test {\n");
    for (int n = 1; n <= METHODS; n++) {
      text.append(
          "  @org.junit.jupiter.api.Test void of"
              + n
              + "() { assertThat(Part"
              + part
              + ".of("
              + n
              + "), is("
              + 2 * n
              + ")); }\n");
    }
    return text.append("}\n").toString();
  }

  void save(boolean passing) throws IOException {
    write(edited, text.replace("%d", passing ? "2" : "3"));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, text);
  }
}
