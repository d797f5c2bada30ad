package org.hamcrest;

import org.charmest.builtin.explain.FeatureFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.jspecify.annotations.Nullable;

/**
 * Matches one feature of a value, such as its size, with another matcher.
 *
 * @param <T> the type of value accepted
 * @param <U> the type of the feature
 */
public abstract class FeatureMatcher<T extends @Nullable Object, U extends @Nullable Object>
    extends TypeSafeDiagnosingMatcher<T> {
  private final Matcher<? super U> subMatcher;
  private final String featureDescription;
  private final String featureName;

  /**
   * Sets the matcher and the wording.
   *
   * @param subMatcher matches the feature
   * @param featureDescription precedes the matcher's description: "a list with size"
   * @param featureName precedes the mismatch: "size"
   */
  public FeatureMatcher(
      Matcher<? super U> subMatcher, String featureDescription, String featureName) {
    super(TypeFinders.FEATURE_VALUE_OF);
    this.subMatcher = MatcherArguments.orNullValue(subMatcher);
    this.featureDescription = featureDescription;
    this.featureName = featureName;
  }

  /** Reads the feature. */
  protected abstract U featureValueOf(T actual);

  @Override
  protected boolean matchesSafely(T actual, Description mismatch) {
    U feature = featureValueOf(actual);
    if (subMatcher.matches(feature)) {
      return true;
    }
    if (MatcherArguments.wantText(mismatch)) {
      mismatch.appendText(featureName).appendText(" ");
      FeatureFacts.describe(this, actual, featureName, subMatcher, feature, mismatch);
    }
    return false;
  }

  @Override
  public final void describeTo(Description description) {
    description.appendText(featureDescription).appendText(" ").appendDescriptionOf(subMatcher);
  }
}
