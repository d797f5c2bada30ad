package org.charmest.test;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.Code;
import org.charmest.test.report.Event;
import org.charmest.test.report.Outcome;
import org.opentest4j.MultipleFailuresError;

/** Runs code as a plain {@code main} would, and prints what came of it. */
public final class Scripts {
  private Scripts() {}

  /** Runs code on a thread where JUnit does not show, and throws what it throws. */
  public static void inMain(Code code) throws Throwable {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                code.run();
              } catch (Throwable t) {
                thrown.set(t);
              }
            });
    thread.start();
    thread.join();
    if (thrown.get() != null) {
      throw thrown.get();
    }
  }

  /** What code throws in a plain {@code main}. */
  public static Throwable thrownBy(Code code) {
    Throwable thrown = null;
    try {
      inMain(code);
    } catch (Throwable t) {
      thrown = t;
    }
    assertNotNull(thrown, "nothing was thrown");
    return thrown;
  }

  /** The message of an error, with N for each line number. */
  public static String messageOf(Throwable thrown) {
    return thrown
            .getMessage()
            .replace(System.lineSeparator(), "\n")
            .replaceAll("\\.java:\\d+", ".java:N")
            // The suite also runs under the agent, which adds these lines.
            .replaceAll("  value of: .*(\n    .* = .*)+\n?", "")
            .strip()
        + "\n";
  }

  /** The first line of each error, up to its location. */
  public static String shapeOf(Throwable thrown) {
    if (thrown instanceof MultipleFailuresError several) {
      return several.getFailures().stream().map(Scripts::shapeOf).toList().toString();
    }
    String own = thrown.getMessage().strip().replaceFirst("(?s)( at |\\R).*", "");
    return own
        + Stream.of(thrown.getSuppressed())
            .map(it -> " + " + shapeOf(it))
            .collect(Collectors.joining());
  }

  /** The outcomes of code. */
  public static List<Outcome> outcomesOf(Code code) {
    return Testing.eventsOf(code).stream()
        .filter(Outcome.class::isInstance)
        .map(Outcome.class::cast)
        .toList();
  }

  /** One line for each event of code. */
  public static String traceOf(Code code) {
    return trace(Testing.eventsOf(code));
  }

  /** One line for each event. */
  public static String trace(List<Event> events) {
    return events.stream().map(event -> line(event) + "\n").collect(Collectors.joining());
  }

  /** Waits for a latch, but not for ever. */
  public static void await(CountDownLatch latch) {
    try {
      assertTrue(latch.await(60, TimeUnit.SECONDS), "waited in vain");
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Throws from a lambda that has a result. */
  public static <T> T raise(Throwable thrown) throws Throwable {
    throw thrown;
  }

  private static String line(Event event) {
    if (event instanceof Event.TestStarted start) {
      return "start " + start.test();
    }
    if (event instanceof Event.TestFinished end) {
      return end.status() + " " + end.test();
    }
    if (event instanceof Outcome it) {
      String why =
          it.message().isEmpty() ? it.thrown().map(Object::toString).orElse("") : it.message();
      return Stream.of(it.kind() + " " + it.number(), it.label(), it.expression(), why)
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(" | ", "  ", ""))
          .replace("\n", "\\n");
    }
    return event.getClass().getSimpleName();
  }
}
