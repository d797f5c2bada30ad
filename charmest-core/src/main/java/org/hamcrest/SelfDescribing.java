package org.hamcrest;

/** Something that can write a description of itself. */
public interface SelfDescribing {
  /** Writes a phrase that reads well after "Expected:" and inside a larger description. */
  void describeTo(Description description);
}
