package org.charmest.runner.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.runner.Folder;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.BuildTool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses reports as the Maven probe writes them. {@code ~} stands for the project's folder. */
class ModelCacheTest {
  private static final String REPORT =
      """
      [build]
      @module=~/app
      @buildDirectory=~/app/target
      @buildFile=~/app/pom.xml
      @buildFile=~/parent/pom.xml
      @trigger=~/app/remote
      [resources]
      @root=~/app
      @include=NOTICE
      @include=data/**
      [step]
      @plugin=maven-compiler-plugin
      @goal=compile
      @module=~/app
      @classPath=~/repository/lib.jar
      compilerId=javac
      compileSourceRoots=~/app/code
      outputDirectory=~/app/target/classes
      excludes/exclude=**/Draft.java
      """;
  private static final String PLUGIN =
      """
      [step]
      @plugin=%s
      @goal=go
      @phase=%s
      @module=~/app
      @mainOutput=~/app/target/classes
      @path=~/app/grammar
      """;

  private Folder project;
  private BuildRoot root;

  @BeforeEach
  void useFolder(@TempDir Path temporary) throws IOException {
    project = new Folder(temporary.toRealPath());
    root = new BuildRoot(BuildTool.MAVEN, project.resolve("app"));
    Stream.of("app/pom.xml", "app/code/A.java", "app/target/classes/NOTICE", "app/grammar/a.g4")
        .forEach(name -> project.write(name, "old"));
  }

  @ParameterizedTest
  @CsvSource({
    "app/code/A.java, true",
    "app/code/New.java, true",
    "app/README, true",
    "app/data/.a.txt.swp, true",
    "app/target/classes/written-by-a-test.txt, true",
    "app/code/Draft.java, false",
    "app/NOTICE, false",
    "app/data/deep/.hidden, false",
    "app/pom.xml, false",
    "parent/pom.xml, false",
    "app/.mvn/maven.config, false",
    "app/remote, false",
    "app/lombok.config, false",
    "repository/lib.jar, false",
    "app/target/classes/NOTICE, false",
    "app/target/charmest/1/model.properties, false"
  })
  void holdsUntilAnInputChanges(String changedFile, boolean holds) throws IOException {
    assertEquals(holds, holdsAfter(REPORT, changedFile));
  }

  @ParameterizedTest
  @CsvSource({
    "antlr4-maven-plugin, generate-sources, app/code/A.java, true",
    "antlr4-maven-plugin, generate-sources, app/grammar/b.g4, false",
    "antlr4-maven-plugin, generate-sources, app/src/main/unnamed/a.txt, false",
    "maven-checkstyle-plugin, process-classes, app/code/A.java, true",
    "byte-buddy-maven-plugin, process-classes, app/code/A.java, false",
    "kotlin-maven-plugin, process-sources, app/code/A.java, false"
  })
  void leavesToMavenWhatOtherPluginsTouch(
      String plugin, String phase, String changedFile, boolean holds) throws IOException {
    assertEquals(holds, holdsAfter(REPORT + PLUGIN.formatted(plugin, phase), changedFile));
  }

  @Test
  void holdsOnlyForTheSameArgumentsAndForModulesThatWereBuilt() throws IOException {
    Set<Path> app = Set.of(project.resolve("app"));
    store(REPORT, app);

    try (ModelCache cache = ModelCache.open(root, List.of())) {
      assertTrue(cache.holdsFor(app));
      assertFalse(cache.holdsFor(Set.of()));
      assertFalse(cache.holdsFor(Set.of(project.resolve("other"))));
    }
    try (ModelCache cache = ModelCache.open(root, List.of("-Pci"))) {
      assertFalse(cache.holdsFor(app));
    }
  }

  @Test
  void twoRunnersDoNotShareClasses() throws IOException {
    try (ModelCache one = ModelCache.open(root, List.of());
        ModelCache other = ModelCache.open(root, List.of())) {
      assertNotEquals(one.classesFolder(), other.classesFolder());
    }
  }

  private boolean holdsAfter(String report, String changedFile) throws IOException {
    store(report, Set.of());
    project.write(changedFile, "edited \\u12");
    try (ModelCache cache = ModelCache.open(root, List.of())) {
      return cache.holdsFor(Set.of());
    }
  }

  private void store(String report, Set<Path> modules) throws IOException {
    try (ModelCache cache = ModelCache.open(root, List.of())) {
      String text = report.replace("~", URLEncoder.encode(project.toString(), UTF_8));
      cache.store(new BuildProbe.Answer(text, Instant.now(), true), modules);
    }
  }
}
