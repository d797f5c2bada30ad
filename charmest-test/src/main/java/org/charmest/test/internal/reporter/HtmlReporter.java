package org.charmest.test.internal.reporter;

import java.nio.file.Path;
import java.util.List;
import org.charmest.explain.details.DetailRecorder;
import org.charmest.test.internal.report.EarlierReport;
import org.charmest.test.internal.report.Page;
import org.charmest.test.internal.report.PageFeed;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;

/** Writes the page, with every event inside it, whenever a run ends. */
public final class HtmlReporter implements Reporter, PageFeed.ProjectListener {
  /** A report gets passed around, so it holds only the source near a failure. */
  private static final int SOURCE_REACH = 20;

  private final StringBuilder lines = new StringBuilder();
  private final PageFeed feed = new PageFeed(this::add, SOURCE_REACH);
  private final ReportFile file;

  public HtmlReporter(ReportFile file) {
    this.file = file;
    DetailRecorder.wantDetails();
    EarlierReport.verdicts(file.path()).ifPresent(this::add);
    feed.assumeWorkingFolder();
  }

  @Override
  public synchronized void projectFound(String name, List<Path> sourceRoots) {
    feed.projectFound(name, sourceRoots);
  }

  @Override
  public synchronized void report(Event event) {
    feed.report(event);
    if (event instanceof Event.RunFinished) {
      file.replace(out -> out.write(Page.report(lines)));
    }
  }

  private void add(String line) {
    lines.append(line).append('\n');
  }
}
