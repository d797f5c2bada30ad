package org.charmest.benchmarks.expectations;

import static org.charmest.test.Testing.expectThat;
import static org.charmest.test.Testing.test;
import static org.charmest.test.Testing.withReporter;
import static org.hamcrest.Matchers.greaterThan;

import org.charmest.Code;
import org.charmest.test.report.Reporters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** One test with a million passing expectations, under the silent reporter. */
public class MillionExpectations {
  static final int COUNT = 1_000_000;

  /** Runs both workloads, for a JVM whose heap is too small to keep anything of each outcome. */
  public static void main(String[] args) {
    new MillionExpectations().matcher();
    new MillionExpectations().value();
  }

  /** With a matcher, made anew each time as in a real test. */
  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void matcher() {
    pass(
        () -> {
          for (int i = 0; i < COUNT; i++) {
            int number = i;
            expectThat(() -> number + 1, greaterThan(number));
          }
        });
  }

  /** With a value. */
  @Benchmark
  @OperationsPerInvocation(COUNT)
  public void value() {
    pass(
        () -> {
          for (int i = 0; i < COUNT; i++) {
            int number = i;
            expectThat(() -> number * 2, number + number);
          }
        });
  }

  private static void pass(Code body) {
    withReporter(
        Reporters.silent(),
        () -> {
          if (!test("Benchmark", "a million expectations", body)) {
            throw new IllegalStateException("an expectation failed");
          }
        });
  }
}
