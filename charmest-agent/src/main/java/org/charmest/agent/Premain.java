package org.charmest.agent;

import java.lang.instrument.Instrumentation;
import org.charmest.agent.rewrite.AssertionTransformer;
import org.jspecify.annotations.Nullable;

/** What {@code -javaagent} starts. It alone is compiled for Java 8, so that it stops no JVM. */
public final class Premain {
  private Premain() {}

  /** Rewrites the assertions of the classes that are loaded from now on. */
  public static void premain(@Nullable String options, Instrumentation instrumentation) {
    try {
      AssertionTransformer.install(instrumentation);
    } catch (UnsupportedClassVersionError olderJava) {
      System.err.println("charmest-agent is off: it needs Java 17 or newer");
    } catch (RuntimeException | LinkageError fault) {
      System.err.println("charmest-agent is off: " + fault);
    }
  }

  /** Loads the agent's classes ahead of need. The runner calls this while it waits for an edit. */
  public static void warmUp() {
    AgentWarmUp.run();
  }
}
