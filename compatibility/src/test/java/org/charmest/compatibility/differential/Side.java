package org.charmest.compatibility.differential;

/** One implementation of {@code org.hamcrest}. Its matchers are plain objects to the other. */
public interface Side {
  Behaviour behaviourOf(Object matcher);

  Object matcherWith(Behaviour behaviour);

  Object nullValue();

  Object equalTo(Object value);

  /** What {@code assertThat} throws, or null if it passes. */
  AssertionError failureOf(Object value, Object matcher);
}
