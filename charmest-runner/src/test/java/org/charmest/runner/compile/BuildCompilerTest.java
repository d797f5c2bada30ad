package org.charmest.runner.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javax.tools.ToolProvider;
import org.charmest.runner.Folder;
import org.charmest.runner.model.BuildModel;
import org.charmest.runner.model.BuildProbe;
import org.charmest.runner.model.SourceSet;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.FileSet;
import org.charmest.runner.project.FileTrees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCompilerTest {
  private Folder project;
  private BuildModel model;

  @BeforeEach
  void describeTwoModules(@TempDir Path temporary) throws IOException {
    project = new Folder(temporary.toRealPath());
    List<SourceSet> sets =
        List.of(set("lib", List.of()), set("app", List.of(project.resolve("lib/classes"))));
    model =
        new BuildModel(
            List.of(), List.of(), sets, List.of(), List.of(), List.of(), List.of(), List.of());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anySeriesOfEditsGivesWhatAFreshBuildGives(int seed) throws Exception {
    Random random = new Random(seed);
    int files = 5;
    for (int i = 0; i < files; i++) {
      project.write(fileOf(i), "public class C" + i + " { public static final int N = 0; }");
    }
    build();
    int steps = Integer.getInteger("charmest.steps", 12);
    int compiled = 0;
    Map<Path, String> undo = new HashMap<>();
    for (int step = 0; step < steps; step++) {
      if (!undo.isEmpty() && random.nextInt(4) > 0) {
        for (Map.Entry<Path, String> file : undo.entrySet()) {
          Files.writeString(file.getKey(), file.getValue());
        }
        undo.clear();
      }
      int i = random.nextInt(files);
      Path file = project.resolve(fileOf(i));
      String old = Files.exists(file) ? Files.readString(file) : "";
      undo.putIfAbsent(file, old);
      switch (random.nextInt(8)) {
        case 0 -> Files.deleteIfExists(file);
        case 1, 2 -> Files.writeString(file, old.replace("return ", "return 1 + "));
        default -> Files.writeString(file, randomClass(random, i, step));
      }
      boolean compiles = javac("fresh");
      String expected =
          classesIn(List.of(project.resolve("lib/fresh"), project.resolve("app/fresh")));
      assertEquals(compiles ? expected : "does not compile", compile(), "step " + step);
      if (compiles) {
        compiled++;
        undo.clear();
      }
      if (compiles && random.nextInt(8) == 0) {
        build();
      }
    }
    assertTrue(compiled > steps / 4, "only " + compiled + " steps compiled");
  }

  private static String randomClass(Random random, int i, int step) {
    String earlier = "C" + random.nextInt(Math.max(1, i));
    String constant = "public static final int N = ";
    return "%s public class C%d %s { %s %s int body() { return %d; } } %s"
        .formatted(
            pick(random, "", "", "", "", "", "", "package moved;"),
            i,
            i == 0 ? "" : pick(random, "", "extends " + earlier),
            pick(
                random,
                constant + "0;",
                constant + (i == 0 ? "" : earlier + ".N + ") + step + ";",
                ""),
            pick(
                random,
                "",
                "",
                "class In {}",
                "int n() { return N; }",
                "Object o = new Object() {};",
                "Extra e;"),
            step,
            pick(random, "", "", "", "class Extra {}"));
  }

  @Test
  void anEditInAMethodCompilesOneFileAndLeavesTheBuildsClassesAlone() throws Exception {
    project.write(fileOf(0), "public class C0 { public int one() { return 1; } }");
    project.write(fileOf(4), "public class C4 extends C0 {}");
    build();
    List<Path> built = List.of(project.resolve("lib/classes"), project.resolve("app/classes"));
    String before = classesIn(built);

    project.write(fileOf(0), "public class C0 { public int one() { return 1000; } }");

    assertNotEquals(before, compile());
    assertEquals(before, classesIn(built));
    try (BuildCompiler compiler = open()) {
      assertTrue(compiler.resume());
      assertEquals(built.get(1), compiler.current(built).get(1));
    }
  }

  @Test
  void doesNotTrustClassesThatAnotherBuildReplaced() throws Exception {
    project.write(fileOf(0), "public class C0 { int a; }");
    project.write(fileOf(4), "public class C4 {}");
    build();
    String right = compile();
    Path source = project.resolve(fileOf(0));
    Path aside = Files.move(source, project.resolve("aside"));
    project.write(fileOf(0), "public class C0 { int other; }");
    javac("classes");
    Files.move(aside, source, StandardCopyOption.REPLACE_EXISTING);

    assertEquals(right, compile());
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String fileOf(int i) {
    return (i < 3 ? "lib" : "app") + "/src/C" + i + ".java";
  }

  private SourceSet set(String module, List<Path> classPath) {
    return new SourceSet(
        project.resolve(module),
        false,
        List.of(FileSet.of(project.resolve(module + "/src"))),
        new SourceSet.Output(
            project.resolve(module + "/classes"), List.of(), Optional.empty(), Optional.empty()),
        new SourceSet.Javac(classPath, List.of(), List.of(), UTF_8));
  }

  private BuildCompiler open() {
    return new BuildCompiler(
        model, project.resolve("cache"), new ClassFileCache(), new MentionIndex());
  }

  /** Does what the build tool would do. */
  private void build() throws IOException {
    assertTrue(javac("classes"));
    FileTrees.empty(project.resolve("cache"));
    try (BuildCompiler compiler = open()) {
      compiler.begin(new BuildProbe.Answer("", Instant.now(), true), model);
    }
  }

  private String compile() throws Exception {
    List<Path> outputs = model.sourceSets().stream().map(set -> set.output().classes()).toList();
    try (BuildCompiler compiler = open()) {
      assertTrue(compiler.resume());
      compiler.compile(outputs, classPath -> classPath);
      return classesIn(compiler.current(outputs));
    } catch (CannotRunException e) {
      return "does not compile";
    }
  }

  private boolean javac(String folder) throws IOException {
    for (String module : List.of("lib", "app")) {
      Path output = Files.createDirectories(project.resolve(module + "/" + folder));
      FileTrees.empty(output);
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "-proc:none",
                  "-d",
                  output.toString(),
                  "-cp",
                  project.resolve("lib/" + folder).toString()));
      List<Path> sources = FileTrees.list(project.resolve(module + "/src"), ".java");
      sources.forEach(source -> arguments.add(source.toString()));
      if (!sources.isEmpty()
          && ToolProvider.getSystemJavaCompiler()
                  .run(
                      null, null, OutputStream.nullOutputStream(), arguments.toArray(String[]::new))
              != 0) {
        return false;
      }
    }
    return true;
  }

  private static String classesIn(List<Path> folders) throws IOException {
    List<String> classes = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : FileTrees.list(folder, ".class")) {
        classes.add(folder.relativize(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return classes.toString();
  }
}
