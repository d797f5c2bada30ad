package org.charmest.runner.session;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.charmest.runner.child.Request;
import org.charmest.runner.child.Shard;
import org.charmest.runner.compile.ClassFileCache;
import org.charmest.runner.compile.MentionIndex;
import org.charmest.runner.compile.SourceText;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.FileTrees;
import org.charmest.runner.project.Libraries;
import org.charmest.runner.project.Processes;
import org.charmest.runner.project.Target;
import org.charmest.test.report.TestCounts;
import org.charmest.test.report.Thrown;
import org.jspecify.annotations.Nullable;

/** Compiles and runs the same paths any number of times. Ending the JVM closes it. */
public final class Session implements AutoCloseable {
  /** Each waiting JVM takes some tens of megabytes. */
  private static final int MOST_SPARE_JVMS = 5;

  private static final int MOST_NAMES = 5;

  private final Settings settings;
  private final Path scratch;

  private final Processes processes = new Processes();
  private final Inputs inputs = new Inputs();
  private final ChildPool children;
  private final Workspace workspace;
  private final TestOrder order;
  private final Set<String> failing = new HashSet<>();
  private final ReentrantLock running = new ReentrantLock();
  private final Thread shutdownHook = new Thread(this::release, "charmest-shutdown");
  private List<Launch> launches = List.of();
  private volatile boolean closed;

  private Session(Settings settings) throws IOException {
    this.settings = settings;
    scratch = Files.createTempDirectory("charmest");
    children = new ChildPool(processes, scratch);
    MentionIndex mentions = new MentionIndex();
    workspace =
        new Workspace(
            new SessionTools(
                settings,
                scratch,
                new Libraries(),
                inputs,
                children,
                new ClassFileCache(),
                mentions),
            processes);
    order = new TestOrder(mentions);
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

  /** Runs some tests to their end, those that are most likely to fail first. */
  public RunResult run(Selection selection, RunListener listener) {
    return runUntil(selection, listener, () -> false);
  }

  /** One of the runs of a live session, which the next save may stop. */
  RunResult run(Selection wanted, RunListener listener, BooleanSupplier stopRequested) {
    workspace.expectEdits();
    return runUntil(wanted, listener, stopRequested);
  }

  private RunResult runUntil(
      Selection wanted, RunListener listener, BooleanSupplier stopRequested) {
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

  /** Warms the compiler, and starts the JVMs for the next run until that run is wanted. */
  void getReady(BooleanSupplier runWanted) throws InterruptedException {
    running.lock();
    try {
      if (!closed) {
        children.keepOnly(launches);
        // The next save is most likely to need the first again.
        if (!launches.isEmpty()) {
          children.startAhead(launches.get(0));
        }
        workspace.warmUp();
        order.readAhead();
        children.startInTurn(
            launches.stream().skip(1).toList(), () -> closed || runWanted.getAsBoolean());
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
    List<PreparedTests> prepared = workspace.prepare(selection, run.listener(), run::isStopped);
    if (run.isStopped()) {
      return;
    }
    order.observe(workspace.sources());
    Set<String> chosen = selection.failedOnly() ? failingAmong(selection.ids()) : selection.ids();
    List<TestOrder.Step> steps =
        order.steps(prepared, classesOf(failing), classesWith(chosen, prepared));
    launches =
        steps.stream()
            .map(step -> step.tests().launch())
            .distinct()
            .limit(MOST_SPARE_JVMS)
            .toList();
    for (int i = 0;
        i < steps.size() && !run.isStopped() && !(settings.failFast() && run.counts().failed() > 0);
        i++) {
      TestOrder.Step step = steps.get(i);
      Request request =
          new Request(
              step.tests().classes(),
              step.batches(),
              selection.filters(),
              settings.shard(),
              Set.copyOf(failing),
              chosen,
              Set.of(),
              settings.failFast(),
              settings.passingOutcomes());
      // The next JVM starts meanwhile, but must not take the processor from the likeliest failure.
      Optional<Launch> next =
          i + 1 < steps.size() && !(i == 0 && step.urgent())
              ? Optional.of(steps.get(i + 1).tests().launch())
              : Optional.empty();
      new Supervisor(run, settings.timeout()).run(request, step.tests().launch(), next, children);
    }
    if (run.isStopped()) {
      return;
    }
    order.settle();
    if (selection.filters().isEmpty()
        && selection.ids().isEmpty()
        && !(settings.failFast() && run.counts().failed() > 0)) {
      // Whatever was failing and did not come up has been deleted or renamed.
      failing.clear();
    }
    if (run.counts().equals(new TestCounts(0, 0, 0))) {
      throw new CannotRunException(
          noTests(selection) + (selection.isPartial() ? "" : hintForPrograms(prepared)));
    }
    List<String> unlisted =
        prepared.stream()
            .flatMap(tests -> tests.unlisted().stream())
            .filter(classesOf(run.keys())::contains)
            .distinct()
            .sorted()
            .toList();
    if (!unlisted.isEmpty()) {
      run.listener()
          .warning(
              "Surefire's includes leave out these classes, which also ran: "
                  + someOf(unlisted)
                  + ".");
    }
  }

  private static Set<String> classesOf(Set<String> keys) {
    return keys.stream().map(Selection::classNameOf).collect(Collectors.toSet());
  }

  /** The classes that can hold the chosen tests: all, unless each test's key names one. */
  private static Predicate<String> classesWith(Set<String> chosen, List<PreparedTests> prepared) {
    Set<String> wanted = classesOf(chosen);
    Set<String> known =
        prepared.stream()
            .flatMap(tests -> tests.classes().all().stream())
            .collect(Collectors.toSet());
    return wanted.isEmpty() || !known.containsAll(wanted) ? name -> true : wanted::contains;
  }

  private static String hintForPrograms(List<PreparedTests> prepared) {
    List<String> programs = prepared.stream().flatMap(tests -> tests.programs().stream()).toList();
    List<String> scripts =
        prepared.stream().flatMap(tests -> tests.classes().scripts().stream()).toList();
    if (programs.isEmpty() || !scripts.isEmpty()) {
      return "";
    }
    return ". The main of "
        + someOf(programs)
        + " was not run. To be a script, it must call test(...) or expectThat(...) from org.charmest.test.Testing.";
  }

  private static String someOf(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  private Set<String> failingAmong(Set<String> ids) {
    return failing.stream()
        .filter(key -> ids.isEmpty() || ids.contains(key) || ids.contains(Selection.classOf(key)))
        .collect(Collectors.toSet());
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
    workspace.close();
    FileTrees.empty(scratch);
    Files.deleteIfExists(scratch);
  }
}
