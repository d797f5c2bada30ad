package org.charmest.test.report;

import org.charmest.test.internal.report.Page;
import org.charmest.test.internal.report.PageFeed;

/** Writes the page, with every event inside it, whenever a run ends. */
final class HtmlReporter implements Reporter {
  private final StringBuilder lines = new StringBuilder();
  private final PageFeed feed = new PageFeed(line -> lines.append(line).append('\n'));
  private final ReportFile file;

  HtmlReporter(ReportFile file) {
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
