package org.charmest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.data.DataMatchers.equalToJson;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.charmest.data.DataMatchers.equalToXml;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  @Test
  void denseInputIsComparedUpToItsLimitAndRefusedPastIt() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                InSmallHeap.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(
        """
        row N, column a was N, not N
        table text: the input is past the limit of N rows for this heap; a larger -Xmx raises it
        row N, column cN was N, not N
        table text: the input is past the limit of N cells for this heap; a larger -Xmx raises it
        /N was N, not N
        expected JSON: the input is past the limit of N values for this heap; a larger -Xmx raises it
        /r/@n was "N", not "N"
        expected XML: the input is past the limit of N tags and attributes for this heap; a larger -Xmx raises it
        entities refused: true
        """,
        output.replaceAll("\\d+(,\\d{3})*", "N").replace("\r\n", "\n"));
    assertEquals(0, process.waitFor());
  }

  static final class InSmallHeap {
    public static void main(String[] arguments) {
      int heap = (int) Runtime.getRuntime().maxMemory();
      aroundLimit(heap / 500, InSmallHeap::rows);
      aroundLimit(heap / 40 / 100, InSmallHeap::cells);
      aroundLimit(heap / 400 / 2, InSmallHeap::json);
      aroundLimit(heap / 1_000 / 2, InSmallHeap::xml);
      String entities =
          "<!DOCTYPE a [<!ENTITY e '"
              + "<b/>".repeat(5_000)
              + "'>]><a>"
              + "&e;".repeat(400)
              + "</a>";
      String mismatch = Verdict.of(entities, equalToXml("<a/>")).mismatch();
      System.out.println("entities refused: " + mismatch.startsWith("could not read"));
    }

    private static void aroundLimit(int limit, IntFunction<Verdict> comparison) {
      for (int count : new int[] {limit - 3, limit + 1}) {
        try {
          System.out.println(comparison.apply(count).mismatch());
        } catch (IllegalArgumentException refused) {
          System.out.println(refused.getMessage());
        }
      }
    }

    private static Verdict rows(int count) {
      String text = "b,a\n" + join(count, row -> "x," + row, "\n");
      return Verdict.of(
          Table.parse(text + "1"), equalToTable(text + "2").ignoringOrder().within(0.1));
    }

    private static Verdict cells(int rows) {
      String text = join(100, column -> "c" + column, ",") + ("\n1" + ",1".repeat(99)).repeat(rows);
      return Verdict.of(Table.parse(text + "1"), equalToTable(text + "2"));
    }

    private static Verdict json(int objects) {
      String text = "[" + "{\"a\":1.5},".repeat(objects);
      return Verdict.of(text + "1]", equalToJson(text + "2]"));
    }

    private static Verdict xml(int elements) {
      String text = "'>" + "<a b='1'/>x".repeat(elements) + "</r>";
      return Verdict.of("<r n='1" + text, equalToXml("<r n='2" + text));
    }

    private static String join(int count, IntFunction<String> part, String separator) {
      return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }
  }
}
