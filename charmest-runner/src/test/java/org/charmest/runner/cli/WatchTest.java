package org.charmest.runner.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.charmest.runner.Folder;
import org.charmest.runner.session.LiveSession;
import org.charmest.runner.session.RunResult;
import org.charmest.test.internal.report.Palette;
import org.charmest.test.report.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class WatchTest {
  private final StringWriter screen = new StringWriter();
  private final PrintWriter out = new PrintWriter(screen);
  private final Watch watch = new Watch(new ConsoleView(out, out, Palette.PLAIN, false), List.of());
  private final BlockingQueue<String> runs = new LinkedBlockingQueue<>();
  private final List<ProcessHandle> ofOtherTests = ProcessHandle.current().children().toList();
  private Folder folder;
  private LiveSession session;

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = new Folder(temporary);
  }

  @AfterEach
  void leavesNoProcess() {
    session.close();
    assertEquals(
        List.of(),
        ProcessHandle.current().children().filter(child -> !ofOtherTests.contains(child)).toList());
  }

  @Test
  void followsSavesAndKeys() throws Exception {
    folder.test(
        "A.java", "class A { static int runs; @Test void fresh() { assertThat(++runs, is(1)); } }");
    folder.test(
        "B.java", "class B { @Test void a() {} @Test void b() { assertThat(Limit.N, is(2)); } }");
    folder.write("Limit.java", "class Limit { static final int N = 1; }");
    start();
    assertEquals("fresh a b:FAILED", nextRun());

    press("f");
    assertEquals("b:FAILED", nextRun());
    press("\u001b[A\u001bOQ/FRESH\n");
    assertEquals("fresh", nextRun());
    press("a");
    assertEquals("b:FAILED a fresh", nextRun());

    save("Limit.java", "class Limit { static final int N = ; }");
    assertEquals("problem", nextRun());
    save("Limit.java", "class Limit { static final int N = 2; }");
    assertEquals("b a fresh", nextRun());

    save("new/deep/C.java", "class C { @org.junit.jupiter.api.Test void added() {} }");
    assertEquals("added fresh a b", nextRun());
    Files.delete(folder.resolve("B.java"));
    assertEquals("fresh added", nextRun());

    assertTrue(watch.obey(new Keyboard(new StringReader("q"), Optional.empty()), session));
    assertTrue(screen.toString().contains("Running tests that match 'FRESH'"), screen::toString);
  }

  @Test
  void aTestThatHangsCanBeStoppedAndRunAgain() throws Exception {
    folder.test(
        "A.java",
        "class A { @Test void hangs() throws Exception { System.out.print(\"hanging\\n\"); Thread.sleep(1L << 40); } }");
    start();
    assertEquals("hanging", nextRun());

    press("\u001b[15~");
    assertEquals("hangs:SKIPPED stopped", nextRun());
    assertEquals("hanging", nextRun());
    session.stop();
    assertEquals("hangs:SKIPPED stopped", nextRun());
  }

  private void start() throws Exception {
    SessionOptions options =
        CommandLine.populateCommand(
            new SessionOptions(),
            folder.toString(),
            "--jvm-arg=-XX:TieredStopAtLevel=1",
            "--jvm-arg=-XX:+UseSerialGC");
    session = LiveSession.start(options.settings(), new Recorder());
  }

  private void press(String keys) throws IOException {
    assertFalse(watch.obey(new Keyboard(new StringReader(keys), Optional.empty()), session));
  }

  /** Saves as vim and IntelliJ do, by renaming another file over it. */
  private void save(String name, String text) throws IOException {
    Files.move(folder.write(name + "~", text), folder.resolve(name), ATOMIC_MOVE);
  }

  private String nextRun() throws InterruptedException {
    String run = runs.poll(3, MINUTES);
    assertNotNull(run, screen::toString);
    return run;
  }

  private final class Recorder extends ForwardingListener {
    private final List<String> words = new ArrayList<>();

    Recorder() {
      super(watch);
    }

    @Override
    public void output(String text) {
      if (text.equals("hanging\n")) {
        runs.add("hanging");
      }
    }

    @Override
    public void event(Event event) {
      if (event instanceof Event.TestFinished end) {
        String status = end.status() == Event.Status.PASSED ? "" : ":" + end.status();
        words.add(end.test().name().replace("()", "") + status);
      }
    }

    @Override
    public void runFinished(RunResult result) {
      super.runFinished(result);
      if (result.exitStatus() == 2) {
        words.add(result.stopped() ? "stopped" : "problem");
      }
      runs.add(String.join(" ", words));
      words.clear();
    }
  }
}
