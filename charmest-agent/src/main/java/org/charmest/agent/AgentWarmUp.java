package org.charmest.agent;

import java.io.IOException;
import java.io.InputStream;
import org.charmest.agent.rewrite.ClassRewriter;
import org.charmest.agent.site.DebugLog;
import org.charmest.explain.Verdict;
import org.charmest.explain.internal.difference.Differences;

/** Rewrites and fails one assertion, so that a user's first failure finds the agent loaded. */
final class AgentWarmUp extends ClassLoader {
  private AgentWarmUp() {
    super(WarmUpSample.class.getClassLoader());
    setDefaultAssertionStatus(true);
  }

  static void run() {
    try {
      Verdict.layOut(Differences.between("a b", "a c"));
      ((Runnable) new AgentWarmUp().defineSample().getConstructor().newInstance()).run();
    } catch (AssertionError intended) {
      return;
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError fault) {
      DebugLog.leftAlone("the warm-up", fault.toString());
    }
  }

  private Class<?> defineSample() throws IOException {
    String name = WarmUpSample.class.getName();
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] original = in.readAllBytes();
      byte[] rewritten = ClassRewriter.rewrite(original, this, true);
      byte[] bytes = rewritten == null ? original : rewritten;
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
