package org.charmest.compatibility.twice;

import org.charmest.compatibility.differential.Behaviour;
import org.charmest.compatibility.differential.Side;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.hamcrest.Matchers;
import org.hamcrest.StringDescription;

/** A {@link Side} for whichever {@code org.hamcrest} this class is linked against. */
public enum MatcherCalls implements Side {
  INSTANCE;

  @Override
  public Behaviour behaviourOf(Object object) {
    Matcher<?> matcher = (Matcher<?>) object;
    return new Behaviour() {
      @Override
      public boolean matches(Object value) {
        return matcher.matches(value);
      }

      @Override
      public String description() {
        return StringDescription.toString(matcher);
      }

      @Override
      public String mismatch(Object value) {
        Description mismatch = new StringDescription();
        matcher.describeMismatch(value, mismatch);
        return mismatch.toString();
      }
    };
  }

  @Override
  public Object matcherWith(Behaviour behaviour) {
    return new BaseMatcher<Object>() {
      @Override
      public boolean matches(Object value) {
        return behaviour.matches(value);
      }

      @Override
      public void describeTo(Description description) {
        description.appendText(behaviour.description());
      }

      @Override
      public void describeMismatch(Object value, Description mismatch) {
        mismatch.appendText(behaviour.mismatch(value));
      }
    };
  }

  @Override
  public Object nullValue() {
    return Matchers.nullValue();
  }

  @Override
  public Object equalTo(Object value) {
    return Matchers.equalTo(value);
  }

  @Override
  @SuppressWarnings("unchecked") // Any matcher is tried on any value, as through a raw type.
  public AssertionError failureOf(Object value, Object matcher) {
    try {
      MatcherAssert.assertThat("the reason", value, (Matcher<Object>) matcher);
      return null;
    } catch (AssertionError failure) {
      return failure;
    }
  }
}
