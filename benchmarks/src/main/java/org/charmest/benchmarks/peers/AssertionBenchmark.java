package org.charmest.benchmarks.peers;

import org.charmest.benchmarks.Failures;
import org.charmest.benchmarks.Library;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One workload in one library. The matcher is built inside the timed call, as a test does. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare.
public class AssertionBenchmark {
  @Param("IS")
  public String workload;

  @Param("CHARMEST")
  public Library library;

  private Runnable assertion;

  /** Builds the data, outside the timed call. */
  @Setup
  public void prepare() {
    Workload chosen = Workload.valueOf(workload);
    assertion = chosen.prepare(library, !chosen.timesFailure());
    // Lays the data out as it will stay, so that no library is timed before a collection moves it.
    System.gc();
  }

  /** Times an assertion that must pass. */
  @Benchmark
  public void passing() {
    assertion.run();
  }

  /** Times an assertion that must fail, and the building of its message. */
  @Benchmark
  public String failing() {
    return Failures.messageOf(assertion);
  }

  /**
   * Checks the opposite verdict too. It comes last, so that it does not shape the JIT's profile.
   */
  @TearDown
  public void verify() throws ClassNotFoundException {
    Workload chosen = Workload.valueOf(workload);
    if (chosen.timesFailure()) {
      chosen.prepare(library, true).run();
    } else {
      Failures.messageOf(chosen.prepare(library, false));
    }
    if (library == Library.CHARMEST || library == Library.HAMCREST) {
      String jar =
          Class.forName("org.hamcrest.Matchers").getProtectionDomain().getCodeSource().toString();
      if (jar.contains("/charmest-core.jar") != (library == Library.CHARMEST)) {
        throw new IllegalStateException(library.title() + " was measured with " + jar);
      }
    }
  }
}
