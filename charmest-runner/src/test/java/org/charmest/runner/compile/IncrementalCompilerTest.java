package org.charmest.runner.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.charmest.runner.Folder;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalCompilerTest {
  @TempDir Path output;
  private Folder sources;
  private IncrementalCompiler compiler;

  @BeforeEach
  void open(@TempDir Path temporary) throws Exception {
    sources = new Folder(temporary.toRealPath());
    compiler = new IncrementalCompiler(output);
  }

  @AfterEach
  void close() throws Exception {
    compiler.close();
  }

  @Test
  void anySeriesOfEditsGivesWhatAFreshBuildGives(@TempDir Path reference) throws Exception {
    Random random = new Random(8);
    int files = 4;
    for (int i = 0; i < files; i++) {
      sources.write("C" + i + ".java", "class C" + i + " { static final int N = 0; }");
    }
    IncrementalCompiler.Job job = job(FileTrees.list(sources.path(), ".java"));
    for (int step = 0; step < 25; step++) {
      int i = random.nextInt(files);
      String value = (i == 0 ? "0" : "C" + random.nextInt(i) + ".N") + " + " + step;
      String member =
          List.of("", "", "", "class In {}", "Object o = new Object() {};", "Missing m;")
              .get(random.nextInt(6));
      String extra = random.nextInt(5) == 0 ? "class Extra {}" : "";
      sources.write(
          "C" + i + ".java",
          "class C%d { static final int N = %s; %s } %s".formatted(i, value, member, extra));

      try (IncrementalCompiler fresh = new IncrementalCompiler(reference)) {
        assertEquals(
            outcome(fresh, job, reference), outcome(compiler, job, output), "step " + step);
      }
    }
  }

  @Test
  void leavesUnrelatedClassesAlone() throws Exception {
    List<Path> files =
        List.of(sources.write("A.java", "class A {}"), sources.write("B.java", "class B {}"));
    compiler.compile(job(files));
    Map<Path, String> before = FileTrees.stamps(List.of(output.resolve("B.class")));

    sources.write("A.java", "class A { int edited; }");
    compiler.compile(job(files));

    assertEquals(before, FileTrees.stamps(List.of(output.resolve("B.class"))));
  }

  @Test
  void noticesThatAHelperFromTheSourcePathIsGone() throws Exception {
    Path helper = sources.write("Helper.java", "\uFEFFclass Helper {}");
    IncrementalCompiler.Job job =
        job(List.of(sources.write("A.java", "class A extends Helper {}")));
    compiler.compile(job);
    assertTrue(compiler.sourcesRead().contains(helper));

    Files.delete(helper);

    assertTrue(
        assertThrows(CannotRunException.class, () -> compiler.compile(job))
            .getMessage()
            .contains("Helper"));
  }

  private IncrementalCompiler.Job job(List<Path> files) {
    return new IncrementalCompiler.Job(
        files, List.of(sources.path()), ClassPath.EMPTY, UTF_8, false);
  }

  private static String outcome(
      IncrementalCompiler compiler, IncrementalCompiler.Job job, Path folder) throws Exception {
    try {
      compiler.compile(job);
    } catch (CannotRunException e) {
      return "does not compile";
    }
    Map<Path, String> classes = new TreeMap<>();
    for (Path file : FileTrees.list(folder, "")) {
      classes.put(
          folder.relativize(file), Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
    }
    return classes.toString();
  }
}
