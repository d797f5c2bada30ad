package org.charmest.runner.child;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.charmest.runner.child.Message.Kind;
import org.charmest.test.internal.hook.Hook;
import org.charmest.test.internal.hook.Hooks;
import org.charmest.test.internal.mock.UnverifiedMocks;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.TestId;
import org.jspecify.annotations.Nullable;

/** Runs the {@code main} of one script, choosing among its tests as they come. */
final class ScriptRun implements Hook {
  private static final Duration PATIENCE_WITH_THREADS = Duration.ofSeconds(2);

  private final String className;
  private final String key;
  private final Request request;
  private final EventSender sender;
  private final Map<String, Integer> occurrences = new HashMap<>();
  private final ThreadLocal<String> selected = ThreadLocal.withInitial(() -> "");
  private final AtomicInteger running = new AtomicInteger();
  private final AtomicBoolean passesOutsideTestsWanted;

  ScriptRun(String className, Request request, EventSender sender) {
    this.className = className;
    this.request = request;
    this.sender = sender;
    key = "[script:" + className + "]";
    // Otherwise a filter that matches nothing would give a run that passes.
    passesOutsideTestsWanted = new AtomicBoolean(wants(key, List.of(className)));
  }

  private boolean isChosen() {
    return request.chosen().isEmpty()
        || request.chosen().stream().anyMatch(chosen -> chosen.startsWith(key));
  }

  void run() throws InterruptedException {
    if (sender.isHalted() || request.finished().contains(key) || !isChosen()) {
      return;
    }
    sender.send(Message.of(Kind.ENTERED, key, className, "main"));
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();
    listen();
    try {
      callMain();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError fatal) {
        throw fatal;
      }
      reportThrow("main", e.getCause() == null ? e : e.getCause());
    } catch (ReflectiveOperationException | LinkageError e) {
      reportThrow("main", e);
    }
    Thread.interrupted();
    awaitThreadsOtherThan(before);
    try {
      UnverifiedMocks.requireNone();
    } catch (UnverifiedMocks.Faults faults) {
      reportThrow("mocks", faults);
    }
    Hooks.remove(this);
    Thread.setDefaultUncaughtExceptionHandler(usual);
    sender.send(Message.of(Kind.LEFT, key));
  }

  /** Counts the tests that run from now on, and every thread that an exception ends. */
  void listen() {
    Hooks.add(this);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> reportThrow("thread " + thread.getName(), thrown));
  }

  @Override
  public synchronized boolean selects(String testCase, String name) {
    String shown = TestId.of(testCase, name).toString();
    String testKey = key + "/" + shown + "#" + occurrences.merge(shown, 1, Integer::sum);
    selected.set(testKey);
    return !sender.isHalted()
        && wants(testKey, List.of(className + " > " + shown, className + "." + name));
  }

  private boolean wants(String testKey, List<String> names) {
    // A script's tests are not known ahead and may come in any order, so they are dealt by name.
    return request.shard().holds(new SplittableRandom(testKey.hashCode()).nextInt())
        && !request.finished().contains(testKey)
        && request.choosesAny(List.of(key, testKey))
        && request.allowsAny(names);
  }

  @Override
  public boolean takesFailures() {
    return true;
  }

  @Override
  public boolean wantsSuccessDetails() {
    return sender.wantsSuccessDetails();
  }

  @Override
  public void onEvent(Event event, @Nullable String junitId) {
    if (event instanceof Event.TestStarted start && start.test().parent().isEmpty()) {
      running.incrementAndGet();
      sender.identify(start.test(), selected.get());
    }
    if (!isSurplusPass(event)) {
      sender.report(event);
    }
    if (event instanceof Event.TestFinished end && end.test().parent().isEmpty()) {
      running.decrementAndGet();
    }
  }

  /** One pass outside any test is enough for the counts, and a million would be slow to send. */
  private boolean isSurplusPass(Event event) {
    return event instanceof Outcome outcome
        && outcome.kind() == Outcome.Kind.SUCCESS
        && outcome.test().isEmpty()
        && !passesOutsideTestsWanted.compareAndSet(true, request.passingOutcomes());
  }

  private void callMain() throws ReflectiveOperationException {
    Class<?> script = Class.forName(className, true, ClassLoader.getSystemClassLoader());
    Method main;
    Object[] arguments = {new String[0]};
    try {
      main = script.getDeclaredMethod("main", String[].class);
    } catch (NoSuchMethodException e) {
      main = script.getDeclaredMethod("main");
      arguments = new Object[0];
    }
    Object instance = null;
    if (!Modifier.isStatic(main.getModifiers())) {
      Constructor<?> constructor = script.getDeclaredConstructor();
      constructor.setAccessible(true);
      instance = constructor.newInstance();
    }
    main.setAccessible(true);
    main.invoke(instance, arguments);
  }

  private void reportThrow(String where, Throwable thrown) {
    sender.reportThrow(TestId.of(className, where), key, thrown);
  }

  /**
   * Threads may run tests after {@code main} returns, but one that was leaked must not hang the
   * run.
   */
  private void awaitThreadsOtherThan(Set<Thread> before) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE_WITH_THREADS.toNanos();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.isDaemon() || before.contains(thread)) {
        continue;
      }
      while (thread.isAlive() && System.nanoTime() - deadline < 0) {
        thread.join(10);
        if (running.get() > 0) {
          deadline = System.nanoTime() + PATIENCE_WITH_THREADS.toNanos();
        }
      }
      if (thread.isAlive()) {
        String notice =
            className
                + " left the thread '"
                + thread.getName()
                + "' running; it is not waited for.\n";
        sender.send(Message.of(Kind.OUTPUT, notice));
      }
    }
  }
}
