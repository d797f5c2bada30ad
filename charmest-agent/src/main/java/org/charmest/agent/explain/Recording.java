package org.charmest.agent.explain;

import org.jspecify.annotations.Nullable;

/** The values of one run of one assertion. Only the thread that runs it sees them. */
public final class Recording {
  /** Tells a recorded null from a part that was never evaluated. */
  private static final Object NULL = new Object();

  /** Whether the assertion itself has been called. */
  public boolean evaluated;

  /** Whether it is, or was, the current one of its thread. */
  public boolean shared;

  /** Whether the core has put the values into its own message. */
  public boolean shown;

  /** The shared recording inside whose assertion this one runs. */
  public @Nullable Recording outer;

  /** The latest run of the tested lambda. */
  public @Nullable Recording lambda;

  final int classNumber;
  final int siteNumber;
  private final Object[] values;

  /** The numbers are those that the class and the assertion got when they were rewritten. */
  public Recording(int classNumber, int siteNumber, int places) {
    this.classNumber = classNumber;
    this.siteNumber = siteNumber;
    this.values = new Object[places];
  }

  /** Records a value. */
  public void put(int place, @Nullable Object value) {
    values[place] = value == null ? NULL : value;
  }

  boolean has(int place) {
    return place >= 0 && values[place] != null;
  }

  @Nullable Object get(int place) {
    return values[place] == NULL ? null : values[place];
  }
}
