package org.charmest.test.internal.reporter;

import org.charmest.test.internal.report.Page;
import org.charmest.test.internal.report.PageFeed;
import org.charmest.test.report.Event;
import org.charmest.test.report.Reporter;

/** Writes the page, with every event inside it, whenever a run ends. */
public final class HtmlReporter implements Reporter {
  private final StringBuilder lines = new StringBuilder();
  private final PageFeed feed = new PageFeed(line -> lines.append(line).append('\n'));
  private final ReportFile file;

  public HtmlReporter(ReportFile file) {
    this.file = file;
  }

  @Override
  public synchronized void report(Event event) {
    feed.report(event);
    if (event instanceof Event.RunFinished) {
      file.replace(out -> out.write(Page.report(lines)));
    }
  }
}
