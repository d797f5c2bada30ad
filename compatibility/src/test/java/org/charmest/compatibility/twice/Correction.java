package org.charmest.compatibility.twice;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.io.FileMatchers.aFileWithSize;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.charmest.compatibility.differential.Values;
import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.object.HasEqualValues;

/** The assertions in the table of docs/migrating.md, on which Charmest departs from Hamcrest. */
public enum Correction implements Supplier<String> {
  GREEDY_PAIRING(
      "`[5, 1]`",
      "`containsInAnyOrder(greaterThan(0), greaterThan(3))`",
      () -> assertThat(List.of(5, 1), containsInAnyOrder(greaterThan(0), greaterThan(3)))),
  NULL_IN_COMBINATOR(
      "`null`",
      "`either(equalTo(\"a\")).or(nullValue())`",
      () -> assertThat(null, either(equalTo("a")).or(nullValue()))),
  RECORD_PROPERTY(
      "`Point(1, 2)`",
      "`hasProperty(\"x\", equalTo(1))`",
      () -> assertThat(new Point(1, 2), hasProperty("x", equalTo(1)))),
  RECORD_VALUES(
      "`Point(1, 2)`",
      "`samePropertyValuesAs(Point(8, 9))`",
      () -> assertThat(new Point(1, 2), sameProperties(new Point(8, 9)))),
  RECORD_FIELDS(
      "`Point(1, 2)`",
      "`new HasEqualValues<>(Point(8, 9))`",
      () -> assertThat(new Point(1, 2), new HasEqualValues<>(new Point(8, 9)))),
  GETTER_OF_HIDDEN_CLASS(
      "`Path.of(\"a\")`",
      "`hasProperty(\"absolute\", equalTo(false))`",
      () -> assertThat(Path.of("a"), hasProperty("absolute", equalTo(false)))),
  FIELD_OF_HIDDEN_CLASS(
      "a private class with a public field",
      "`new HasEqualValues<>(anEqualOne)`",
      () -> assertThat(new Hidden(), new HasEqualValues<>(new Hidden()))),
  BOXED_BOOLEAN_GETTER(
      "a bean with `Boolean isOn()`",
      "`hasProperty(\"on\", equalTo(true))`",
      () -> assertThat(new Lamp(), hasProperty("on", equalTo(true)))),
  WRITE_ONLY_PROPERTY(
      "a bean with a setter and no getter",
      "`samePropertyValuesAs(anEqualBean)`",
      () -> assertThat(new Lamp(), sameProperties(new Lamp()))),
  THROWING_GETTER(
      "a bean whose getter throws",
      "`samePropertyValuesAs(aSoundBean)`",
      () -> assertThat(new Named(null), sameProperties(new Named("a")))),
  TURKISH_CASE(
      "`\"TITLE\"`, in a Turkish locale",
      "`containsStringIgnoringCase(\"title\")`",
      () -> inTurkish("TITLE", "title")),
  TURKISH_DOTTED_I(
      "`\"İZMİR\"`, in a Turkish locale",
      "`containsStringIgnoringCase(\"izmir\")`",
      () -> inTurkish("İZMİR", "izmir")),
  EMOJI_AS_WHITE_SPACE(
      "`\"ok\"` and an emoji newer than the JDK",
      "`equalToCompressingWhiteSpace(\"ok\")`",
      () -> assertThat("ok" + unassignedEmoji(), equalToCompressingWhiteSpace("ok"))),
  CONTROL_AS_WHITE_SPACE(
      "`\"a\\0b\"`",
      "`equalToCompressingWhiteSpace(\"a b\")`",
      () -> assertThat("a\0b", equalToCompressingWhiteSpace("a b"))),
  ABSENT_FILE(
      "a missing file",
      "`aFileWithSize(0)`",
      () -> assertThat(new File("no such file"), aFileWithSize(0))),
  ABSENT_NODE(
      "`<r/>`",
      "`hasXPath(\"/r/absent\", equalTo(\"\"))`",
      () -> assertThat(Values.xml("<r/>"), hasXPath("/r/absent", equalTo("")))),
  ROUNDING(
      "`BigDecimal` 1 + 1e-40",
      "`closeTo(ZERO, ONE)`",
      () -> assertThat(ONE.add(new BigDecimal("1e-40")), closeTo(ZERO, ONE))),
  READ_ONCE_PASSING(
      "`Stream.of(1, 2)::iterator`", "`hasItem(2)`", () -> assertThat(once(1, 2), hasItem(2))),
  READ_ONCE_FAILING(
      "`Stream.of(1, -1)::iterator`",
      "`everyItem(greaterThan(0))`",
      () -> assertThat(once(1, -1), everyItem(greaterThan(0)))),
  NOTHING_EXPECTED(
      "`[]`", "`contains(new Object[0])`", () -> assertThat(List.of(), contains(new Object[0]))),
  NOTHING_IN_RELATIVE_ORDER(
      "`[1]`",
      "`containsInRelativeOrder(new Object[0])`",
      () -> assertThat(List.of(1), containsInRelativeOrder(new Object[0]))),
  NULL_MATCHER(
      "`null`", "`is((Matcher) null)`", () -> assertThat(null, is((Matcher<Object>) null))),
  NULL_VARARGS(
      "`[null]`",
      "`contains((Object[]) null)`",
      () -> assertThat(Collections.singletonList(null), contains((Object[]) null))),
  NULL_REFUSED_BY_SET("`null`", "`not(in(Set.of(1)))`", () -> assertThat(null, not(in(Set.of(1))))),
  TYPE_REFUSED_BY_SET(
      "`\"a\"`",
      "`in(aTreeSetOfIntegers)`",
      () -> assertThat("a", in(new TreeSet<Object>(Set.of(1))))),
  NOT_COMPARABLE(
      "`5`, through a raw type",
      "`greaterThan(1L)`",
      () -> assertThat(5, anyType(greaterThan(1L)))),
  NULL_BOUND("`5`", "`greaterThan(null)`", () -> assertThat(5, greaterThan((Integer) null))),
  PERCENT_IN_DESCRIPTION(
      "`1`", "`describedAs(\"a%20b\", is(2))`", () -> assertThat(1, describedAs("a%20b", is(2)))),
  PRINTING_A_CYCLE(
      "an array that holds itself",
      "`nullValue()`",
      () -> assertThat(arrayThatHoldsItself(), nullValue())),
  COMPARING_CYCLES(
      "an array that holds itself",
      "`equalTo(anotherSuchArray)`",
      () -> assertThat(arrayThatHoldsItself(), equalTo(arrayThatHoldsItself()))),
  COMPARING_DEEP_LISTS(
      "lists nested 100,000 deep",
      "`equalTo(equalLists)`",
      () -> assertThat(deepList(), equalTo(deepList()))),
  UNRELATED_OVERLOAD(
      "`\"a\"`",
      "a `TypeSafeMatcher<String>` subclass that adds `matchesSafely(Integer)`",
      () -> assertThat("a", new Overloaded()));

