package org.hamcrest;

import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.any;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsInRelativeOrder;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.testing.Failures.assertMessage;
import static org.hamcrest.testing.Failures.assertText;
import static org.hamcrest.testing.Trial.trial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hamcrest.internal.ReflectiveTypeFinder;
import org.hamcrest.testing.Samples.Counting;
import org.junit.jupiter.api.Test;

/** The classes that users extend. */
class BaseClassesTest {
  @Test
  void typeSafeMatchersSeeOnlyTheirType() {
    trial(new NonEmpty(), "some text")
        .accepts("a")
        .rejects("", "was \"\"")
        .rejects(1, "was a java.lang.Integer (<1>)")
        .rejects(null, "was null");
    trial(new Even(), "even")
        .accepts(2)
        .rejects(1, "left <1>")
        .rejects("a", "was String \"a\"")
        .rejects(null, "was null");
    trial(new Length(equalTo(1)), "text of length <1>")
        .accepts("a")
        .rejects("", "length was <0>")
        .rejects(1, "was Integer <1>")
        .rejects(null, "was null");
  }

  @Test
  void customMatchersHaveAFixedDescription() {
    trial(custom("one"), "one").accepts(1).rejects(2, "was <2>");
    trial(customTypeSafe("any text"), "any text").accepts("").rejectsNullAndWrongType();
    assertText(
        "Description should be non null!",
        assertThrows(IllegalArgumentException.class, () -> custom(null)).getMessage());
    assertText(
        "Description must be non null!",
        assertThrows(IllegalArgumentException.class, () -> customTypeSafe(null)).getMessage());
  }

  @Test
  void anOverloadDoesNotChangeTheType() {
    class Overloaded extends NonEmpty {
      boolean matchesSafely(Integer number) {
        return true;
      }
    }
    class Overriding extends Overloaded {
      @Override
      protected boolean matchesSafely(String text) {
        return text.isEmpty();
      }

      boolean matchesSafely(Long number) {
        return true;
      }
    }
    trial(new Overloaded(), "some text").accepts("a").rejects(1, "was a java.lang.Integer (<1>)");
    trial(new Overriding(), "some text").accepts("").rejects(1L, "was a java.lang.Long (<1L>)");
  }

  @Test
  void theTypeIsFoundThroughGenericBases() {
    abstract class OfArray<E> extends TypeSafeMatcher<E[]> {
      @Override
      protected boolean matchesSafely(E[] items) {
        return true;
      }

      @Override
      public void describeTo(Description description) {}
    }
    class OfLists extends OfArray<List<?>> {
      @Override
      protected boolean matchesSafely(List<?>[] lists) {
        return true;
      }

      boolean matchesSafely(String text) {
        return true;
      }
    }
    class OfNumbers<N extends Number> extends OfArray<N> {
      @Override
      protected boolean matchesSafely(N[] numbers) {
        return true;
      }
    }
    class OfLongs extends OfNumbers<Long> {
      @Override
      protected boolean matchesSafely(Long[] numbers) {
        return true;
      }
    }
    ReflectiveTypeFinder finder = new ReflectiveTypeFinder("matchesSafely", 1, 0);
    assertEquals(
        List.of(Object[].class, List[].class, Number[].class, Long[].class),
        Stream.of(OfArray.class, OfLists.class, OfNumbers.class, OfLongs.class)
            .map(finder::findExpectedType)
            .toList());
  }

  @Test
  void aFinderTakesAnyMethodAndParameter() {
    class Base {
      void take(String first, Long second) {}
    }
    class Middle extends Base {
      void take(String first, Integer second) {}

      void take(String only) {}
    }
    assertEquals(
        Integer.class, new ReflectiveTypeFinder("take", 2, 1).findExpectedType(Middle.class));
    assertText(
        "Cannot determine correct type for take() method.",
        assertThrows(
                Error.class,
                () -> new ReflectiveTypeFinder("take", 3, 0).findExpectedType(Middle.class))
            .getMessage());
  }

