package org.charmest.test.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import org.charmest.explain.tested.TestedValues;

/**
 * An exception as text, which keeps nothing alive and can cross from one JVM to another.
 *
 * @param type the name of its class
 * @param message its message, or empty
 * @param stackTrace its printed stack trace, with causes
 */
public record Thrown(String type, String message, String stackTrace) {
  /** Rejects null. */
  public Thrown {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(message, "message");
    Objects.requireNonNull(stackTrace, "stackTrace");
  }

  /** Prints an exception, even one whose own methods throw. */
  public static Thrown of(Throwable thrown) {
    String type = thrown.getClass().getName();
    try {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      String message = Objects.requireNonNullElse(thrown.getMessage(), "");
      return new Thrown(
          type, message, withoutAttachments(trace.toString(), thrown).stripTrailing());
    } catch (Throwable broken) {
      String message = "(printing it threw " + broken.getClass().getName() + ")";
      StringBuilder trace = new StringBuilder(type).append(": ").append(message);
      for (StackTraceElement frame : thrown.getStackTrace()) {
        trace.append("\n\tat ").append(frame);
      }
      return new Thrown(type, message, trace.toString());
    }
  }

  /** The agent's values are shown as facts, so they are left out here. */
  private static String withoutAttachments(String trace, Throwable thrown) {
    String rest = trace;
    for (Throwable suppressed : thrown.getSuppressed()) {
      if (thrown instanceof AssertionError && TestedValues.isAttachment(suppressed)) {
        rest = rest.replace(System.lineSeparator() + "\tSuppressed: " + suppressed, "");
      }
    }
    return rest;
  }

  /** The type and the message. */
  @Override
  public String toString() {
    return message.isEmpty() ? type : type + ": " + message;
  }
}
