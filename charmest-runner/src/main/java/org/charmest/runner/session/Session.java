package org.charmest.runner.session;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.charmest.runner.child.Request;
import org.charmest.runner.child.Shard;
import org.charmest.runner.compile.SourceText;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.Libraries;
import org.charmest.runner.project.Maven;
import org.charmest.runner.project.MavenModule;
import org.charmest.runner.project.Processes;
import org.charmest.runner.project.Target;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.Thrown;
import org.jspecify.annotations.Nullable;

/** Compiles and runs the same paths any number of times. Ending the JVM closes it. */
public final class Session implements AutoCloseable {
  private final Settings settings;
  private final Path scratch;
  private final Libraries libraries = new Libraries();
  private final Processes processes = new Processes();
  private final Inputs inputs = new Inputs();
  private final ChildPool children;
  private final Map<Optional<Path>, Build> builds = new HashMap<>();
  private final Set<String> failing = new HashSet<>();
  private final ReentrantLock running = new ReentrantLock();
  private final Thread shutdownHook = new Thread(this::release, "charmest-shutdown");
  private PreparedTests.@Nullable Launch firstLaunch;
  private volatile boolean closed;

  private Session(Settings settings) throws IOException {
    this.settings = settings;
    scratch = Files.createTempDirectory("charmest");
    children = new ChildPool(processes, scratch);
  }

  /** Opens a session, unless a path is missing. */
  public static Session open(Settings settings) throws CannotRunException {
    for (Path path : settings.paths()) {
      Target.check(path);
    }
    try {
      Session session = new Session(settings);
      Runtime.getRuntime().addShutdownHook(session.shutdownHook);
      return session;
    } catch (IOException e) {
      throw new CannotRunException(describe(e));
    }
  }

  /** Runs some tests to their end, those that failed last time first. */
  public RunResult run(Selection selection, RunListener listener) {
    return run(selection, listener, () -> false);
  }

  RunResult run(Selection wanted, RunListener listener, BooleanSupplier stopRequested) {
    running.lock();
    try {
      long start = System.nanoTime();
      Selection selection =
          new Selection(
              wanted.filters(),
              wanted.failedOnly() && !failingAmong(wanted.ids()).isEmpty(),
              wanted.ids());
      RunTally run = new RunTally(listener, () -> closed || stopRequested.getAsBoolean());
      listener.runStarted(selection);
      String problem = attempt(selection, run);
      boolean stopped = run.isStopped();
      RunResult result =
          new RunResult(
              run.counts(),
              Duration.ofNanos(System.nanoTime() - start),
              stopped,
              stopped ? null : problem);
      listener.runFinished(result);
      return result;
    } finally {
      running.unlock();
    }
  }

  Inputs inputs() {
    return inputs;
  }

  /** Starts the JVM for the next run. */
  void getReady() {
    running.lock();
    try {
      if (firstLaunch != null && !closed) {
        children.startAhead(firstLaunch);
      }
    } catch (IOException e) {
      // The next run tries again, and reports it.
    } finally {
      running.unlock();
    }
  }

  private @Nullable String attempt(Selection selection, RunTally run) {
    try {
      execute(selection, run);
      return null;
    } catch (CannotRunException e) {
      return e.getMessage();
    } catch (IOException e) {
      return describe(e);
    } catch (InvalidPathException e) {
      return unspellableName();
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      // Reports must still be written, and a watch must go on.
      return "the runner failed:\n" + Thrown.of(e).stackTrace();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "interrupted";
    } finally {
      run.update(failing);
    }
  }

