package org.hamcrest.collection;

import java.util.Arrays;
import java.util.List;
import org.charmest.builtin.explain.InOrderFacts;
import org.charmest.builtin.search.ItemSearch;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.internal.NullSafety;
import org.jspecify.annotations.Nullable;

/** Matches an array item by item. */
public class IsArray<T extends @Nullable Object> extends TypeSafeMatcher<T[]> {

  private final List<Matcher<? super T>> matchers;

  /** Wants one item for each matcher. */
  public IsArray(Matcher<? super T>[] elementMatchers) {
    this.matchers = NullSafety.nullSafe(elementMatchers);
  }

  @Override
  public boolean matchesSafely(T[] array) {
    return array.length == matchers.size()
        && ItemSearch.inOrder(Arrays.asList(array), matchers).give();
  }

  @Override
  public void describeMismatchSafely(T[] actual, Description mismatchDescription) {
    if (actual.length != matchers.size()) {
      mismatchDescription.appendText("array length was ").appendValue(actual.length);
      InOrderFacts.addFacts(Arrays.asList(actual), matchers, mismatchDescription);
    } else {
      int index = 0;
      while (index < actual.length && matchers.get(index).matches(actual[index])) {
        index++;
      }
      if (index == actual.length) {
        return;
      }
      mismatchDescription.appendText("element ").appendValue(index).appendText(" ");
      InOrderFacts.describeItem(
          Arrays.asList(actual), matchers, index, actual[index], mismatchDescription);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendList(descriptionStart(), descriptionSeparator(), descriptionEnd(), matchers);
  }

  /** What the description starts with. */
  protected String descriptionStart() {
    return "[";
  }

  /** What stands between the items of the description. */
  protected String descriptionSeparator() {
    return ", ";
  }

  /** What the description ends with. */
  protected String descriptionEnd() {
    return "]";
  }

  /** Matches an array item by item. */
  @SafeVarargs
  public static <T extends @Nullable Object> IsArray<T> array(
      Matcher<? super T>... elementMatchers) {
    return new IsArray<>(elementMatchers);
  }
}
