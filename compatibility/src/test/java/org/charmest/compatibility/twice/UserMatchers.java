package org.charmest.compatibility.twice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Condition;
import org.hamcrest.CustomMatcher;
import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Description;
import org.hamcrest.DiagnosingMatcher;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.collection.IsArray;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsEqual;
import org.hamcrest.core.SubstringMatcher;

/** Matchers as users write them: one on each base class, and some that bend a built-in one. */
public final class UserMatchers {
  private UserMatchers() {}

  public static Matcher<Object> onBaseMatcher(Object value) {
    return new BaseMatcher<>() {
      @Override
      public boolean matches(Object actual) {
        return isNotNull(actual, Description.NONE) && actual.equals(value);
      }

      @Override
      public void describeTo(Description description) {
        description.appendValueList("(", "|", ")", value, 'c', 1.5f, (short) 2, (byte) 3);
      }
    };
  }

  public static Matcher<Object> onCustomMatcher() {
    return new CustomMatcher<>("a number") {
      @Override
      public boolean matches(Object actual) {
        return actual instanceof Number;
      }
    };
  }

  public static Matcher<String> onCustomTypeSafeMatcher() {
    return new CustomTypeSafeMatcher<>("a short string") {
      @Override
      protected boolean matchesSafely(String actual) {
        return actual.length() < 2;
      }
    };
  }

  public static Matcher<Number> onTypeSafeMatcher() {
    return new TypeSafeMatcher<>() {
      @Override
      protected boolean matchesSafely(Number actual) {
        return actual.intValue() % 2 == 0;
      }

      @Override
      protected void describeMismatchSafely(Number actual, Description mismatch) {
        mismatch.appendValue(actual).appendText(" is odd");
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("an even number");
      }
    };
  }

  public static Matcher<Object> onDiagnosingMatcher(Matcher<Object> inner) {
    return new DiagnosingMatcher<>() {
      @Override
      protected boolean matches(Object actual, Description mismatch) {
        return isNotNull(actual, mismatch)
            && Condition.matched(actual, mismatch).matching(inner, "inside ");
      }

      @Override
      public void describeTo(Description description) {
        description.appendText("something that is ").appendValue(inner);
      }
    };
  }

  public static Matcher<List<?>> onTypeSafeDiagnosingMatcher(Matcher<Object> first) {
    return new TypeSafeDiagnosingMatcher<>() {
      @Override
      protected boolean matchesSafely(List<?> actual, Description mismatch) {
        return Condition.<List<?>>matched(actual, mismatch).then(this::head).matching(first);
      }

      private Condition<Object> head(List<?> list, Description mismatch) {
        if (list.isEmpty()) {
          mismatch.appendText("had no head");
          return Condition.notMatched();
        }
        return Condition.matched(list.get(0), mismatch);
      }

      @Override
      public void describeTo(Description description) {
        description.appendList("a list headed by ", "", ".", List.of(first));
      }
    };
  }

  public static Matcher<Collection<?>> onFeatureMatcher(Matcher<Object> items) {
    return new FeatureMatcher<Collection<?>, List<?>>(items, "a collection with items", "items") {
      @Override
      protected List<?> featureValueOf(Collection<?> actual) {
        return new ArrayList<>(actual);
      }
    };
  }

  public static Matcher<String> onSubstringMatcher(String part) {
    return new SubstringMatcher("without", true, part) {
      @Override
      protected boolean evalSubstringOf(String actual) {
        return !converted(actual).contains(converted(substring));
      }
    };
  }

  /** A fast path that looks through {@code equalTo} must not take this for it. */
  public static Matcher<Object> invertedIsEqual(Object value) {
    return new IsEqual<>(value) {
      @Override
      public boolean matches(Object actual) {
        return !super.matches(actual);
      }
    };
  }

  public static Matcher<Object> invertedIs(Matcher<Object> inner) {
    return new Is<>(inner) {
      @Override
      public boolean matches(Object actual) {
        return !super.matches(actual);
      }
    };
  }

  public static Matcher<Object[]> arrayInBraces(Matcher<Object>[] items) {
    return new IsArray<>(items) {
      @Override
      protected String descriptionStart() {
        return "{";
      }

      @Override
      protected String descriptionSeparator() {
        return "; ";
      }

      @Override
      protected String descriptionEnd() {
        return "}";
      }
    };
  }
}
