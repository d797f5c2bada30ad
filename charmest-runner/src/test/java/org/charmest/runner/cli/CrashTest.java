package org.charmest.runner.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.charmest.runner.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
  private Folder folder;

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = new Folder(temporary);
  }

  @Test
  void namesEachTestThatEndsTheJvmAndRunsTheRest() throws Exception {
    folder.test(
        "A.java",
        """
        @TestMethodOrder(MethodOrderer.MethodName.class) class A {
          static java.util.List<long[]> kept = new java.util.ArrayList<>();
          @Test void a() {}
          @Test void exits() { System.exit(0); }
          @Test void fills() { while (true) kept.add(new long[1000]); }
          @Test void halts() { Runtime.getRuntime().halt(0); }
          @Test void z() {}
        }
        """);
    Path xml = folder.resolve("a.xml");

    Invocation.run(folder, "--jvm-arg=-Xmx32m", "--junit-xml", xml)
        .ends(1, "2 passed, 3 failed, 0 skipped")
        .shows("FAILED A > exits()\n  called System.exit(0)\n")
        .shows("at A.exits(A.java:4)\n")
        .shows("FAILED A > fills()\n  ran out of memory\n")
        .shows(
            "FAILED A > halts()\n  ended the JVM with status 0, by a halt, a crash or a signal\n");

    assertEquals(5, Files.readString(xml).split("<testcase ", -1).length - 1);
  }

  @Test
  void blamesTheJUnit4TestThatFillsTheHeap() {
    folder.write(
        "B.java",
        """
        public class B {
          static java.util.List<long[]> kept = new java.util.LinkedList<>();
          @org.junit.Test public void a() {}
          @org.junit.Test public void fills() { while (true) kept.add(new long[3]); }
        }
        """);

    Invocation.run(folder, "--jvm-arg=-Xmx24m")
        .ends(1, "1 passed, 1 failed, 0 skipped")
        .shows("Failed:\n  B > fills\n");
  }

  @Test
  void accountsForTestsThatACrashKeptFromRunning() {
    folder.test(
        "A.java", "class A { @BeforeAll static void up() { System.exit(3); } @Test void a() {} }");
    folder.test(
        "B.java",
        """
        class B {
          @org.junit.jupiter.params.ParameterizedTest
          @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2, 3})
          void each(int n) { if (n == 2) System.exit(0); }
        }
        """);

    Invocation.run(folder)
        .ends(1, "1 passed, 2 failed, 2 skipped")
        .shows("FAILED A > (before or after all tests)\n  called System.exit(3)\n")
        .shows("SKIPPED A > a()\n  not run, as the JVM ended in its class\n")
        .shows("SKIPPED B > each(int) (any later cases)\n");
  }

  @Test
  void endsATestThatSpinsWithTheProcessesThatItStarted() throws Exception {
    Path pid = folder.resolve("pid");
    folder.test(
        "S.java",
        """
        class S {
          public static void main(String[] args) throws Exception {
            test("S", "before", () -> {});
            var file = java.nio.file.Path.of(System.getProperty("pid"));
            if (!file.toFile().exists()) {
              java.nio.file.Files.writeString(file, "" + new ProcessBuilder("sleep", "600").start().pid());
            }
            test("S", "outer", () -> test("S", "spins", () -> { while (true) {} }));
            test("S", "after", () -> {});
          }
        }
        """);

    Invocation.run(folder, "--timeout", "3s", "-Dpid=" + pid)
        .ends(1, "2 passed, 1 failed, 0 skipped")
        .shows("FAILED S > outer > spins\n  timed out after 3 s\n")
        .shows("(S.java:8)");

    ProcessHandle sleeper = ProcessHandle.of(Long.parseLong(Files.readString(pid))).orElse(null);
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    // A dead process that nobody has reaped yet still has a handle, but no command.
    while (sleeper != null && sleeper.info().command().isPresent()) {
      assertTrue(System.nanoTime() < deadline, "the test's process is still running");
      Thread.sleep(10);
    }
  }

  @Test
  void aJvmThatCannotStartIsNotAPass() {
    folder.test("A.java", "class A { @Test void a() {} }");

    Invocation result = Invocation.run(folder, "--jvm-arg=-XX:+NoSuchOption").shows("NoSuchOption");

    assertEquals(2, result.status());
    assertEquals(
        "charmest: outside any test, something ended the JVM with status 1, by a halt, a crash or a signal\n",
        result.err());
  }
}
