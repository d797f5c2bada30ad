package org.charmest.test;

import static org.charmest.test.Testing.*;
import static org.charmest.test.Testing.mockFunction;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.EventQueue;
import java.awt.Frame;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a JVM of its own. */
class ChildJvmTest {
  @TempDir Path folder;

  public static final class OpensWindows {
    public static void main(String[] args) {
      List<Frame> frames = new ArrayList<>();
      Runnable open =
          () -> {
            frames.add(new Frame());
            frames.get(frames.size() - 1).setVisible(true);
          };
      Runnable show = () -> System.out.println(frames.stream().map(Frame::isDisplayable).toList());
      test("Windows", "loads AWT", open::run);
      open.run();
      test(
          "Windows",
          "outer",
          () -> {
            open.run();
            test("Windows", "inner", () -> EventQueue.invokeAndWait(open));
            show.run();
          });
      show.run();
      System.exit(0);
    }
  }

  @Test
  void disposesTheWindowsThatATestOpened() throws Exception {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(entry -> Files.isExecutable(Path.of(entry, "xvfb-run")))) {
      assertNotEquals("true", System.getenv("CI"), "CI must have xvfb-run");
      System.err.println("NOTICE: the AWT test is skipped, as xvfb-run is not installed");
      abort("xvfb-run is not installed");
    }
    assertEquals(
        List.of("[false, true, true, false]", "[false, true, false, false]"),
        run(
            List.of("xvfb-run", "--auto-servernum"),
            "-Djava.awt.headless=false",
            OpensWindows.class));
  }

  public static final class PlainScript {
    public static void main(String[] args) {
      setReporter(event -> System.out.println("event " + event.getClass().getSimpleName()));
      test("Script", "fails", () -> expectValue(1, 2));
      mockFunction(Runnable.class).expectCall();
    }
  }

  @Test
  void aScriptLoadsNoAwtAndAtExitEndsItsRunAndNamesUnverifiedMocks() throws Exception {
    List<String> lines = run(List.of(), "-verbose:class", PlainScript.class);
    assertTrue(lines.stream().anyMatch(line -> line.contains(" java.lang.Object ")));
    assertEquals(List.of(), lines.stream().filter(line -> line.contains(".awt.")).toList());
    assertEquals(
        List.of("RunStarted", "TestStarted", "Outcome", "TestFinished", "RunFinished"),
        lines.stream()
            .filter(line -> line.startsWith("event "))
            .map(line -> line.substring(6))
            .toList());
    String warnings = Files.readString(folder.resolve("err"));
    assertTrue(warnings.contains("never verified, and 1 expected call was not made"), warnings);
  }

  private List<String> run(List<String> wrapper, String option, Class<?> main) throws Exception {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", option));
    // A script needs no JUnit.
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().startsWith("junit-"))
            .collect(Collectors.joining(File.pathSeparator));
    command.addAll(List.of("-cp", classPath, main.getName()));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process child =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(child.waitFor(2, TimeUnit.MINUTES), "the child JVM did not end");
    } finally {
      child.descendants().forEach(ProcessHandle::destroy);
      child.destroy();
    }
    assertEquals(0, child.exitValue(), Files.readString(out) + Files.readString(err));
    return Files.readAllLines(out);
  }
}
