package org.charmest;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.RandomAccess;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class BoundedMatcherTest {

  private final Matcher<Object> emptyArrayList =
      new BoundedMatcher<Object, List<?>>(List.class, RandomAccess.class, Cloneable.class) {
        @Override
        protected boolean matchesSafely(List<?> item) {
          return item.isEmpty();
        }

        @Override
        public void describeTo(Description description) {
          description.appendText("an empty array list");
        }
      };

  @Test
  void requiresTheTypeAndEveryInterface() {
    passes(new ArrayList<>(), emptyArrayList);
    fails(
        new ArrayList<>(List.of(1)),
        emptyArrayList,
        """
        Expected: an empty array list
             but: was <[1]>
        """);
    fails(
        new LinkedList<>(),
        emptyArrayList,
        """
        Expected: an empty array list
             but: was a java.util.LinkedList (<[]>), which is not a java.util.RandomAccess
        """);
    fails(
        Arrays.asList(),
        emptyArrayList,
        """
        Expected: an empty array list
             but: was a java.util.Arrays$ArrayList (<[]>), which is not a java.lang.Cloneable
        """);
    fails(
        "",
        emptyArrayList,
        """
        Expected: an empty array list
             but: was a java.lang.String (""), which is not a java.util.List
        """);
    fails(
        null,
        emptyArrayList,
        """
        Expected: an empty array list
             but: was null
        """);
  }

  @Test
  void aSubclassExplainsItsOwnRefusals() {
    Matcher<Number> whole =
        new BoundedMatcher<Number, Double>(Double.class) {
          @Override
          protected boolean matchesSafely(Double item) {
            return item % 1 == 0;
          }

          @Override
          protected void describeMismatchSafely(Double item, Description mismatch) {
            mismatch.appendText("had a fraction");
          }

          @Override
          public void describeTo(Description description) {
            description.appendText("whole");
          }
        };
    passes(2.0, whole);
    fails(2, whole);
    failsElsewhere(2.5, whole, "had a fraction");
  }

  @Test
  void furtherTypesMustBeInterfaces() {
    class OfTwoClasses extends BoundedMatcher<Object, Object> {
      OfTwoClasses() {
        super(Object.class, String.class);
      }

      @Override
      protected boolean matchesSafely(Object item) {
        return true;
      }

      @Override
      public void describeTo(Description description) {}
    }
    senseless(OfTwoClasses::new, "java.lang.String is not an interface");
  }
}
