package org.charmest.runner.cli;

import java.nio.file.Path;
import java.util.List;
import org.charmest.runner.session.RunListener;
import org.charmest.runner.session.RunResult;
import org.charmest.runner.session.Selection;
import org.charmest.test.report.Event;
import org.charmest.test.report.TestId;

/** Passes everything on, so that a subclass need only say what it adds. */
abstract class ForwardingListener implements RunListener {
  private final RunListener next;

  ForwardingListener(RunListener next) {
    this.next = next;
  }

  @Override
  public void runStarted(Selection selection) {
    next.runStarted(selection);
  }

  @Override
  public void notice(String text) {
    next.notice(text);
  }

  @Override
  public void warning(String text) {
    next.warning(text);
  }

  @Override
  public void projectFound(String name, List<Path> sourceRoots) {
    next.projectFound(name, sourceRoots);
  }

  @Override
  public void testIdentified(TestId test, String id) {
    next.testIdentified(test, id);
  }

  @Override
  public void testsFound(int count) {
    next.testsFound(count);
  }

  @Override
  public void event(Event event) {
    next.event(event);
  }

  @Override
  public void output(String text) {
    next.output(text);
  }

  @Override
  public void runFinished(RunResult result) {
    next.runFinished(result);
  }
}
