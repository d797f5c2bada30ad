package org.charmest.test.internal.report;

import java.io.Console;
import java.util.Map;

/** Colours text for a terminal, or leaves it plain. */
public enum Palette {
  /** Adds nothing. */
  PLAIN,
  /** Adds ANSI codes. */
  COLOR;

  /** Colour where standard output is a terminal and the user has not refused it. */
  public static Palette ofStandardOutput() {
    return choose(isTerminal(), System.getenv());
  }

  static Palette choose(boolean terminal, Map<String, String> environment) {
    boolean refused =
        !environment.getOrDefault("NO_COLOR", "").isEmpty()
            || environment.getOrDefault("TERM", "").equals("dumb");
    return terminal && !refused ? COLOR : PLAIN;
  }

  /** Whether a person is watching standard output. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, except on Java 22 to 24.
  public static boolean isTerminal() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** For what failed. */
  public String red(String text) {
    return paint("31", text);
  }

  /** For what passed. */
  public String green(String text) {
    return paint("32", text);
  }

  /** For what was skipped. */
  public String yellow(String text) {
    return paint("33", text);
  }

  /** For names. */
  public String bold(String text) {
    return paint("1", text);
  }

  /** For what matters least. */
  public String dim(String text) {
    return paint("2", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
