package org.hamcrest.text;

import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsEqual;

/** Matches text by its length. */
public class CharSequenceLength extends FeatureMatcher<CharSequence, Integer> {

  /** Applies the matcher to the length. */
  public CharSequenceLength(Matcher<? super Integer> lengthMatcher) {
    super(lengthMatcher, "a CharSequence with length", "length");
  }

  @Override
  protected Integer featureValueOf(CharSequence actual) {
    return actual.length();
  }

  /** Matches text of this length. */
  public static Matcher<CharSequence> hasLength(int length) {
    return new CharSequenceLength(new IsEqual<>(length));
  }

  /** Matches text by its length. */
  public static Matcher<CharSequence> hasLength(Matcher<? super Integer> lengthMatcher) {
    return new CharSequenceLength(lengthMatcher);
  }
}
