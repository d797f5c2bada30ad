package org.charmest.test.internal.isolation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.test.internal.isolation.ChangeTracker.Change;

/** Charges changes in the JVM to the tests that may have made them, and undoes them. */
public final class Isolation {

  /** A test, as far as isolation needs to know it. */
  public interface Owner {
    /** Whether the test has sole use of a JUnit resource, so that changes to it are its own. */
    boolean holdsLock(String resource);

    /** Whether the test, or a thread that descends from it, has made a thread. */
    boolean madeThreads();
  }

  /** A non-daemon thread that one of the suspects started. All of them have ended. */
  public record LeftThread(Thread thread, List<Owner> suspects) {}

  /** What ended tests left open. Dealing with it may block, so it is left to the caller. */
  public record Leftovers(List<AutoCloseable> windows, List<LeftThread> threads) {}

  private final Map<JvmSetting, ChangeTracker<Object, Object, Owner>> settings =
      new LinkedHashMap<>();
  private final ChangeTracker<Thread, Boolean, Owner> threads = new ChangeTracker<>();
  private final ChangeTracker<AutoCloseable, Boolean, Owner> windows = new ChangeTracker<>();

  /** Starts with nothing charged. An instance must not be used from two threads at once. */
  public Isolation() {
    JvmSetting.all().forEach(setting -> settings.put(setting, new ChangeTracker<>()));
  }

  /** Charges all changes since the last call to the tests that were running in that time. */
  public void observe(List<Owner> running) {
    settings.forEach((setting, tracker) -> observe(setting, tracker, running));
    observeThreadsAndWindows(running);
  }

  /** Puts back the settings that waited only for {@code ended}. */
  public void restoreSettings(Owner ended, List<Owner> running) {
    settings.forEach(
        (setting, tracker) -> {
          observe(setting, tracker, running);
          for (Change<Object, Object, Owner> change : tracker.release(ended)) {
            setting.writer().accept(change.key(), change.before());
            tracker.undone(change);
          }
        });
  }

  /** The windows and threads that waited only for {@code ended}. */
  public Leftovers leftovers(Owner ended, List<Owner> running) {
    observeThreadsAndWindows(running);
    return new Leftovers(
        additions(windows, ended).stream().map(Change::key).toList(),
        additions(threads, ended).stream()
            .map(change -> new LeftThread(change.key(), change.suspects()))
            .toList());
  }

  private static void observe(
      JvmSetting setting, ChangeTracker<Object, Object, Owner> tracker, List<Owner> running) {
    List<Owner> holders =
        running.stream().filter(owner -> owner.holdsLock(setting.resource())).toList();
    tracker.observe(setting.reader().get(), holders.isEmpty() ? running : holders);
  }

  private void observeThreadsAndWindows(List<Owner> running) {
    List<Thread> live = LiveThreads.live();
    threads.observe(
        present(live.stream().filter(LiveThreads::keepsJvmAlive).toList()),
        running.stream().filter(Owner::madeThreads).toList());
    // Asking AWT for its windows would load it. While it has one, it has threads of its own.
    boolean awtIsUp = live.stream().anyMatch(LiveThreads::belongsToAwt);
    windows.observe(present(awtIsUp ? OpenWindow.all() : List.of()), running);
  }

  private static <K> Map<K, Boolean> present(List<K> keys) {
    Map<K, Boolean> map = new HashMap<>();
    keys.forEach(key -> map.put(key, true));
    return map;
  }

  private static <K> List<Change<K, Boolean, Owner>> additions(
      ChangeTracker<K, Boolean, Owner> tracker, Owner ended) {
    List<Change<K, Boolean, Owner>> changes = new ArrayList<>(tracker.release(ended));
    changes.removeIf(change -> change.before() != null);
    return changes;
  }
}