  private final String value;
  private final String matcher;
  private final Runnable assertion;

  Correction(String value, String matcher, Runnable assertion) {
    this.value = value;
    this.matcher = matcher;
    this.assertion = assertion;
  }

  /** The cells of the table that name this assertion. */
  public String cells() {
    return value + " | " + matcher;
  }

  /** Runs the assertion: "passes", "fails", or the name of what it crashed with. */
  @Override
  public String get() {
    try {
      assertion.run();
      return "passes";
    } catch (AssertionError failure) {
      return "fails";
    } catch (RuntimeException | StackOverflowError crash) {
      return "`" + crash.getClass().getSimpleName() + "`";
    }
  }

  public record Point(int x, int y) {}

  public static final class Lamp {
    public Boolean isOn() {
      return true;
    }

    public void setColour(String unused) {}
  }

  public static final class Named {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    public String getName() {
      return Objects.requireNonNull(name);
    }
  }

  private static final class Hidden {
    public final int size = 1;
  }

  private static class AnyString extends CustomTypeSafeMatcher<String> {
    AnyString() {
      super("any string");
    }

    @Override
    protected boolean matchesSafely(String actual) {
      return true;
    }
  }

  private static final class Overloaded extends AnyString {
    boolean matchesSafely(Integer unrelated) {
      return false;
    }
  }

  private static void inTurkish(String text, String part) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(text, containsStringIgnoringCase(part));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static Object[] arrayThatHoldsItself() {
    Object[] array = new Object[1];
    array[0] = array;
    return array;
  }

  private static List<Object> deepList() {
    List<Object> list = List.of();
    for (int level = 0; level < 100_000; level++) {
      list = List.of(list);
    }
    return list;
  }

  /** In no version of Unicode so far, as a new emoji is to an older Java. */
  private static String unassignedEmoji() {
    return Character.toString(0x1FAFF);
  }

  /** The overload for one argument is 1.3's, which 3.0 lacks. */
  private static <T> Matcher<T> sameProperties(T expected) {
    return samePropertyValuesAs(expected, new String[0]);
  }

  private static Iterable<Integer> once(Integer... items) {
    return Stream.of(items)::iterator;
  }

  @SuppressWarnings("unchecked")
  private static Matcher<Object> anyType(Matcher<?> matcher) {
    return (Matcher<Object>) matcher;
  }
}
