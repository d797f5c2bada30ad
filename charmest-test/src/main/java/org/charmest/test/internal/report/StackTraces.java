package org.charmest.test.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.charmest.internal.print.Counts;
import org.charmest.test.report.Thrown;

/** Cuts from a printed stack trace the frames that only say how the test was called. */
final class StackTraces {
  private static final int MAX_REPEATS = 3;
  private static final String FRAME = "\\t+at (\\S*/)?";
  private static final Pattern OF_FRAMEWORK =
      Pattern.compile(
          FRAME
              + "(org\\.(junit|testng|hamcrest|apache\\.maven\\.surefire|gradle)|net\\.jqwik"
              + "|org\\.charmest\\.(explain|internal|runner\\.child|test\\.(internal|junit4?|testng|Testing))"
              + "|jdk\\.internal\\.reflect|java\\.lang\\.reflect)\\.");
  private static final Pattern OF_JDK = Pattern.compile(FRAME + "(java|jdk)\\.");

  private StackTraces() {}

  /** The trace without the frameworks' frames, nor those of the JDK between and below them. */
  static String trimmed(Thrown thrown) {
    return trim(thrown.stackTrace());
  }

  /** The same without the exception's own type and message. */
  static String trimmedFrames(Thrown thrown) {
    String trace = thrown.stackTrace();
    int messageEnd = Math.max(0, trace.indexOf(thrown.message())) + thrown.message().length();
    int lineEnd = trace.indexOf('\n', messageEnd);
    return lineEnd < 0 ? "" : trim(trace.substring(lineEnd + 1));
  }

  private static String trim(String trace) {
    List<String> kept = new ArrayList<>();
    boolean cutting = false;
    for (String line : trace.split("\r?\n", -1)) {
      cutting =
          OF_FRAMEWORK.matcher(line).lookingAt() || (cutting && OF_JDK.matcher(line).lookingAt());
      if (!cutting) {
        kept.add(line);
      }
    }
    return withRecursionFolded(kept).replaceAll("(?m)^\t", "  ");
  }

  /** Counts the frames that come up again and again, as a stack overflow has a thousand. */
  private static String withRecursionFolded(List<String> lines) {
    StringJoiner text = new StringJoiner("\n");
    Map<String, Integer> seen = new HashMap<>();
    for (int at = 0; at < lines.size(); at++) {
      int start = at;
      while (at < lines.size()
          && lines.get(at).startsWith("\tat ")
          && seen.merge(lines.get(at), 1, Integer::sum) > MAX_REPEATS) {
        at++;
      }
      if (at > start) {
        text.add("\t… " + Counts.of(at - start, "repeated frame"));
      }
      if (at < lines.size()) {
        text.add(lines.get(at));
      }
    }
    return text.toString();
  }
}
