package org.charmest.test.internal.isolation;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** The events that a test left in AWT's queue, which may hold its expectations and mock calls. */
public final class AwtEvents {
  /** An animation posts events for ever. */
  private static final int MAX_ROUNDS = 100;

  private AwtEvents() {}

  /** Waits until they and the events that they post have run, or the time is up. Loads no AWT. */
  public static void await(LongSupplier millis) throws InterruptedException {
    if (LiveThreads.live().stream().anyMatch(LiveThreads::belongsToAwt)) {
      Queue.drain(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis.getAsLong()));
    }
  }

  /** Runs code on the event thread once the queue is empty, or has been run so many times. */
  public static void whenQueueIsEmpty(int rounds, Runnable then) {
    Queue.whenEmpty(rounds, then);
  }

  /** A class of its own, as it loads AWT. */
  private static final class Queue {
    static void drain(long deadline) throws InterruptedException {
      if (!EventQueue.isDispatchThread()) {
        CountDownLatch drained = new CountDownLatch(1);
        whenEmpty(MAX_ROUNDS, drained::countDown);
        drained.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
    }

    static void whenEmpty(int rounds, Runnable then) {
      EventQueue.invokeLater(
          () -> {
            if (rounds == 0
                || Toolkit.getDefaultToolkit().getSystemEventQueue().peekEvent() == null) {
              then.run();
            } else {
              whenEmpty(rounds - 1, then);
            }
          });
    }
  }
}
