package org.charmest.test.internal.mock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.charmest.internal.print.Escapes;
import org.charmest.test.internal.hook.Hooks;
import org.jspecify.annotations.Nullable;

/**
 * Mocks that no test will verify. What is wrong with them fails a run of JUnit or of the runner,
 * and is otherwise printed when the JVM ends.
 */
public final class UnverifiedMocks {
  private static final String ADVICE =
      "; call verifyMock, or make it in test(...) or under @Charmest";

  /** Each with the thread that last used it, until a test ends on that thread. */
  private static final Map<Mock<?>, @Nullable Thread> MOCKS = new LinkedHashMap<>();

  private static boolean warnsAtExit;

  /** Says what is wrong with each of them. */
  public static final class Faults extends AssertionError {
    private static final long serialVersionUID = 1;

    private Faults(List<String> faults) {
      super(Escapes.forTerminal(String.join("\n", faults)));
      setStackTrace(new StackTraceElement[0]);
    }
  }

  private UnverifiedMocks() {}

  static synchronized void add(Mock<?> mock) {
    MOCKS.put(mock, Thread.currentThread());
    if (!warnsAtExit) {
      warnsAtExit = true;
      Runtime.getRuntime().addShutdownHook(new Thread(UnverifiedMocks::warn, "charmest-mocks"));
    }
  }

  static synchronized void remove(Mock<?> mock) {
    MOCKS.remove(mock);
  }

  /** A test that failed or was skipped never came to its calls or to {@code verifyMock}. */
  static synchronized void testEnded(boolean passed) {
    Thread own = Thread.currentThread();
    if (passed) {
      MOCKS.replaceAll((mock, user) -> own.equals(user) ? null : user);
    } else {
      MOCKS.values().removeIf(own::equals);
    }
  }

  /** Throws {@link Faults} if there are any that have not been told of. */
  public static void requireNone() {
    List<String> faults = takeFaults();
    if (!faults.isEmpty()) {
      throw new Faults(faults);
    }
  }

  /** Prints each fault once. */
  static void warn() {
    takeFaults().forEach(Hooks::warn);
  }

  private static List<String> takeFaults() {
    return drain().stream()
        .flatMap(mock -> mock.unverifiedFault().stream())
        .map(fault -> fault + ADVICE)
        .toList();
  }

  private static synchronized List<Mock<?>> drain() {
    List<Mock<?>> all = List.copyOf(MOCKS.keySet());
    MOCKS.clear();
    return all;
  }
}
