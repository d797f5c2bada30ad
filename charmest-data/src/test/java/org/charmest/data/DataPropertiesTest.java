package org.charmest.data;

import static org.charmest.data.DataMatchers.equalToJson;
import static org.charmest.data.DataMatchers.equalToTable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.charmest.data.internal.spelling.DateSpelling;
import org.charmest.data.internal.spelling.NumberSpelling;
import org.charmest.data.internal.value.CellValues;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;

/** Checks each algorithm against brute force or the JDK. */
class DataPropertiesTest {

  record Point(int x, int y) {
    boolean isNear(Point other, int xTolerance, int yTolerance) {
      return Math.abs(x - other.x) <= xTolerance && Math.abs(y - other.y) <= yTolerance;
    }
  }

  @Property(seed = "7", tries = 600)
  void anyOrderAgreesWithTryingEveryPermutation(@ForAll Random random) {
    int size = 1 + random.nextInt(5);
    List<Point> expected = points(random, size);
    List<Point> actual = points(random, size);
    int dx = random.nextInt(4);
    int dy = random.nextInt(4);

    TableMatcher matcher = equalToTable(Table.of(expected)).ignoringOrder().within("x", dx);
    assertEquals(
        pairOff(expected, actual, (e, a) -> e.isNear(a, dx, dy)),
        (dy == 0 ? matcher : matcher.within("y", dy)).matches(Table.of(actual)));
    assertEquals(
        pairOff(expected, actual, (e, a) -> e.isNear(a, dx, dx)),
        equalToJson(json(expected)).ignoringOrder().within(dx).matches(json(actual)));
    assertEquals(
        pairOff(expected, actual, (e, a) -> e.x == a.x),
        equalToJson(json(expected)).ignoringOrder().ignoring("/*/y").matches(json(actual)));
  }

  /**
   * Arrays of more than a few items are paired by their hashes and keys, which must lose no pair.
   */
  @Property(seed = "7", tries = 200)
  void aShuffledArrayOfMixedItemsMatchesUnderEveryOption(@ForAll Random random) {
    List<String> expected = new ArrayList<>(List.of("{\"b\":0}"));
    List<String> actual = new ArrayList<>(List.of("{\"b\":0}"));
    boolean extraKeys = random.nextBoolean();
    boolean ignored = random.nextBoolean();
    for (int i = 0; i < 30; i++) {
      int n = random.nextInt(3);
      String shape =
          List.of("N", "\"N\"", "null", "[N,[]]", "{\"a\":N}", "{\"a\":[N],\"c\":{\"d\":N}}")
              .get(random.nextInt(6));
      String item = shape.replace("N", "" + n);
      expected.add(item);
      String extra =
          (extraKeys && random.nextBoolean() ? "\"z\":1," : "")
              + (ignored && random.nextBoolean() ? "\"b\":1," : "");
      actual.add(item.replace("{", "{" + extra));
    }
    Collections.shuffle(actual, random);
    JsonMatcher matcher = equalToJson(expected.toString()).ignoringOrder();
    matcher = extraKeys ? matcher.ignoringExtraKeys() : matcher;
    matcher = ignored ? matcher.ignoring("**.b") : matcher;
    assertEquals(true, matcher.matches(actual.toString()), actual.toString());
    actual.set(random.nextInt(actual.size()), "7");
    assertEquals(false, matcher.matches(actual.toString()), actual.toString());
  }

  @Property(seed = "7", tries = 300)
  void keysAgreeWithAMap(@ForAll Random random) {
    List<Point> expected =
        IntStream.range(0, 3).mapToObj(x -> new Point(x, random.nextInt(2))).toList();
    List<Point> actual = new ArrayList<>(expected);
    actual.set(random.nextInt(3), new Point(random.nextInt(3), random.nextInt(2)));
    Collections.shuffle(actual, random);

    assertEquals(
        actual.containsAll(expected),
        equalToTable(Table.of(expected)).keyedBy("x").matches(Table.of(actual)));
  }

  @Property(seed = "7", tries = 300)
  void theCountsAccountForEveryRowOfBothTables(@ForAll Random random) {
    List<Point> expected = points(random, random.nextInt(8));
    List<Point> actual = points(random, random.nextInt(8));

    Verdict verdict =
        Verdict.of(Table.of(Point.class, actual), equalToTable(Table.of(Point.class, expected)));

    assertEquals(expected.equals(actual), verdict.matched());
    if (!verdict.matched()) {
      String counts =
          verdict.facts().stream()
              .filter(fact -> fact instanceof Fact.Note note && note.text().startsWith("rows:"))
              .map(fact -> ((Fact.Note) fact).text())
              .findFirst()
              .orElseThrow();
      int[] n = Arrays.stream(counts.split("\\D+")).skip(1).mapToInt(Integer::parseInt).toArray();
      assertEquals(expected.size(), n[0] + n[2] + n[3], counts);
      assertEquals(actual.size(), n[1] + n[2] + n[3], counts);
    }
  }

