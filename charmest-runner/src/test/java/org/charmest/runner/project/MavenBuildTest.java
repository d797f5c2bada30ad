package org.charmest.runner.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.charmest.runner.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script stands in for Maven")
class MavenBuildTest {
  private final List<String> calls = new ArrayList<>();
  private Folder project;

  @BeforeEach
  void buildOnce(@TempDir Path temporary) throws Exception {
    project = new Folder(temporary.toRealPath());
    project.write(
        "pom.xml",
        "<project><packaging>pom</packaging><modules><module>app</module></modules></project>");
    project.write("lib/pom.xml", "<project/>");
    project.write("app/pom.xml", "<project/>");
    project.write("app/src/main/java/App.java", "");
    wrapper(
        "mkdir -p app/target/classes lib/target/classes; echo \"$PWD/lib/target/classes\" >app/target/charmest-class-path.txt");
    build();
  }

  @ParameterizedTest
  @CsvSource({
    "app/src/test/java/ATest.java, 1",
    "app/src/main/java/App.java, 1",
    "lib/src/test/java/LibTest.java, 1",
    "app/src/main/java/New.java, 2",
    "app/src/main/resources/a.txt, 2",
    "app/src/test/resources/a.txt, 2",
    "app/pom.xml, 2",
    "lib/pom.xml, 2",
    "lib/src/main/java/Lib.java, 2",
    ".mvn/maven.config, 2",
    "app/target/charmest-build.properties, 2"
  })
  void asksAgainOnlyWhenItMust(String changedFile, int callsInAll) throws Exception {
    project.write(changedFile, "<project>\\u12</project>");

    assertEquals(List.of(project.resolve("lib/target/classes")), build().dependencies().entries());
    assertEquals(callsInAll, calls.size());
  }

  @Test
  void knowsWhenMavensClassesAreOutOfDate() throws Exception {
    assertTrue(build().mainIsCurrent());
    project.write("app/src/main/java/App.java", "edited");
    assertFalse(build().mainIsCurrent());
  }

  @Test
  void showsWhyMavenFailed() throws Exception {
    Files.delete(project.resolve("lib/target/classes"));
    wrapper("printf '\\033[1m[ERROR]\\033[m no such artifact'; exit 1");

    assertEquals(
        "Maven could not find the class path of app:\n[ERROR] no such artifact",
        assertThrows(CannotRunException.class, this::build).getMessage());
  }

  private void wrapper(String commands) {
    assertTrue(project.write("mvnw", "#!/bin/sh\n" + commands).toFile().setExecutable(true));
  }

  private MavenBuild build() throws Exception {
    try (Processes processes = new Processes()) {
      return MavenBuild.of(
          MavenModule.around(project.resolve("app")).orElseThrow(),
          new Maven(processes, calls::add));
    }
  }
}
