package org.charmest.runner.session;

import java.nio.file.Path;
import java.util.List;
import org.charmest.test.report.Event;
import org.charmest.test.report.TestId;

/** Follows runs. It is called by one thread at a time, in the order in which things happened. */
public interface RunListener {

  /** A run begins, before anything is compiled. */
  default void runStarted(Selection selection) {}

  /** The runner has to wait for something slow, such as Maven. */
  default void notice(String text) {}

  /** Something that the user should know, such as a build setting that is not honoured. */
  default void warning(String text) {}

  /** Names the project and the folders of its sources. It comes before anything is compiled. */
  default void projectFound(String name, List<Path> sourceRoots) {}

  /**
   * Gives the id of a test that is about to start, for {@link Selection#of}. It is the same in
   * every run. The cases of a parameterised test or a test factory share one id.
   */
  default void testIdentified(TestId test, String id) {}

  /** More tests are known to be coming. Those of scripts and factories are not known ahead. */
  default void testsFound(int count) {}

  /** A test began or ended, or had an outcome. A crash or a timeout is an ordinary failure. */
  default void event(Event event) {}

  /** Tests printed something, which is raw text. */
  default void output(String text) {}

  /** The run is over, however it ended. */
  default void runFinished(RunResult result) {}
}
