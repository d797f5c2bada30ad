package org.charmest.test.internal.mock;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.charmest.test.internal.hook.Hooks;

/** Mocks that no test will verify. What is wrong with them is printed when the JVM ends. */
final class UnverifiedMocks {
  private static final String ADVICE =
      "; call verifyMock, or make it in test(...) or under @Charmest";
  private static final Set<Mock<?>> MOCKS = new LinkedHashSet<>();
  private static boolean warnsAtExit;

  private UnverifiedMocks() {}

  static synchronized void add(Mock<?> mock) {
    MOCKS.add(mock);
    if (!warnsAtExit) {
      warnsAtExit = true;
      Runtime.getRuntime().addShutdownHook(new Thread(UnverifiedMocks::warn, "charmest-mocks"));
    }
  }

  static synchronized void remove(Mock<?> mock) {
    MOCKS.remove(mock);
  }

  /** Prints each fault once. */
  static void warn() {
    for (Mock<?> mock : drain()) {
      mock.unverifiedFault().ifPresent(fault -> Hooks.warn(fault + ADVICE));
    }
  }

  private static synchronized List<Mock<?>> drain() {
    List<Mock<?>> all = List.copyOf(MOCKS);
    MOCKS.clear();
    return all;
  }
}
