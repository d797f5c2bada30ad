package org.charmest.benchmarks;

/** A named group of measurements. Each is listed in {@code META-INF/services}. */
public interface Suite {
  /** The word that selects this suite on the command line. */
  String name();

  /** Takes the measurements and returns them as Markdown. Throws if a result was wrong. */
  String run(Options options) throws Exception;
}
