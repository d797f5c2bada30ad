package org.charmest.compatibility.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.compatibility.Jars;

/** What a program printed in a JVM of its own, with {@code \n} for line ends. */
record ChildJvm(String out, String err) {
  /** Runs with nothing on the class path but these jars and the tests. The program must succeed. */
  static ChildJvm run(Class<?> program, List<Path> jars, String... flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.addAll(List.of(flags));
    command.add("-cp");
    command.add(
        Stream.concat(jars.stream(), Stream.of(Jars.TESTS))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    command.add(program.getName());

    Path out = Files.createTempFile("charmest", ".out");
    Path err = Files.createTempFile("charmest", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    // A JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process jvm = builder.start();
    try {
      assertTrue(jvm.waitFor(5, TimeUnit.MINUTES), program + " did not end");
      ChildJvm result = new ChildJvm(read(out), read(err));
      assertEquals(0, jvm.exitValue(), result::toString);
      return result;
    } finally {
      jvm.destroyForcibly().waitFor();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace(System.lineSeparator(), "\n");
  }
}
