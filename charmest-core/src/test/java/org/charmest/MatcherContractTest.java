package org.charmest;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;

class MatcherContractTest {

  private static final String HEADING =
      Careless.class.getName() + " breaks the matcher contract:\n";

  @Test
  void aSoundMatcherPassesUntilItsVerdictsAreSwapped() {
    Matcher<Integer> even = matcher("even", n -> n % 2 == 0);
    MatcherContract.check(even, 2, 3);
    AssertionError error =
        assertThrows(AssertionError.class, () -> MatcherContract.check(even, 3, 2));
    assertEquals(
        List.of("  it does not match 3", "  it matches 2"),
        error.getMessage().lines().skip(1).toList());
  }

  @Test
  void listsEveryBreachAndKeepsTheExceptions() {
    Matcher<Object> careless = new Careless(item -> ((String) item).isEmpty(), text -> {});
    AssertionError error =
        assertThrows(AssertionError.class, () -> MatcherContract.check(careless, "", "a"));
    assertEquals(
        HEADING
            + """
          describeTo writes nothing
          describeMismatch on "a" writes nothing
          matches on null throws java.lang.NullPointerException
          matches on a value of a wrong type throws java.lang.ClassCastException\
        """,
        error.getMessage());
    assertEquals(2, error.getSuppressed().length);
  }

  @Test
  void tellsAMismatchFromAValueThatCannotBeJudged() {
    Matcher<String> one = MoreMatchers.parsedBy(Integer::parseInt, 1);
    MatcherContract.check(one, "1", "2", "one");
    MatcherContract.check(one, "1", "one");

    AssertionError error =
        assertThrows(AssertionError.class, () -> MatcherContract.check(one, "x", "y", "3"));

    assertEquals(
        List.of(
            "  it cannot judge \"x\"",
            "  it cannot judge \"y\"",
            "  it does not match \"3\", but it should be undecided"),
        error.getMessage().lines().skip(1).toList());
  }

  @Test
  void aSkipIsNoMismatch() {
    Matcher<Integer> skipped = MoreMatchers.skip(Matchers.is(1), "later");

    AssertionError error =
        assertThrows(AssertionError.class, () -> MatcherContract.check(skipped, 1, 2));

    assertEquals(List.of("  it skips 2"), error.getMessage().lines().skip(1).toList());
  }

  @Test
  void findsAVerdictThatChanges() {
    Set<Object> seen = new HashSet<>();
    Matcher<Object> once =
        new Careless(item -> "a".equals(item) && seen.add(item), text -> text.appendText("x"));
    assertEquals(
        HEADING + "  a second look at \"a\" changes the verdict",
        assertThrows(AssertionError.class, () -> MatcherContract.check(once, "a", "b"))
            .getMessage());
  }

  @Test
  void findsADescriptionThatThrows() {
    Matcher<Object> mute =
        new Careless(item -> !"b".equals(item), text -> List.of().iterator().next());
    assertEquals(
        HEADING
            + """
          describeTo throws java.util.NoSuchElementException
          describeMismatch on "b" throws java.util.NoSuchElementException\
        """,
        assertThrows(AssertionError.class, () -> MatcherContract.check(mute, "a", "b"))
            .getMessage());
  }

  private static final class Careless extends BaseMatcher<Object> {
    private final Predicate<Object> test;
    private final Consumer<Description> writer;

    Careless(Predicate<Object> test, Consumer<Description> writer) {
      this.test = test;
      this.writer = writer;
    }

    @Override
    public boolean matches(Object item) {
      return test.test(item);
    }

    @Override
    public void describeMismatch(Object item, Description mismatch) {
      writer.accept(mismatch);
    }

    @Override
    public void describeTo(Description description) {
      writer.accept(description);
    }
  }
}
