package org.charmest.agent;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;

/** Puts JaCoCo's probes into classes, and says which were reached. */
final class Coverage implements UnaryOperator<byte[]> {
  private final IRuntime runtime = new LoggerRuntime();
  private final RuntimeData data = new RuntimeData();

  Coverage() throws Exception {
    runtime.startup(data);
  }

  @Override
  public byte[] apply(byte[] classFile) {
    try {
      return new Instrumenter(runtime).instrument(classFile, "a test class");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Map<String, String> probes() {
    Map<String, String> probes = new TreeMap<>();
    data.collect(
        type -> probes.put(type.getName(), Arrays.toString(type.getProbes())), s -> {}, false);
    return probes;
  }
}
