package org.charmest.runner.session;

import org.charmest.test.report.Event;

/** Follows runs. It is called by one thread at a time, in the order in which things happened. */
public interface RunListener {

  /** A run begins, before anything is compiled. */
  default void runStarted(Selection selection) {}

  /** The runner has to wait for something slow, such as Maven. */
  default void notice(String text) {}

  /** More tests are known to be coming. Those of scripts and factories are not known ahead. */
  default void testsFound(int count) {}

  /** A test began or ended, or had an outcome. A crash or a timeout is an ordinary failure. */
  default void event(Event event) {}

  /** Tests printed something, which is raw text. */
  default void output(String text) {}

  /** The run is over, however it ended. */
  default void runFinished(RunResult result) {}
}
