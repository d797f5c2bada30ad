package org.charmest.runner.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.charmest.runner.child.Message.Kind;
import org.charmest.test.report.Thrown;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The main class of the JVM that runs tests. It serves one request, so static state is always
 * fresh.
 *
 * <p>Standard input carries the request, then a byte for each stack trace that the runner wants.
 * Its end means that the runner is finished or dead, and this JVM follows.
 */
public final class ChildMain {
  private static final int HEADROOM = 1 << 18;

  private final DataInputStream runner = new DataInputStream(System.in);
  private final OutputStream pipe = new FileOutputStream(FileDescriptor.out);
  private final MessageWriter writer = new MessageWriter(pipe);
  private final Thread mainThread = Thread.currentThread();
  private volatile boolean done;

  @SuppressWarnings("UnusedVariable") // Let go of when memory runs out, to have room to say so.
  private volatile byte @Nullable [] reserve = new byte[1 << 21];

  /** The JVM clears it before it throws an OutOfMemoryError. */
  private volatile SoftReference<byte[]> headroom = new SoftReference<>(new byte[HEADROOM]);

  private ChildMain() {}

  /**
   * Sets the system properties that come as pairs of arguments, then waits for a request and runs
   * it.
   */
  public static void main(String[] args) throws IOException {
    for (int i = 0; i < args.length; i += 2) {
      System.setProperty(args[i], args[i + 1]);
    }
    new ChildMain().serve();
  }

  private void serve() throws IOException {
    System.setIn(InputStream.nullInputStream());
    System.setOut(unclosable());
    System.setErr(unclosable());
    if (runner.available() == 0 && WarmUpRun.isSafe()) {
      WarmUpRun.perform();
    }
    if (runner.available() == 0) {
      WarmUpRun.warmAgent();
    }
    writer.send(Message.of(Kind.READY));
    Request request = Request.readFrom(runner);
    Thread listener = new Thread(this::listen, "charmest-runner");
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::onExit, "charmest-exit"));
    try {
      run(request);
    } catch (Throwable e) {
      reserve = null;
      reportBreakdown(e);
    }
    finish();
  }

  /** With no memory left to record a failure, JUnit 4 reports the test as passed. */
  private void sendUnlessOutOfMemory(Message message) {
    try {
      if (headroom.get() == null) {
        headroom = new SoftReference<>(new byte[HEADROOM]);
      }
    } catch (OutOfMemoryError e) {
      dieOfMemory(e);
    }
    writer.send(message);
  }

  private void dieOfMemory(OutOfMemoryError error) {
    reserve = null;
    try {
      writer.send(Message.of(Kind.DYING, "ran out of memory", Thrown.of(error).stackTrace()));
    } finally {
      halt();
    }
  }

  private void reportBreakdown(Throwable thrown) {
    List<String> lines = new ArrayList<>();
    for (Throwable cause = thrown; cause != null && lines.size() < 10; cause = cause.getCause()) {
      // It can come wrapped, when JUnit's own clean-up runs out of memory too.
      if (cause instanceof OutOfMemoryError fatal) {
        dieOfMemory(fatal);
      }
      lines.add("\n  " + Thrown.of(cause));
    }
    writer.send(
        Message.of(Kind.PROBLEM, "JUnit could not run the tests:" + String.join("", lines)));
  }

  private void run(Request request) throws InterruptedException {
    EventSender sender = new EventSender(this::sendUnlessOutOfMemory, request);
    JUnitRun junit = new JUnitRun(LauncherFactory.create(), request, sender, this::finish);
    ScriptRun last = null;
    for (List<String> batch : request.batches()) {
      junit.run(batch);
      for (String name : batch) {
        if (request.classes().scripts().contains(name)) {
          last = new ScriptRun(name, request, sender);
          last.run();
        }
      }
    }
    if (last != null) {
      // A script's shutdown hooks and leftover threads may still run tests.
      last.listen();
    }
  }

  /** Leaves the exit to the listener: a thread still blocked in a read would delay it by 0.3 s. */
  private void finish() {
    done = true;
    writer.send(Message.of(Kind.DONE));
    while (true) {
      Thread.interrupted();
      LockSupport.park();
    }
  }

  private void listen() {
    try {
      while (runner.read() >= 0) {
        writer.send(Message.of(Kind.STACK, StackDumps.ofBusyTest(mainThread)));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      halt();
    }
    if (done) {
      System.exit(0);
    }
    halt();
  }

  private void onExit() {
    if (!done) {
      StackDumps.ofExitCall()
          .ifPresent(stack -> writer.send(Message.of(Kind.DYING, "called System.exit", stack)));
    }
    endDescendants();
  }

  private static void halt() {
    try {
      endDescendants();
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private static void endDescendants() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  /** A test that closes {@code System.out} must not cut the line to the runner. */
  private PrintStream unclosable() {
    return new PrintStream(pipe, true, UTF_8) {
      @Override
      public void close() {
        flush();
      }
    };
  }
}
