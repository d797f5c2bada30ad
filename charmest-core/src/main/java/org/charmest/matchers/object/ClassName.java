package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** An object by the full or the simple name of its class. */
public final class ClassName<T> extends TypedMatcher<T> {
  private final boolean simple;
  private final Object expected;
  private final Matcher<?> matcher;

  /** Takes a name or a matcher of one. */
  public ClassName(boolean simple, Object expected) {
    super(Object.class);
    this.simple = simple;
    this.expected = requireNonNull(expected, "name");
    String kind = simple ? "simple class name" : "class name";
    this.matcher =
        DerivedMatcher.ofPart(
            Object.class,
            "an object with " + kind + " ",
            kind,
            item -> Reading.of(nameOf(item, simple)),
            expected);
  }

  private static String nameOf(Object item, boolean simple) {
    return simple ? item.getClass().getSimpleName() : item.getClass().getName();
  }

  @Override
  protected boolean matchesSafely(T item) {
    if (matcher.matches(item)) {
      return true;
    }
    String otherFactory = simple ? "hasClassName" : "hasSimpleClassName";
    return expected.equals(nameOf(item, !simple))
        && Answer.undecided(() -> "that is the name that " + otherFactory + " takes").give();
  }

  @Override
  protected void describeMismatchSafely(T item, Description mismatch) {
    matcher.describeMismatch(item, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }
}
