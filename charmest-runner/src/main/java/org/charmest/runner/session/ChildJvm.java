package org.charmest.runner.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import org.charmest.runner.child.Message;
import org.charmest.runner.child.MessageReader;
import org.charmest.runner.child.Request;
import org.charmest.runner.project.Processes;
import org.jspecify.annotations.Nullable;

/** A JVM that runs tests, as the runner sees it. */
final class ChildJvm {
  private static final String MAIN = "org.charmest.runner.child.ChildMain";
  private static final long POLL_MILLIS = 10;

  /** A process that a test started can hold the pipe open for ever, so its end is not awaited. */
  private static final int QUIET_POLLS_AFTER_EXIT = 100;

  private final Process process;
  private final Path argumentFile;
  private final DataOutputStream input;
  // Bounded, so that a test that prints without end is slowed instead of filling our memory.
  private final BlockingQueue<Message> messages = new ArrayBlockingQueue<>(1024);
  private final CountDownLatch drained = new CountDownLatch(1);
  private final Thread reader = new Thread(this::read, "charmest-child-reader");
  private volatile boolean ready;
  private int quietPolls;

  private ChildJvm(Process process, Path argumentFile) {
    this.process = process;
    this.argumentFile = argumentFile;
    input = new DataOutputStream(process.getOutputStream());
  }

  static ChildJvm start(Launch launch, Processes processes, Path scratch) throws IOException {
    // A class path can be longer than a command line may be.
    Path file = Files.createTempFile(scratch, "arguments", ".txt");
    List<String> arguments = new ArrayList<>(launch.arguments());
    // One file of arguments cannot name another.
    List<String> otherFiles =
        arguments.stream().filter(argument -> argument.startsWith("@")).toList();
    arguments.removeAll(otherFiles);
    arguments.add(MAIN);
    launch.properties().forEach((name, value) -> arguments.addAll(List.of(name, value)));
    Files.write(
        file,
        arguments.stream().map(ChildJvm::quote).toList(),
        Charset.forName(System.getProperty("native.encoding")));
    Path java = launch.jvm().java().orElse(Path.of(System.getProperty("java.home"), "bin", "java"));
    ProcessBuilder builder =
        new ProcessBuilder(java.toString(), "@" + file).redirectErrorStream(true);
    builder.command().addAll(1, otherFiles);
    builder.directory(
        Files.createDirectories(launch.jvm().folder().toFile().getCanonicalFile().toPath())
            .toFile());
    launch
        .jvm()
        .environment()
        .forEach(
            (name, value) -> builder.environment().compute(name, (key, old) -> value.orElse(null)));
    ChildJvm child = new ChildJvm(processes.start(builder), file);
    child.reader.setDaemon(true);
    child.reader.start();
    return child;
  }

  private static String quote(String argument) {
    return '"'
        + argument
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + '"';
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Whether it is still busy with its start. */
  boolean isStarting() {
    return !ready && isAlive();
  }

  void send(Request request) {
    try {
      request.writeTo(input);
      input.flush();
    } catch (IOException died) {
      // Its output says why, and is read next.
    }
  }

  /** The next message, or null if none comes in a few milliseconds. */
  @Nullable Message poll() throws InterruptedException {
    Message message = messages.poll(POLL_MILLIS, MILLISECONDS);
    quietPolls = message == null && !process.isAlive() ? quietPolls + 1 : 0;
    return message;
  }

  /** Whether it has ended and all that it sent has been taken. */
  boolean isSpent() {
    return !process.isAlive()
        && (drained.getCount() == 0 || quietPolls > QUIET_POLLS_AFTER_EXIT)
        && messages.isEmpty();
  }

  int exitStatus() {
    return process.exitValue();
  }

  /** Where its test is, or nothing if it does not answer. Other messages are thrown away. */
  String stack() throws InterruptedException {
    try {
      input.write(0);
      input.flush();
    } catch (IOException died) {
      return "";
    }
    long deadline = System.nanoTime() + SECONDS.toNanos(2);
    while (System.nanoTime() - deadline < 0) {
      Message message = poll();
      if (message != null && message.kind() == Message.Kind.STACK) {
        return message.field(0);
      }
    }
    return "";
  }

  /** Lets it exit, which runs its shutdown hooks. */
  void dismiss() {
    try {
      input.close();
    } catch (IOException died) {
      // That is all that was wanted.
    }
  }

  void kill() throws IOException {
    Processes.kill(process);
    reader.interrupt();
    dismiss();
    Files.deleteIfExists(argumentFile);
  }

  private void read() {
    try {
      new MessageReader(process.getInputStream(), this::enqueue).readAll();
    } catch (IOException | RuntimeException e) {
      enqueue(
          Message.of(Message.Kind.PROBLEM, "lost touch with the JVM that runs the tests: " + e));
    } finally {
      drained.countDown();
    }
  }

  private void enqueue(Message message) {
    ready |= message.kind() == Message.Kind.READY;
    try {
      messages.put(message);
    } catch (InterruptedException killed) {
      Thread.currentThread().interrupt();
    }
  }
}
