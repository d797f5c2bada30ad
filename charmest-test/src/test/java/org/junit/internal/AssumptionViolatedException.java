package org.junit.internal;

/** Stands in for JUnit 4's failed assumption, which Charmest knows by its name alone. */
public class AssumptionViolatedException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