  @Property(seed = "7", tries = 300)
  void readsNumbersAsTheJdkWritesThem(@ForAll long digits, @ForAll Random random) {
    BigDecimal number = BigDecimal.valueOf(digits, random.nextInt(6));
    for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE)) {
      String text =
          new DecimalFormat("#,##0.#####", DecimalFormatSymbols.getInstance(locale)).format(number);
      Number read =
          (locale.equals(Locale.US) ? NumberSpelling.POINT : NumberSpelling.COMMA).read(text);
      assertEquals(0, number.compareTo((BigDecimal) read), text);
    }
  }

  @Property(seed = "7", tries = 200)
  void readsDatesAsTheJdkWritesThem(@ForAll Random random) {
    LocalDateTime moment = LocalDateTime.ofEpochSecond(random.nextInt(), 0, ZoneOffset.UTC);
    Map.of(
            "uuuu-MM-dd'T'HH:mm:ss", DateSpelling.DAY_FIRST,
            "d.M.uuuu H:mm:ss", DateSpelling.DAY_FIRST,
            "M/d/uuuu h:mm:ss a", DateSpelling.MONTH_FIRST,
            "dd-MMM-uuuu HH:mm:ss", DateSpelling.MONTH_FIRST,
            "MMMM d, uuuu, h:mm:ssa", DateSpelling.DAY_FIRST)
        .forEach(
            (pattern, spelling) ->
                assertEquals(
                    moment,
                    spelling.read(DateTimeFormatter.ofPattern(pattern, Locale.US).format(moment))));
  }

  @Property(seed = "7", tries = 300)
  void equalNumbersHaveEqualHashes(@ForAll long digits, @ForAll Random random) {
    BigDecimal number = BigDecimal.valueOf(digits, random.nextInt(-5, 6));
    BigDecimal padded = number.setScale(number.scale() + random.nextInt(25));
    assertEquals(CellValues.hash(0, number), CellValues.hash(0, padded));
  }

  @Property(seed = "7", tries = 500)
  void aToleranceAgreesWithExactArithmetic(@ForAll Random random) {
    BigDecimal bound = BigDecimal.valueOf(random.nextInt(1000), random.nextInt(40) - 20);
    BigDecimal one = BigDecimal.valueOf(random.nextLong(), random.nextInt(80) - 40);
    BigDecimal other =
        one.add(bound).add(BigDecimal.valueOf(random.nextInt(3) - 1, random.nextInt(90)));

    assertEquals(
        one.subtract(other).abs().compareTo(bound) <= 0,
        Tolerance.NONE.withAbsolute(bound.doubleValue()).allows(one, other));
  }

  @Property(seed = "7", tries = 300)
  void readsBackWhatACsvWriterWrote(@ForAll Random random) throws IOException {
    List<String> cells = new ArrayList<>();
    StringWriter text = new StringWriter();
    char separator = ",;\t".charAt(random.nextInt(3));
    try (CsvWriter writer =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .quoteStrategy(QuoteStrategies.ALWAYS)
            .build(text)) {
      writer.writeRecord("id", "text");
      for (int row = random.nextInt(4); row >= 0; row--) {
        String cell =
            random
                .ints(4, 0, 8)
                .mapToObj(i -> "" + ",;\t|\"\n é".charAt(i))
                .collect(Collectors.joining());
        cells.add(cell);
        writer.writeRecord("r" + row, cell);
      }
    }

    assertEquals(cells, Table.parse(text.toString()).column("text"), text.toString());
  }

  @Property(seed = "7", tries = 1500)
  void anyTextIsRefusedOrEqualsItself(@ForAll Random random) {
    TableFormatFuzzer.fuzzerTestOneInput(randomText(random).getBytes(StandardCharsets.UTF_8));
  }

  @Property(seed = "7", tries = 300)
  void asWrittenNoticesAnyInsertedCharacter(@ForAll Random random) {
    String text = "a,b\n1, \"x y\" \n\n\"\"\"\",2.0\n,\n";
    int at = random.nextInt(text.length() + 1);
    String changed =
        text.substring(0, at) + " \t,;\n0A".charAt(random.nextInt(7)) + text.substring(at);
    Table table;
    try {
      table = Table.parse(changed);
    } catch (IllegalArgumentException refused) {
      return;
    }
    assertFalse(equalToTable(text).asWritten().matches(table), changed);
  }

  private static String randomText(Random random) {
    List<String> pieces =
        List.of(
            ",",
            ",",
            "\n",
            "\n",
            "\r\n",
            "\r",
            "\t",
            ";",
            "|",
            "\\|",
            " ",
            "\"",
            "\"a\"",
            "a",
            "name",
            "1",
            "1.125",
            ".",
            "#",
            "--",
            "01/02/2024");
    return random
        .ints(random.nextInt(16), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }

  private static List<Point> points(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Point(random.nextInt(4), random.nextInt(4)))
        .toList();
  }

  private static String json(List<Point> points) {
    return points.stream().map(p -> "{\"x\":" + p.x + ",\"y\":[" + p.y + "]}").toList().toString();
  }

  private static boolean pairOff(
      List<Point> expected, List<Point> actual, BiPredicate<Point, Point> near) {
    for (int i = 0; i < actual.size(); i++) {
      List<Point> rest = new ArrayList<>(actual);
      if (near.test(expected.get(0), rest.remove(i))
          && pairOff(expected.subList(1, expected.size()), rest, near)) {
        return true;
      }
    }
    return actual.isEmpty();
  }
}
