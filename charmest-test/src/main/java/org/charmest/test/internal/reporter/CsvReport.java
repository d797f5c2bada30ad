package org.charmest.test.internal.reporter;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.test.internal.report.EventText;
import org.charmest.test.report.TableReporter;

/** The table reporter's rows as RFC 4180 CSV. */
public final class CsvReport {
  private static final String HEADER =
      "testCase,test,label,number,outcome,expression,expected,actual,message,lre,file,line,seconds,payload";
  private static final String LINE_END = "\r\n";
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");
  // Some spreadsheets also split at semicolons and tabs, and could find a formula after one.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private CsvReport() {}

  public static void write(List<TableReporter.Row> rows, Writer out) throws IOException {
    out.write(HEADER + LINE_END);
    for (TableReporter.Row row : rows) {
      out.write(line(row) + LINE_END);
    }
  }

  private static String line(TableReporter.Row row) {
    Double lre = row.lre();
    Object payload = row.payload();
    return String.join(
        ",",
        cell(row.testCase()),
        cell(row.test()),
        cell(row.label()),
        Long.toString(row.number()),
        row.outcome().name(),
        cell(row.expression()),
        cell(row.expected()),
        cell(row.actual()),
        cell(row.message()),
        lre == null ? "" : decimal(lre),
        cell(row.file()),
        Integer.toString(row.line()),
        decimal(row.seconds()),
        payload == null ? "" : cell(EventText.payload(payload)));
  }

  private static String decimal(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : cell(Double.toString(value));
  }

  private static String cell(String raw) {
    String text = ReportEscapes.writable(raw);
    if (FORMULA.matcher(text).lookingAt()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
