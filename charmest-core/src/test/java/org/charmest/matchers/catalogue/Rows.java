package org.charmest.matchers.catalogue;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.catalogue.Row.Expected.*;
import static org.charmest.matchers.catalogue.Row.row;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.charmest.Code;
import org.charmest.PolledValue;
import org.charmest.matchers.catalogue.Row.Expected;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.condition.OS;

/** A row for each factory of {@code MoreMatchers}. */
final class Rows {
  private static final double[][] ONE = {{1}};
  private static final double[][] WIDE = {{1, 2}};
  private static final List<?> RAGGED = Collections.singletonList(new double[][] {{1}, {1, 2}});
  private static final List<?> LONGS = List.of(List.of(1L));
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Code QUIET = () -> {};
  private static final Code CRASH = () -> Integer.parseInt("x");

  record Page(String title, String text, String name, boolean enabled) {}

  private static final Page HOME = new Page("a", "a", "a", true);
  private static final Page OTHER = new Page("b", "b", "b", false);

  private Rows() {}

  static List<Row> all(Path folder) throws IOException {
    return Stream.of(
            custom(),
            numbers(),
            sequences(),
            containers(),
            text(),
            files(folder),
            objects(),
            code(),
            platforms())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> custom() {
    return List.of(
        row("matcher", matcher("positive", (Long n) -> n > 0), 1L, 0L).malformed(List.of(1)),
        row(
                "feature",
                feature("first", (List<?> items) -> items.get(0), is(1)),
                List.of(1),
                List.of(2))
            .malformed(LONGS),
        row("ofType", ofType(String.class, startsWith("a")), "a", "b").onAnyOther(MISMATCH),
        row("satisfying", satisfying((String text) -> assertEquals(1, text.length())), "a", ""),
        row("because", because(() -> "why", onlyDigits()), "1", "a"));
  }

  private static List<Row> numbers() {
    List<?> huge = List.of(new BigDecimal("1e999"));
    return List.of(
        number("approx", approx(1), 1, 2).malformed(huge),
        row("approx", approx(ONE), ONE, WIDE).malformed(RAGGED),
        number("approxDigits", approxDigits(1, 3), 1, 2).malformed(huge),
        row("approxDigits", approxDigits(ONE, new int[][] {{3}}), ONE, WIDE).malformed(RAGGED),
        number("minLre", minLre(1, 3), 1, 2).malformed(huge),
        row("minLre", minLre(ONE, ONE), ONE, WIDE).malformed(RAGGED),
        number("numericallyEqualTo", numericallyEqualTo(1), 1L, 2),
        number("above", above(1), 2L, 1.0),
        number("below", below(1), 0L, 1.0),
        number("atLeast", atLeast(1), 1L, 0.5),
        number("atMost", atMost(1), 1L, 1.5),
        number("between", between(1, 2), 1L, 3).malformed(List.of("1")),
        number("divisibleBy", divisibleBy(2), 4L, 3),
        number("withinUlps", withinUlps(1.0, 1), 1.0, 2.0).malformed(List.of(1f)),
        row("missing", missing(), Double.NaN, 1).onNull(MATCH).onWrongType(MISMATCH),
        row("matrixWithRows", matrixWithRows(1), ONE, new double[2][1]).malformed(RAGGED),
        row("matrixWithColumns", matrixWithColumns(1), ONE, WIDE).malformed(RAGGED),
        row("diagonal", diagonal(), ONE, WIDE).malformed(RAGGED),
        row("hasDiagonal", hasDiagonal(1), ONE, new double[1][1]).malformed(RAGGED),
        row("everyCell", everyCell(is(1.0)), ONE, WIDE).malformed(RAGGED));
  }

  /** Null and NaN are missing numbers, which plainly differ from any other. */
  private static Row number(String factory, Matcher<?> matcher, Object good, Object bad) {
    return row(factory, matcher, good, bad).onNull(MISMATCH).on(Double.NaN, MISMATCH);
  }

  private static List<Row> sequences() {
    List<?> incomparable = List.of(List.of(1, "a"), Arrays.asList(1, null));
    Stream<Integer> used = Stream.of(1);
    used.close();
    return List.of(
        holdingOne("someItem", someItem(is(1))),
        holdingOne("mapped", mapped((Number n) -> n, contains(1))).malformed(List.of(List.of("a"))),
        holdingOne("filtered", filtered((Number n) -> n.intValue() > 0, contains(1)))
            .malformed(List.of(List.of("a"), Collections.singletonList(null))),
        holdingOne("startsWithItems", startsWithItems(1)),
        holdingOne("endsWithItems", endsWithItems(is(1))),
        holdingOne("hasSublist", hasSublist(1)),
        row("containsNoneOf", containsNoneOf(1), List.of(2), List.of(1)).malformed(LONGS),
        row("containsNoneOf", containsNoneOf(Set.of(1)), List.of(2L), List.of(1)).malformed(LONGS),
        row("containsNoneOf", containsNoneOf(is(1)), List.of(2), List.of(1)).malformed(LONGS),
        holdingOne("containsExactly", containsExactly(List.of(1))),
        holdingOne("containsExactlyInAnyOrder", containsExactlyInAnyOrder(List.of(1))),
        holdingOne("containsExactlyInAnyOrder", containsExactlyInAnyOrder(List.of(is(1)))),
        row("hasNoDuplicates", hasNoDuplicates(), List.of(1, 2), List.of(1, 1)),
        row("isSorted", isSorted(), List.of(1, 2), List.of(2, 1)).malformed(incomparable),
        holdingOne("whenSorted", whenSorted(contains(1))).malformed(incomparable),
        holdingOne("hasItemAt", hasItemAt(0, 1)).on(List.of(), MISMATCH),
        holdingOne("hasItemCount", hasItemCount(1, 1)),
        row("asIterable", asIterable(contains(1)), new int[] {1}, new int[] {2})
            .malformed(List.of(new long[] {1}, used)));
  }

  private static Row holdingOne(String factory, Matcher<?> matcher) {
    return row(factory, matcher, List.of(1), List.of(2)).malformed(LONGS);
  }

  private static List<Row> containers() {
    List<?> otherClasses = List.of(Map.of(1, 1L), Map.of(1L, 1));
    return List.of(
        row("hasValueAt", hasValueAt(1, 1), Map.of(1, 1), Map.of(1, 2)).malformed(otherClasses),
        row("hasValueAt", hasValueAt("a", startsWith("A")), Map.of("a", "A"), Map.of())
            .malformed(List.of(Map.of("a", 1))),
        row("hasEntries", hasEntries(Map.of(1, 1)), Map.of(1, 1), Map.of()).malformed(otherClasses),
        row("present", present(), OptionalInt.of(1), Optional.empty()),
        row("present", present(1), Optional.of(1), OptionalInt.of(2))
            .malformed(List.of(Optional.of(1L), OptionalLong.of(1))),
        row("presentNumber", presentNumber(greaterThan(0)), OptionalInt.of(1), OptionalInt.empty())
            .malformed(List.of(OptionalLong.of(1))),
        row("absent", absent(), OptionalDouble.empty(), Optional.of(1)));
  }

  private static List<Row> text() {
    LocalDate thursday = LocalDate.of(2026, 1, 1);
    return List.of(
        row("lowerCased", lowerCased("a"), "A", "B"),
        row("upperCased", upperCased("A"), "a", "b"),
        row("stripped", stripped("a"), " a", "b"),
        row("withoutWhiteSpace", withoutWhiteSpace("ab"), "a b", "b"),
        row("withCollapsedWhiteSpace", withCollapsedWhiteSpace("a b"), "a\n b", "ab"),
        row("equalToIgnoringLineEnds", equalToIgnoringLineEnds("a\n"), "a\r\n", "a"),
        row("containsPattern", containsPattern("[0-9]"), "a1", "a"),
        row("onlyDigits", onlyDigits(), "1", "a"),
        row("wellFormedXml", wellFormedXml(), "<a/>", "<a>")
            .malformed(List.of("<!DOCTYPE a [<!ENTITY e SYSTEM 'absent.txt'>]><a>&e;</a>")),
        row("anyNodeAt", anyNodeAt("//b", anything()), "<b/>", "<a/>")
            .malformed(List.of("<a><b></a>", "", new byte[0]))
            .mistyped(anyNodeAt("//b", anything()), "<b xmlns='urn:x'/>")
            .mistyped(anyNodeAt("//b", anything()), "<x:b xmlns:x='urn:x'/>"),
        row("onDayOfWeek", onDayOfWeek(DayOfWeek.THURSDAY), thursday, thursday.plusDays(1))
            .onNull(MISMATCH)
            .malformed(List.of(Instant.EPOCH)),
        row("within", within(SECOND, thursday), thursday, thursday.plusDays(1))
            .onNull(MISMATCH)
            .malformed(List.of(Instant.EPOCH)),
        row("within", within(SECOND, new Date(0)), new Date(1000), new Date(1001))
            .onNull(MISMATCH));
  }

  private static List<Row> files(Path folder) throws IOException {
    Path a = Files.writeString(folder.resolve("a"), "a");
    Path binary = Files.write(folder.resolve("b"), new byte[] {-1});
    Path empty = Files.writeString(folder.resolve("empty"), "");
    Path none = folder.resolve("none");
    return List.of(
        row("anExistingPath", anExistingPath(), a, none),
        row("aDirectory", aDirectory(), folder, a),
        row("aRegularFile", aRegularFile(), a, folder),
        row("aFileWithText", aFileWithText("a"), a, empty)
            .malformed(List.of(binary, folder))
            .mistyped(aFileWithText("a"), none),
        row("aFileWithBytes", aFileWithBytes(new byte[] {-1}), binary, a)
            .mistyped(aFileWithBytes(new byte[0]), none));
  }

  private static List<Row> objects() {
    return List.of(
        row("deepEqualTo", deepEqualTo(HOME), HOME, OTHER).onAnyOther(MISMATCH),
        row("like", like(List.of(startsWith("a"))), List.of("a"), List.of("b"))
            .onNull(MISMATCH)
            .malformed(LONGS),
        new Row("wild", wild()).onAnyOther(MATCH),
        row("anyItems", like(List.of(anyItems(), startsWith("a"))), List.of("a"), List.of("b"))
            .onNull(MISMATCH)
            .malformed(LONGS),
        row("optional", like(List.of(optional(startsWith("a")))), List.of(), List.of("b"))
            .onNull(MISMATCH)
            .malformed(LONGS),
        row("hasPropertyPath", hasPropertyPath("[0].title", "a"), List.of(HOME), List.of())
            .malformed(List.of(Collections.singletonList(null), List.of("a")))
            .mistyped(hasPropertyPath("titel", "a"), HOME)
            .mistyped(hasPropertyPath("titel", "a"), Map.of("title", "a")),
        row("hasTitle", hasTitle("a"), HOME, OTHER).mistyped(hasTitle("a"), new JButton("a")),
        row("hasText", hasText("a"), HOME, OTHER),
        row("hasComponent", hasComponent(hasText("a")), form("a"), form("b"))
            .mistyped(hasComponent(hasPropertyPath("txet", "a")), form("a")),
        row("hasName", hasName("a"), HOME, OTHER),
        row("enabled", enabled(), HOME, OTHER),
        row("disabled", disabled(), OTHER, HOME),
        row("hasClassName", hasClassName("java.lang.String"), "a", 1)
            .onWrongType(MISMATCH)
            .mistyped(hasClassName("String"), "a"),
        row("hasSimpleClassName", hasSimpleClassName("String"), "a", 1)
            .onWrongType(MISMATCH)
            .mistyped(hasSimpleClassName("java.lang.String"), "a"));
  }

  private static JPanel form(String label) {
    JPanel form = new JPanel();
    form.add(new JButton(label));
    return form;
  }

  private static List<Row> code() {
    List<?> crash = List.of(CRASH);
    List<?> neverRuns = List.of((Runnable) () -> Integer.parseInt("x"));
    Class<NumberFormatException> type = NumberFormatException.class;
    Exception disk = new IOException("disk");
    Exception outer = new Exception("outer", disk);
    outer.addSuppressed(disk);
    Exception cyclic = new Exception();
    cyclic.initCause(new Exception(cyclic));
    return List.of(
        row("throwing", throwing(type), CRASH, QUIET)
            .malformed(neverRuns)
            .mistyped(throwing(hasProperty("mesage", anything())), CRASH),
        row("throwingException", throwingException(type, hasMessage(anything())), CRASH, QUIET)
            .mistyped(throwingException(type, hasProperty("mesage", anything())), CRASH),
        row("hasMessage", hasMessage("disk"), disk, outer),
        row("hasCause", hasCause(hasMessage("disk")), outer, disk)
            .mistyped(hasCause(hasProperty("mesage", anything())), outer),
        row("hasRootCause", hasRootCause(hasMessage("disk")), outer, disk)
            .malformed(List.of(cyclic)),
        row("hasSuppressed", hasSuppressed(hasMessage("disk")), outer, disk),
        row("notThrowing", notThrowing(), QUIET, CRASH).malformed(neverRuns),
        new Row("taking", taking(lessThan(Duration.ZERO))).on(QUIET, MISMATCH).malformed(crash),
        new Row("takingAtMost", takingAtMost(Duration.ofDays(1))).on(QUIET, MATCH).malformed(crash),
        row("printing", printing("a"), (Code) () -> System.out.print("a"), QUIET).malformed(crash),
        row("printingToErr", printingToErr("a"), (Code) () -> System.err.print("a"), QUIET)
            .malformed(crash),
        new Row("logging", logging("")).on(QUIET, MATCH).malformed(crash),
        new Row("logging", logging("a")).on(QUIET, MISMATCH),
        row("parsedBy", parsedBy(Integer::parseInt, 1), "1", "2").malformed(List.of("x")),
        new Row("parsedBy", parsedBy(Long::parseLong, 1)).malformed(List.of("1")),
        row("rejectedBy", rejectedBy(Integer::parseInt), "x", "1"),
        row("eventually", eventually(Duration.ZERO, is(1)), polled(() -> 1), polled(() -> 2))
            .malformed(List.of(polled(() -> Integer.parseInt("x")), polled(() -> 1L), QUIET)),
        row(
                "completingWith",
                completingWith(Duration.ZERO, 1),
                CompletableFuture.completedFuture(1),
                new CompletableFuture<>())
            .malformed(
                List.of(
                    CompletableFuture.failedFuture(disk), CompletableFuture.completedFuture(1L))));
  }

  private static PolledValue<Object> polled(PolledValue<Object> source) {
    return source;
  }

  private static List<Row> platforms() {
    Matcher<String> digits = onlyDigits();
    return List.of(
        onlyOn("onWindows", onWindows(digits), OS.WINDOWS.isCurrentOs()),
        onlyOn("onMacOs", onMacOs(digits), OS.MAC.isCurrentOs()),
        onlyOn("onLinux", onLinux(digits), OS.LINUX.isCurrentOs()),
        onlyOn(
            "byOperatingSystem",
            byOperatingSystem(digits, digits, digits),
            Stream.of(OS.WINDOWS, OS.MAC, OS.LINUX).anyMatch(OS::isCurrentOs)),
        row("byLanguage", byLanguage(Map.of("de", digits), digits), "1", "a"),
        always("skip", skip(digits, "later"), SKIP),
        always("skipSucceeding", skipSucceeding(digits, "later"), MATCH),
        always("skipFailing", skipFailing(digits, "later"), MISMATCH));
  }

  private static Row onlyOn(String factory, Matcher<?> matcher, boolean applies) {
    return applies ? row(factory, matcher, "1", "a") : always(factory, matcher, SKIP);
  }

  private static Row always(String factory, Matcher<?> matcher, Expected answer) {
    return new Row(factory, matcher).on("1", answer).on("a", answer).onAnyOther(answer);
  }
}
