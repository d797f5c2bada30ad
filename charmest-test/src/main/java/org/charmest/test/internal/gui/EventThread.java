package org.charmest.test.internal.gui;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.charmest.Code;
import org.charmest.explain.Verdict;
import org.charmest.matchers.component.ComponentSearch;
import org.charmest.test.Expression;
import org.charmest.test.internal.error.TestErrors;
import org.charmest.test.internal.isolation.AwtEvents;
import org.charmest.test.internal.run.OutcomeRecorder;
import org.charmest.test.internal.run.TestContext;
import org.charmest.test.internal.run.Throws;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Runs a test's code on AWT's event thread. */
public final class EventThread {
  /** An animation posts events for ever. */
  private static final int MAX_ROUNDS = 10_000;

  private final TestContext context = TestContext.current().pinned();
  private final CountDownLatch drained = new CountDownLatch(1);
  private final List<Throwable> thrown = new CopyOnWriteArrayList<>();
  private volatile boolean returned;

  private EventThread() {}

  /** Runs an action, and waits until the queue is empty, as it also is under a modal dialog. */
  public static void run(Code action) {
    try {
      if (EventQueue.isDispatchThread()) {
        action.run();
      } else {
        new EventThread().runAndWait(action);
      }
    } catch (Throwable thrown) {
      throw Throws.rethrow(thrown);
    }
  }

  /** The same, for code that has a result. */
  public static <T extends @Nullable Object> T call(Expression<T> expression) {
    List<T> result = Collections.synchronizedList(new ArrayList<>());
    run(() -> result.add(expression.get()));
    if (result.isEmpty()) {
      throw new IllegalStateException(
          "the code has no result yet, as it waits for a modal dialog: use onEventThread");
    }
    return result.get(0);
  }

  /** The one component that matches. Otherwise it throws an error that shows the tree. */
  public static <C extends Component> C find(
      Container container, Class<C> type, Matcher<?> matcher) {
    record Found(@Nullable Component component, @Nullable Verdict failure) {}
    Found found =
        call(
            () -> {
              ComponentSearch search = new ComponentSearch(container, type, matcher);
              Component only = search.onlyMatch();
              return new Found(only, only == null ? search.notExactlyOne() : null);
            });
    if (found.failure != null) {
      throw OutcomeRecorder.withoutOwnFrames(found.failure.toError(""));
    }
    return type.cast(Objects.requireNonNull(found.component));
  }

  private void runAndWait(Code action) throws Throwable {
    EventQueue.invokeLater(
        () -> {
          Runnable stopWatching = watchPostedEvents();
          AwtEvents.whenQueueIsEmpty(
              MAX_ROUNDS,
              () -> {
                stopWatching.run();
                drained.countDown();
              });
          runAction(action);
        });
    try {
      drained.await();
    } finally {
      returned = true;
    }
    if (!thrown.isEmpty()) {
      throw TestErrors.combine("on the event thread", thrown);
    }
  }

  private void runAction(Code action) {
    try {
      context.run(action);
    } catch (Throwable failure) {
      if (returned || drained.getCount() == 0) {
        // It went on after a modal dialog, so it fails the test as any event does.
        throw Throws.rethrow(failure);
      }
      thrown.add(failure);
    }
  }

  /** A running test takes the exceptions of posted events. Without one, the caller must. */
  private Runnable watchPostedEvents() {
    Thread thread = Thread.currentThread();
    if (context.test() != null
        || Thread.getDefaultUncaughtExceptionHandler() != null
        || !(thread.getUncaughtExceptionHandler() instanceof ThreadGroup)) {
      return () -> {};
    }
    thread.setUncaughtExceptionHandler((unused, failure) -> thrown.add(failure));
    return () -> thread.setUncaughtExceptionHandler(null);
  }
}
