package org.charmest.examples;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.charmest.test.junit.Charmest;
import org.charmest.test.report.Reporters;
import org.junit.jupiter.api.Test;

/** Runs the Swing example in a JVM of its own, on a virtual display. */
@Charmest
class SignUpOnDisplayTest {
  static final class OnDisplay {
    public static void main(String[] args) {
      var results = Reporters.collecting();
      withReporter(results, () -> test("Sign up", "greets", () -> SignUpScript.signsUp()));
      System.out.println(results.summary());
      System.exit(0);
    }
  }

  @Test
  void fillsInAFormAndChecksItsDialog() throws Exception {
    boolean hasXvfb =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "xvfb-run")));
    assumeTrue(hasXvfb || "true".equals(System.getenv("CI")), "xvfb-run is not installed");

    Path output = tempFolder().resolve("output");
    Process child =
        new ProcessBuilder(
                "xvfb-run",
                "--auto-servernum",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=en",
                "-cp",
                System.getProperty("java.class.path"),
                OnDisplay.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat("it ends", child.waitFor(2, TimeUnit.MINUTES));
    } finally {
      child.descendants().forEach(ProcessHandle::destroy);
    }
    assertThat(Files.readString(output), containsString("1 passed, 0 failed, 0 skipped"));
  }
}
