package org.charmest.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses a copy of the jar, in a folder of its own, as a process. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SelfContainedJarIT {
  private static final String JAVA =
      "'"
          + Path.of(System.getProperty("java.home"), "bin", "java")
          + "' -XX:TieredStopAtLevel=1 -Dcharmest.cache=cache -Djava.io.tmpdir=.";
  private static final String CHARMEST = JAVA + " -jar charmest.jar ";
  private Folder folder;

  @BeforeEach
  void copyTheJar(@TempDir Path temporary) throws IOException {
    folder = new Folder(Files.createDirectory(temporary.resolve("some where")));
    Files.copy(Path.of("target/charmest.jar"), folder.resolve("charmest.jar"));
  }

  @Test
  void bringsEveryModule() throws Exception {
    folder.test(
        "A.java",
        """
        class A {
          @Test void data() { assertThat("[1.0]", org.charmest.data.DataMatchers.equalToJson("[1]")); }
          @Test void more() { expectThat(() -> 0.5, org.charmest.MoreMatchers.approx(0.3)); }
        }
        """);

    String result = Shell.run(folder, CHARMEST + "run A.java");

    assertTrue(result.startsWith("1: "), result);
    assertTrue(result.endsWith("\n1 passed, 1 failed, 0 skipped"), result);
  }

  @Test
  void showsTheValuesInsideAnAssertionUnlessToldNotTo() throws Exception {
    folder.test(
        "A.java",
        "class A { @Test void t() { int used = 600 + 66; Assertions.assertTrue(used < 5); } }");

    String with = Shell.run(folder, CHARMEST + "run A.java");
    String without = Shell.run(folder, CHARMEST + "run A.java --no-agent");

    assertTrue(with.startsWith("1: ") && with.contains("used = 666"), with);
    assertTrue(without.startsWith("1: ") && !without.contains("used = 666"), without);
  }

  @Test
  void saysWhenThereIsNoCompiler() throws Exception {
    folder.test("A.java", "class A {}");

    assertEquals(
        "2: charmest: compiling needs a JDK, but "
            + System.getProperty("java.home")
            + " has no compiler. Point JAVA_HOME at JDK 17 or newer.",
        Shell.run(folder, JAVA + " --limit-modules java.se -jar charmest.jar run A.java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void aSignalLeavesNoProcess(String signal) throws Exception {
    folder.test(
        "A.java",
        """
        class A {
          @Test void spins() throws Exception {
            new ProcessBuilder("sleep", "600").start();
            System.out.println("spinning");
            while (true) {}
          }
        }
        """);

    try (Shell runner = new Shell(folder, "exec " + CHARMEST + "run A.java")) {
      runner.readThrough("spinning");
      List<ProcessHandle> started = runner.handle().descendants().toList();
      assertEquals(2, started.size());

      Shell.run(folder, "kill -" + signal + " " + runner.handle().pid());

      assertFalse(runner.finish().startsWith("0"));
      // A dead process that nobody has reaped yet still has a handle, but no command.
      while (started.stream().anyMatch(process -> process.info().command().isPresent())) {
        Thread.sleep(10);
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void watchTakesSingleKeysOnATerminalAndRestoresIt() throws Exception {
    assumeTrue(Shell.run(folder, "command -v script").startsWith("0"), "script is not installed");
    folder.test("A.java", "class A { @Test void a() {} }");
    folder.write("session.sh", "stty -g >before; " + CHARMEST + "watch A.java; stty -g >after");

    try (Shell terminal = new Shell(folder, "TERM=xterm script -qec 'sh session.sh' /dev/null")) {
      String shown = terminal.readThrough("Watching");
      assertTrue(shown.contains("[1/1] A > a()"), shown);
      assertTrue(shown.contains("1 passed, 0 failed, 0 skipped"), shown);

      terminal.type("q");

      assertEquals("0: ", terminal.finish());
    }
    assertEquals(
        Files.readString(folder.resolve("before")), Files.readString(folder.resolve("after")));
  }
}
