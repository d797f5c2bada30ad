package org.charmest.test.internal.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.charmest.Code;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;
import org.jspecify.annotations.Nullable;

/** The ways in which a user says where events go. */
public final class ReporterSelection {
  private static final AtomicBoolean FINISHES_AT_EXIT = new AtomicBoolean();

  private ReporterSelection() {}

  /** Sets the reporter of the innermost context. */
  public static void set(@Nullable Reporter reporter) {
    ReporterSlot slot = ThreadContext.current(false).reporterSlot();
    if (slot == TestContext.ROOT.reporterSlot() && !FINISHES_AT_EXIT.getAndSet(true)) {
      Runtime.getRuntime().addShutdownHook(new Thread(slot::clear, "charmest-reporter"));
    }
    slot.set(reporter);
  }

  /** Runs code with a reporter. Throws what the code throws. */
  public static void with(Reporter reporter, Code code) {
    runIn(
        ThreadContext.current(false).forReporter(),
        () -> {
          set(reporter);
          code.run();
        });
  }

  /** Runs code apart from the present test, reporter and hooks, and returns its events. */
  public static List<Event> eventsOf(Code code) {
    EventBuffer buffer = new EventBuffer();
    try {
      runIn(TestContext.current().detached(buffer), code);
    } finally {
      buffer.close();
    }
    return buffer.events();
  }

  private static void runIn(TestContext context, Code code) {
    try (AutoCloseable unused = context.reporterSlot()::clear) {
      context.run(code);
    } catch (Throwable thrown) {
      throw Throws.rethrow(thrown);
    }
  }
}
