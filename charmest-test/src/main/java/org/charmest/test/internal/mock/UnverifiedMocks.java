package org.charmest.test.internal.mock;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.charmest.internal.print.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * Mocks that no test will verify. What is wrong with them fails a run of the JUnit Platform, TestNG
 * or the runner, and is otherwise printed when the JVM ends.
 */
public final class UnverifiedMocks {
  private static final String ADVICE =
      "; call verifyMock, or use test(...), @Charmest, CharmestRule (JUnit 4) or CharmestListener (TestNG)";

  /** Each with the thread that last used it, until a test ends on that thread. */
  private static final Map<Mock<?>, @Nullable Thread> MOCKS = new LinkedHashMap<>();

  private static boolean warnsAtExit;

  /** Says what is wrong with each of them. */
  public static final class Faults extends AssertionError {
    private static final long serialVersionUID = 1;

    private Faults(List<String> faults) {
      super(Escapes.forTerminal(String.join("\n", faults)).replace("\n", System.lineSeparator()));
      setStackTrace(new StackTraceElement[0]);
    }
  }

  private UnverifiedMocks() {}

  static synchronized void add(Mock<?> mock) {
    MOCKS.put(mock, Thread.currentThread());
    if (!warnsAtExit) {
      warnsAtExit = true;
      Runtime.getRuntime()
          .addShutdownHook(new Thread(UnverifiedMocks::warnAtExit, "charmest-mocks"));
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

  /** Starts watching, and returns what gives the faults of the mocks that were used since. */
  public static Supplier<List<String>> faultsFromNowOn() {
    List<Mock<?>> earlier = all();
    return () -> faultsOf(all().stream().filter(mock -> !earlier.contains(mock)).toList());
  }

  /** Prints each fault once. */
  static void warn(PrintStream err) {
    takeFaults().forEach(fault -> err.println(Escapes.forTerminal("Charmest: " + fault)));
  }

  /** Build tools replace {@code System.err} with a stream that they no longer read by now. */
  private static void warnAtExit() {
    warn(new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset()));
  }

  private static List<String> takeFaults() {
    return faultsOf(drain());
  }

  private static List<String> faultsOf(List<Mock<?>> mocks) {
    return mocks.stream()
        .flatMap(mock -> mock.unverifiedFault().stream())
        .map(fault -> fault + ADVICE)
        .toList();
  }

  private static synchronized List<Mock<?>> all() {
    return List.copyOf(MOCKS.keySet());
  }

  private static synchronized List<Mock<?>> drain() {
    List<Mock<?>> all = all();
    MOCKS.clear();
    return all;
  }
}
