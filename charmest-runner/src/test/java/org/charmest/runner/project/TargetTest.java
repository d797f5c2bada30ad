package org.charmest.runner.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.runner.Folder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .              | true  | shop[] loose[Loose.java]
          a              | true  | shop[a]
          a/src/test b   | true  | shop[a, b]
          Loose.java     | true  | loose[Loose.java]
          Header.java    | true  | loose[Header.java]
          a/target/classes | true | shop[a]
          g              | true  | g[]
          g/sub/src      | true  | g[sub]
          a              | false | loose[Main.java, ATest.java, S.java]
          """)
  void sortsFilesByBuild(String paths, boolean useBuilds, String expected, @TempDir Path temporary)
      throws Exception {
    Folder project = new Folder(temporary.resolve("shop"));
    project.write(
        "pom.xml",
        "<project><packaging>pom</packaging><modules><module>a</module><module>b</module></modules></project>");
    project.write("Loose.java", "import org.junit.Test;");
    project.write("a/pom.xml", "<project/>");
    project.write(
        "b/pom.xml",
        "<project><build><testSourceDirectory>${basedir}/t</testSourceDirectory></build></project>");
    Stream.of(
            "Header.java",
            "g/settings.gradle",
            "g/sub/build.gradle.kts",
            "g/sub/src/KTest.kt",
            "a/src/test/sample/S.java",
            ".git/Hidden.java",
            ".#Loose.java",
            "b/t/BTest.java",
            "a/src/test/java/ATest.java",
            "a/src/test/java/module-info.java",
            "a/src/main/java/Main.java",
            "a/src/it/Fixture.java",
            "a/src/test/resources/Data.java",
            "a/target/Generated.java",
            "a/target/classes/Main.class")
        .forEach(name -> project.write(name, ""));
    project.write("a/src/test/sample/pom.xml", "<project/>");
    Files.createSymbolicLink(project.resolve("b/t/loop"), project.resolve("b/t"));

    List<Target> targets =
        Target.find(Stream.of(paths.split(" ")).map(project::resolve).toList(), build -> useBuilds);

    assertEquals(
        expected, targets.stream().map(TargetTest::describe).collect(Collectors.joining(" ")));
  }

  @Test
  void aStarOnTheClassPathIsEveryJarInAFolder(@TempDir Path temporary) throws Exception {
    Folder folder = new Folder(temporary.toRealPath());
    List<Path> jars = List.of(folder.write("a.jar", ""), folder.write("b.JAR", ""));
    folder.write("notes.txt", "");

    assertEquals(jars, ClassPath.parse(folder + "/*").entries());
  }

  private static String describe(Target target) {
    return target.build().map(build -> build.folder().getFileName().toString()).orElse("loose")
        + (target.build().isPresent() ? target.modules() : target.paths())
            .stream().map(Path::getFileName).toList();
  }
}
