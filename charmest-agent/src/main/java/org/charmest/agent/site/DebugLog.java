package org.charmest.agent.site;

import java.io.PrintStream;

/** Says what the agent left alone and why, under {@code -Dcharmest.agent.debug=true}. */
public final class DebugLog {
  /** The stream from before any test replaced it, so that no test's output changes. */
  private static final PrintStream ERR = System.err;

  private DebugLog() {}

  /** Whether the user asked for these lines. */
  public static boolean isOn() {
    return Boolean.getBoolean("charmest.agent.debug");
  }

  /** Reports one class, method or assertion. */
  public static void leftAlone(String what, String why) {
    if (isOn()) {
      ERR.println("charmest-agent: left " + what.replace('/', '.') + " alone: " + why);
    }
  }
}
