package org.hamcrest.testing;

import static org.hamcrest.testing.Failures.assertText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.charmest.explain.Verdict;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;

/** One matcher's table of values, verdicts and the text that Hamcrest writes for them. */
public final class Trial {
  private final Matcher<?> matcher;

  private Trial(Matcher<?> matcher) {
    this.matcher = matcher;
  }

  public static Trial trial(Matcher<?> matcher, String description) {
    assertText(description, StringDescription.toString(matcher));
    return new Trial(matcher);
  }

  public Trial accepts(Object value) {
    assertTrue(matcher.matches(value));
    assertTrue(Verdict.of(value, anyType()).matched());
    return this;
  }

  public Trial rejects(Object value, String mismatch) {
    Description description = new StringDescription();
    matcher.describeMismatch(value, description);
    assertText(mismatch, description.toString());
    assertFalse(matcher.matches(value));
    assertEquals(description.toString(), Verdict.of(value, anyType()).mismatch());
    return this;
  }

  /** Rejects null, and a value of a type that no matcher is about. */
  public Trial rejectsNullAndWrongType() {
    for (Object value : new Object[] {null, Thread.State.NEW}) {
      assertFalse(matcher.matches(value));
      assertFalse(Verdict.of(value, anyType()).mismatch().isEmpty());
    }
    return this;
  }

  @SuppressWarnings("unchecked") // Every matcher takes any object.
  private Matcher<Object> anyType() {
    return (Matcher<Object>) matcher;
  }
}
