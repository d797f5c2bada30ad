package org.charmest.matchers.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Collects log records as lines. No other class touches the {@code java.logging} module. */
final class LogCapture extends Handler implements Channel.Capture {

  private final List<Logger> loggers = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final SimpleFormatter formatter = new SimpleFormatter();

  static Channel.Capture start() {
    LogCapture capture = new LogCapture();
    LogManager manager = LogManager.getLogManager();
    for (String name : Collections.list(manager.getLoggerNames())) {
      Logger logger = manager.getLogger(name);
      // Each record ends its climb at exactly one of these.
      if (logger != null && (logger.getParent() == null || !logger.getUseParentHandlers())) {
        logger.addHandler(capture);
        capture.loggers.add(logger);
      }
    }
    return capture;
  }

  @Override
  public synchronized void publish(LogRecord logRecord) {
    text.append(logRecord.getLevel().getName())
        .append(": ")
        .append(formatter.formatMessage(logRecord));
    if (logRecord.getThrown() != null) {
      text.append(" (").append(logRecord.getThrown()).append(')');
    }
    text.append('\n');
  }

  @Override
  public synchronized String stop() {
    loggers.forEach(logger -> logger.removeHandler(this));
    return text.toString();
  }

  @Override
  public void flush() {
    // Nothing is buffered.
  }

  @Override
  public void close() {
    // The text stays until it is asked for.
  }
}