  private void execute(Selection selection, RunTally run)
      throws IOException, CannotRunException, InterruptedException {
    settings.paths().forEach(path -> inputs.addJavaFilesUnder(path.toAbsolutePath()));
    Maven maven = new Maven(processes, run.listener()::notice);
    List<PreparedTests> plans = new ArrayList<>();
    Map<Target, BuildLayout> layouts = new LinkedHashMap<>();
    for (Target target : Target.find(settings.paths(), settings.classPath().isEmpty())) {
      layouts.put(target, buildOf(target).layOut(target, maven));
    }
    run.listener()
        .projectFound(
            projectName(),
            layouts.values().stream()
                .flatMap(layout -> layout.sourceRoots().stream())
                .distinct()
                .toList());
    for (Map.Entry<Target, BuildLayout> entry : layouts.entrySet()) {
      if (!run.isStopped()) {
        plans.add(buildOf(entry.getKey()).prepare(entry.getKey(), entry.getValue(), maven));
      }
    }
    firstLaunch = plans.isEmpty() ? null : plans.get(0).launch();
    for (PreparedTests plan : plans) {
      Request request =
          new Request(
              plan.classes(),
              plan.scripts(),
              selection.filters(),
              settings.shard(),
              Set.copyOf(failing),
              selection.failedOnly() ? failingAmong(selection.ids()) : selection.ids(),
              Set.of(),
              settings.failFast(),
              settings.passingOutcomes());
      new Supervisor(run, settings.timeout()).run(request, plan.launch(), children);
    }
    if (run.isStopped()) {
      return;
    }
    if (selection.filters().isEmpty()
        && selection.ids().isEmpty()
        && !(settings.failFast() && run.counts().failed() > 0)) {
      // Whatever was failing and did not come up has been deleted or renamed.
      failing.clear();
    }
    if (run.counts().equals(new TestCounts(0, 0, 0))) {
      throw new CannotRunException(noTests(selection));
    }
  }

  private Set<String> failingAmong(Set<String> ids) {
    return failing.stream()
        .filter(key -> ids.isEmpty() || ids.contains(key) || ids.contains(Selection.classOf(key)))
        .collect(Collectors.toSet());
  }

  private String projectName() {
    Path first = settings.paths().get(0).toAbsolutePath().normalize();
    return String.valueOf(
        (Files.isDirectory(first) ? first : first.resolve("..").normalize()).getFileName());
  }

  private Build buildOf(Target target) throws IOException {
    Optional<Path> module = target.module().map(MavenModule::folder);
    Build build = builds.get(module);
    if (build == null) {
      build =
          new Build(
              settings, libraries, inputs, children, Files.createTempDirectory(scratch, "classes"));
      builds.put(module, build);
    }
    return build;
  }

  private String noTests(Selection selection) {
    StringBuilder text = new StringBuilder("no tests found in ");
    text.append(settings.paths().stream().map(Path::toString).collect(Collectors.joining(", ")));
    if (!selection.filters().isEmpty()) {
      text.append(" that match '").append(String.join("' or '", selection.filters())).append("'");
    }
    if (!selection.ids().isEmpty()) {
      text.append(" among those that were chosen");
    } else if (selection.failedOnly()) {
      text.append(" among those that failed");
    }
    if (!settings.shard().equals(Shard.WHOLE)) {
      text.append(" for shard ").append(settings.shard());
    }
    return text.toString();
  }

  private static String unspellableName() {
    return "a file name or an argument has letters that the locale's encoding, "
        + System.getProperty("native.encoding")
        + ", lacks. Choose another, such as LC_ALL=C.UTF-8.";
  }

  private static String describe(IOException e) {
    if (e instanceof CharacterCodingException) {
      return unspellableName();
    }
    return e instanceof SourceText.EncodingException
        ? String.valueOf(e.getMessage())
        : "cannot read or write a file: " + e;
  }

  /** Stops any run, and leaves no process and no temporary file. */
  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is doing the same work.
    }
  }

  private void release() {
    closed = true;
    processes.close();
    try {
      // A run that is ending gets the time to write its reports.
      if (running.tryLock(10, SECONDS)) {
        try {
          cleanUp();
        } finally {
          running.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      System.err.println("charmest: cannot remove " + scratch + ": " + e);
    }
  }

  private void cleanUp() throws IOException {
    for (Build build : builds.values()) {
      build.close();
    }
    builds.clear();
    FileTrees.empty(scratch);
    Files.deleteIfExists(scratch);
  }
}
