package org.charmest.benchmarks.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.charmest.benchmarks.Library;
import org.charmest.benchmarks.MarkdownTable;
import org.charmest.benchmarks.Measurement;
import org.charmest.benchmarks.Options;
import org.charmest.benchmarks.Suite;

/** Times reading two CSV files of ten columns and comparing them, each time in a fresh 2 GB JVM. */
public final class TablesSuite implements Suite {
  private static final int SMALL = 100_000;
  private static final int LARGE = 1_000_000;

  /** A prime, so that stepping by it visits every row once. */
  private static final long STRIDE = 7_919;

  private static final List<String> CITIES =
      List.of("Zürich", "Lima", "\"Washington, D.C.\"", "Oslo");

  @Override
  public String name() {
    return "tables";
  }

  @Override
  public String run(Options options) throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable(List.of("Read and compare", "100,000 rows", "1,000,000 rows", "Growth"));
    for (TableWorkload workload : TableWorkload.values()) {
      if (options.selects(workload.title())) {
        Measurement small = measure(workload, SMALL);
        Measurement large = measure(workload, LARGE);
        String growth = Measurement.times(large.nanos() / small.nanos());
        table.row(List.of(workload.title(), small.time(), large.time(), growth));
      }
    }
    return table.toString();
  }

  private static Measurement measure(TableWorkload workload, int rows)
      throws IOException, InterruptedException {
    Path expected = Files.createTempFile("expected", ".csv");
    Path actual = Files.createTempFile("actual", ".csv");
    try {
      write(expected, rows, row -> row, "");
      // The actual prices have one more zero, so the files are equal by value and not by text.
      write(
          actual,
          workload.fails() ? rows + 1 : rows,
          switch (workload) {
            case IN_ORDER -> row -> row;
            case ONE_INSERTED -> row -> row == rows / 2 ? rows : row - (row > rows / 2 ? 1 : 0);
            default -> row -> (int) (row * STRIDE % rows);
          },
          "0");
      return timeInFreshJvm(workload, expected, actual);
    } finally {
      Files.delete(expected);
      Files.delete(actual);
    }
  }

  private static Measurement timeInFreshJvm(TableWorkload workload, Path expected, Path actual)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx2g",
                "-cp",
                Library.CHARMEST.classPath(),
                TableWorkload.class.getName(),
                workload.name(),
                expected.toString(),
                actual.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String nanos = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The workload failed: " + workload.title());
    }
    return new Measurement(Double.parseDouble(nanos), Double.NaN);
  }

  private static void write(Path file, int rows, IntUnaryOperator idOfRow, String padding)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,account,name,city,zip,quantity,price,ratio,paid,day\n");
      for (int row = 0; row < rows; row++) {
        int id = idOfRow.applyAsInt(row);
        SplittableRandom random = new SplittableRandom(id);
        out.write(
            String.join(
                ",",
                Integer.toString(id),
                Long.toString(random.nextLong(Long.MAX_VALUE)),
                "customer " + random.nextInt(1_000_000),
                CITIES.get(random.nextInt(CITIES.size())),
                "0" + random.nextInt(1_000, 10_000),
                Integer.toString(random.nextInt(500)),
                random.nextInt(10_000) + "." + random.nextInt(10, 100) + padding,
                "0." + random.nextInt(1_000_000),
                Boolean.toString(random.nextBoolean()),
                LocalDate.ofEpochDay(random.nextInt(20_000)) + "\n"));
      }
    }
  }
}
