package org.charmest.compatibility.differential;

import java.util.function.Supplier;

/** What a call returned, or the class of what it threw. */
record Outcome(Object value, Class<?> thrown) {
  static Outcome of(Supplier<?> call) {
    try {
      return new Outcome(call.get(), null);
    } catch (RuntimeException e) {
      return new Outcome(null, e.getClass());
    }
  }

  boolean threw() {
    return thrown != null;
  }

  boolean is(boolean verdict) {
    return Boolean.valueOf(verdict).equals(value);
  }

  @Override
  public String toString() {
    return threw() ? "throws " + thrown.getSimpleName() : "«" + value + "»";
  }
}
