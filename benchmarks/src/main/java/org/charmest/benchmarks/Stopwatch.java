package org.charmest.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Times, in this JVM, operations that take milliseconds or more. Shorter ones need {@link Jmh}. */
public final class Stopwatch {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Stopwatch() {}

  /** The median of this many runs. Allocation counts the calling thread only. */
  public static Measurement median(int runs, Runnable operation) {
    List<Measurement> samples = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      operation.run();
      double nanos = (double) (System.nanoTime() - start);
      samples.add(
          new Measurement(nanos, (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated)));
    }
    return Measurement.median(samples);
  }
}