  @Test
  void conditionsStopAtTheFirstStepThatFails() {
    Description mismatch = new StringDescription();
    Condition.Step<String, Integer> length = (text, to) -> Condition.matched(text.length(), to);
    assertTrue(Condition.matched("ab", mismatch).then(length).matching(equalTo(2)));
    assertFalse(Condition.<String>notMatched().and(length).matching(any(Integer.class)));
    assertEquals("", mismatch.toString());
    assertFalse(Condition.matched("ab", mismatch).and(length).matching(equalTo(1), "length "));
    assertFalse(Condition.matched("ab", mismatch).matching(equalTo("a")));
    assertEquals("length was <2>was \"ab\"", mismatch.toString());
  }

  @Test
  void decidingBuildsNoText() {
    Matcher<Object> mute =
        new BaseMatcher<>() {
          @Override
          public boolean matches(Object actual) {
            return false;
          }

          @Override
          public void describeTo(Description description) {
            throw new AssertionError("described");
          }

          @Override
          public void describeMismatch(Object actual, Description description) {
            throw new AssertionError("explained");
          }
        };
    for (Matcher<?> outer :
        List.of(
            hasItem(mute),
            everyItem(mute),
            contains(mute),
            containsInAnyOrder(mute),
            containsInRelativeOrder(mute),
            hasItems(mute),
            hasSize(mute),
            allOf(mute, mute),
            anyOf(mute, mute),
            both(mute).and(mute),
            hasProperty("empty", mute))) {
      assertFalse(outer.matches(List.of(1)));
    }
    assertFalse(Condition.<Object>matched(1, Description.NONE).matching(mute));
  }

  @Test
  void decidingAsksAnInnerMatcherOncePerItem() {
    List<Function<Matcher<Object>, Matcher<?>>> outers =
        List.of(
            Matchers::hasItem,
            Matchers::everyItem,
            Matchers::contains,
            Matchers::containsInAnyOrder,
            Matchers::hasItems,
            Matchers::hasSize,
            Matchers::hasToString);
    for (boolean verdict : List.of(true, false)) {
      for (var outer : outers) {
        Counting inner = new Counting(value -> verdict);
        assertEquals(verdict, outer.apply(inner).matches(List.of(1)));
        assertEquals(1, inner.calls);
      }
    }
  }

  @Test
  void aSimpleCustomMatcherGivesHamcrestsMessageAlone() {
    assertMessage(
        1,
        new Even(),
"""
Expected: even
     but: left <1>
""");
    assertMessage(
        1,
        is(2),
"""
Expected: is <2>
     but: was <1>
""");
  }

  private static Matcher<Object> custom(String description) {
    return new CustomMatcher<>(description) {
      @Override
      public boolean matches(Object actual) {
        return Integer.valueOf(1).equals(actual);
      }
    };
  }

  private static Matcher<String> customTypeSafe(String description) {
    return new CustomTypeSafeMatcher<>(description) {
      @Override
      protected boolean matchesSafely(String text) {
        return true;
      }
    };
  }

  private static class NonEmpty extends TypeSafeMatcher<String> {
    @Override
    protected boolean matchesSafely(String text) {
      return !text.isEmpty();
    }

    @Override
    public void describeTo(Description description) {
      description.appendText("some text");
    }
  }

  private static final class Even extends TypeSafeDiagnosingMatcher<Integer> {
    @Override
    protected boolean matchesSafely(Integer number, Description mismatch) {
      mismatch.appendText("left ").appendValue(number % 2);
      return number % 2 == 0;
    }

    @Override
    public void describeTo(Description description) {
      description.appendText("even");
    }
  }

  private static final class Length extends FeatureMatcher<String, Integer> {
    Length(Matcher<Integer> matcher) {
      super(matcher, "text of length", "length");
    }

    @Override
    protected Integer featureValueOf(String text) {
      return text.length();
    }
  }
}
