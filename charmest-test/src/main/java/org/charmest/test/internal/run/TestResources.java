package org.charmest.test.internal.run;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.charmest.Code;
import org.charmest.test.TestState;
import org.charmest.test.internal.isolation.TempFolder;
import org.jspecify.annotations.Nullable;

/** What one test must close, verify or restore when it ends. */
public final class TestResources {

  /** A mock, as far as its test needs to know it. */
  public interface Verifiable {
    /** Whether every call that is expected has been made. */
    boolean isSatisfied();

    /** Reports the failures that have not been reported yet, and returns whether all was well. */
    boolean verify(boolean reportsSuccess);
  }

  private record Provided(@Nullable ClassLoader loader, List<TestState> states) {}

  private static volatile @Nullable Provided provided;

  private final Deque<AutoCloseable> resources = new ConcurrentLinkedDeque<>();
  private final Deque<Code> restorers = new ConcurrentLinkedDeque<>();
  private final Queue<Verifiable> mocks = new ConcurrentLinkedQueue<>();
  private @Nullable TempFolder folder;

  TestResources() {}

  /** Has a resource closed at the end, once however often it is added. */
  public synchronized void add(AutoCloseable resource) {
    Objects.requireNonNull(resource, "resource");
    if (resources.stream().noneMatch(other -> other == resource)) {
      resources.push(resource);
    }
  }

  /** Has a mock verified at the end. */
  public void addMock(Verifiable mock) {
    mocks.add(mock);
  }

  /** Leaves a mock to another test. */
  public void removeMock(Verifiable mock) {
    mocks.remove(mock);
  }

  /** Saves state now, and has it put back at the end. */
  public void isolate(TestState state) {
    try {
      restorers.push(Objects.requireNonNull(state.save(), "TestState.save() returned null"));
    } catch (Throwable thrown) {
      throw Throws.rethrow(thrown);
    }
  }

  /** The test's temporary folder, which is made on first use. */
  public synchronized Path folder() {
    if (folder == null) {
      folder = TempFolder.create();
    }
    return folder.path();
  }

  /** Saves the kinds of state that are declared as services. */
  void isolateProvided() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Provided known = provided;
    if (known == null || known.loader != loader) {
      ServiceLoader<TestState> services = ServiceLoader.load(TestState.class, loader);
      known = new Provided(loader, services.stream().map(ServiceLoader.Provider::get).toList());
      provided = known;
    }
    known.states.forEach(this::isolate);
  }

  boolean hasSomethingToClose() {
    return !resources.isEmpty();
  }

  boolean hasUnsatisfiedMock() {
    return !mocks.stream().allMatch(Verifiable::isSatisfied);
  }

  void closeResources(TestRun test) {
    for (AutoCloseable next = resources.poll(); next != null; next = resources.poll()) {
      test.cleanUp("close", next::close);
    }
  }

  void verifyMocks(boolean reportsSuccess) {
    for (Verifiable next = mocks.poll(); next != null; next = mocks.poll()) {
      next.verify(reportsSuccess);
    }
  }

  void restore(TestRun test) {
    for (Code next = restorers.poll(); next != null; next = restorers.poll()) {
      test.cleanUp("isolation", next);
    }
    TempFolder made;
    synchronized (this) {
      made = folder;
    }
    if (made != null) {
      test.cleanUp("temporary folder", made::close);
    }
  }
}
