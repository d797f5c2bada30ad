package org.hamcrest;

import org.hamcrest.internal.ReflectiveTypeFinder;

/** The finders behind the base classes, loaded only when a matcher does not name its type. */
final class TypeFinders {
  static final ReflectiveTypeFinder MATCHES_SAFELY =
      new ReflectiveTypeFinder("matchesSafely", 1, 0);
  static final ReflectiveTypeFinder DIAGNOSES_SAFELY =
      new ReflectiveTypeFinder("matchesSafely", 2, 0);
  static final ReflectiveTypeFinder FEATURE_VALUE_OF =
      new ReflectiveTypeFinder("featureValueOf", 1, 0);

  private TypeFinders() {}
}
