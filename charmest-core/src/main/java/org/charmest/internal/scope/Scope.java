package org.charmest.internal.scope;

import org.charmest.explain.judge.AssertionState;

/** The former way to the assertion's state. */
public final class Scope {
  private Scope() {}

  public static boolean wantsLre() {
    return AssertionState.wantsLre();
  }

  public static void passedWithLre(double lre) {
    AssertionState.passedWithLre(lre);
  }
}
