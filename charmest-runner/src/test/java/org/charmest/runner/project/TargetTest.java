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
          .                   | true  | loose[Loose.java] a[ATest.java] b[BTest.java]
          a                   | true  | a[ATest.java]
          a a/src/test        | true  | a[ATest.java]
          a/src/main          | true  | a[Main.java]
          a/src/it/Fixture.java | true | a[Fixture.java]
          a/target/classes    | true  | a[classes]
          a                   | false | loose[Main.java, ATest.java]
          """)
  void sortsFilesByModule(String paths, boolean useMaven, String expected, @TempDir Path temporary)
      throws Exception {
    Folder project = new Folder(temporary);
    project.write("pom.xml", "<project><packaging>pom</packaging></project>");
    project.write("a/pom.xml", "<project/>");
    project.write(
        "b/pom.xml",
        "<project><build><testSourceDirectory>${basedir}/t</testSourceDirectory></build></project>");
    Stream.of(
            "Loose.java",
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
    Files.createSymbolicLink(project.resolve("b/t/loop"), project.resolve("b/t"));

    List<Target> targets =
        Target.find(Stream.of(paths.split(" ")).map(project::resolve).toList(), useMaven);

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
    return target.module().map(module -> module.folder().getFileName().toString()).orElse("loose")
        + Stream.concat(target.sources().stream(), target.compiled().stream())
            .map(Path::getFileName)
            .toList();
  }
}
