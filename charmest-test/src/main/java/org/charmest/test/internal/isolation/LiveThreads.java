package org.charmest.test.internal.isolation;

import java.util.Arrays;
import java.util.List;

/** The platform threads of this JVM. */
public final class LiveThreads {
  private LiveThreads() {}

  /** Lists them without the pause that {@link Thread#getAllStackTraces} needs. */
  public static List<Thread> live() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    for (int room = 64; ; room *= 2) {
      Thread[] threads = new Thread[room];
      int count = root.enumerate(threads);
      if (count < room) {
        return Arrays.asList(threads).subList(0, count);
      }
    }
  }

  /**
   * AWT, JUnit and TestNG start non-daemon threads on a test's behalf, and end them by themselves.
   */
  static boolean keepsJvmAlive(Thread thread) {
    return !thread.isDaemon()
        && !belongsToAwt(thread)
        && !thread.getName().startsWith("junit-")
        && !thread.getName().startsWith("TestNG-")
        && !thread.getName().equals("DestroyJavaVM");
  }

  /** Whether AWT started it, such as to dispatch events. */
  public static boolean belongsToAwt(Thread thread) {
    return thread.getName().startsWith("AWT-") && thread.getClass().getClassLoader() == null;
  }
}
