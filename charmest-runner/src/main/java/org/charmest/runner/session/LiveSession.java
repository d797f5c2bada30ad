package org.charmest.runner.session;

import java.util.concurrent.TimeUnit;
import org.charmest.runner.project.CannotRunException;

/** Runs tests in the background: at once, on request and on every save. Safe for any thread. */
public final class LiveSession implements AutoCloseable {
  private static final long POLL_MILLIS = 40;

  /** How long files must stay as they are, as an editor may save in several steps. */
  private static final long SETTLE_MILLIS = 25;

  private final Session session;
  private final RunListener listener;
  private Selection selection;
  private boolean pending = true;
  private volatile boolean stopRequested;
  private volatile boolean closed;

  private LiveSession(Session session, Selection selection, RunListener listener) {
    this.session = session;
    this.selection = selection;
    this.listener = listener;
  }

  /** Starts the first run, unless a path is missing. */
  public static LiveSession start(Settings settings, RunListener listener)
      throws CannotRunException {
    LiveSession live =
        new LiveSession(Session.open(settings), new Selection(settings.filters(), false), listener);
    live.spawn("charmest-runs", live::serve);
    live.spawn("charmest-watcher", live::watch);
    return live;
  }

  /** Stops the run in progress and runs a selection, which later saves then use too. */
  public synchronized void run(Selection wanted) {
    selection = wanted;
    pending = true;
    stopRequested = true;
    notifyAll();
  }

  /** Runs the last selection again. */
  public synchronized void rerun() {
    run(selection);
  }

  /** Stops the run in progress, if there is one. */
  public synchronized void stop() {
    pending = false;
    stopRequested = true;
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    session.close();
  }

  private void serve() throws InterruptedException {
    for (Selection next = awaitRequest(); !closed; next = awaitRequest()) {
      session.run(next, listener, () -> stopRequested);
      session.getReady(this::isPending);
    }
  }

  private synchronized boolean isPending() {
    return pending;
  }

  private synchronized Selection awaitRequest() throws InterruptedException {
    while (!pending && !closed) {
      wait();
    }
    pending = false;
    stopRequested = false;
    return selection;
  }

  private void watch() throws InterruptedException {
    while (!closed) {
      long start = System.nanoTime();
      boolean changed = session.inputs().changed();
      long cost = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      if (changed) {
        do {
          Thread.sleep(SETTLE_MILLIS);
        } while (session.inputs().changed());
        rerun();
      }
      // A large project is looked at less often, to keep to a small share of one core.
      Thread.sleep(Math.min(2000, Math.max(POLL_MILLIS, 5 * cost)));
    }
  }

  private interface Loop {
    void run() throws InterruptedException;
  }

  private void spawn(String name, Loop loop) {
    Thread thread =
        new Thread(
            () -> {
              try {
                loop.run();
              } catch (InterruptedException e) {
                close();
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
  }
}
