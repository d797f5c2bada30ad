package org.charmest.compatibility.twice;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.io.FileMatchers.aFileWithSize;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.object.HasEqualValues;

/** Assertions on which Charmest departs from Hamcrest 3.0, with what each side makes of them. */
public enum Correction implements Supplier<String> {
  GREEDY_PAIRING(
      "fails",
      "passes",
      () -> assertThat(List.of(5, 1), containsInAnyOrder(greaterThan(0), greaterThan(3)))),
  NULL_IN_COMBINATOR(
      "fails", "passes", () -> assertThat(null, either(equalTo("a")).or(nullValue()))),
  RECORD_VALUES(
      "passes", "fails", () -> assertThat(new Point(1, 2), sameProperties(new Point(8, 9)))),
  RECORD_FIELDS(
      "passes", "fails", () -> assertThat(new Point(1, 2), new HasEqualValues<>(new Point(8, 9)))),
  WRITE_ONLY_PROPERTY(
      "IllegalArgumentException",
      "passes",
      () -> assertThat(new Lamp(), sameProperties(new Lamp()))),
  RECORD_PROPERTY(
      "fails", "passes", () -> assertThat(new Point(1, 2), hasProperty("x", equalTo(1)))),
  GETTER_OF_HIDDEN_CLASS(
      "IllegalStateException",
      "passes",
      () -> assertThat(Path.of("a"), hasProperty("absolute", equalTo(false)))),
  BOXED_BOOLEAN_GETTER(
      "fails", "passes", () -> assertThat(new Lamp(), hasProperty("on", equalTo(true)))),
  TURKISH_CASE("fails", "passes", Correction::titleInTurkish),
  EMOJI_AS_WHITE_SPACE(
      "passes",
      "fails",
      // Unassigned in every version of Unicode so far, as a new emoji is to an older Java.
      () -> assertThat("ok\uD83E\uDEFE", equalToCompressingWhiteSpace("ok\uD83E\uDEFF"))),
  ABSENT_FILE("passes", "fails", () -> assertThat(new File("no such file"), aFileWithSize(0))),
  ROUNDING(
      "passes",
      "fails",
      () ->
          assertThat(
              BigDecimal.ONE.add(new BigDecimal("1e-40")),
              closeTo(BigDecimal.ZERO, BigDecimal.ONE))),
  READ_ONCE_PASSING("IllegalStateException", "passes", () -> assertThat(once(1, 2), hasItem(2))),
  READ_ONCE_FAILING(
      "IllegalStateException", "fails", () -> assertThat(once(1, -1), everyItem(greaterThan(0)))),
  NOTHING_EXPECTED(
      "IllegalArgumentException", "passes", () -> assertThat(List.of(), contains(new Object[0]))),
  NULL_MATCHER(
      "NullPointerException", "passes", () -> assertThat(null, is((Matcher<Object>) null))),
  NULL_REFUSED_BY_SET("NullPointerException", "passes", () -> assertThat(null, not(in(Set.of(1))))),
  NOT_COMPARABLE("ClassCastException", "fails", () -> assertThat(5, anyType(greaterThan(1L)))),
  PERCENT_IN_DESCRIPTION(
      "ArrayIndexOutOfBoundsException", "fails", () -> assertThat(1, describedAs("a%20b", is(2)))),
  ARRAY_THAT_HOLDS_ITSELF("StackOverflowError", "fails", Correction::arrayThatHoldsItself),
  UNRELATED_OVERLOAD("fails", "passes", () -> assertThat("a", new Overloaded()));

  private final String inHamcrest;
  private final String inCharmest;
  private final Runnable assertion;

  Correction(String inHamcrest, String inCharmest, Runnable assertion) {
    this.inHamcrest = inHamcrest;
    this.inCharmest = inCharmest;
    this.assertion = assertion;
  }

  public String inHamcrest() {
    return inHamcrest;
  }

  public String inCharmest() {
    return inCharmest;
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
      return crash.getClass().getSimpleName();
    }
  }

  public record Point(int x, int y) {}

  public static final class Lamp {
    public Boolean isOn() {
      return true;
    }

    public void setColour(String unused) {}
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

  private static void titleInTurkish() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat("TITLE", containsStringIgnoringCase("title"));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static void arrayThatHoldsItself() {
    Object[] array = new Object[1];
    array[0] = array;
    assertThat(array, nullValue());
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
