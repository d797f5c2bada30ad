package org.charmest.internal.state;

import java.lang.reflect.InvocationTargetException;
import org.charmest.internal.print.Values;

/** Stands for a value that cannot be read, and says why. */
public record Unreadable(String why) {

  /** For a collection that was not read to its end. */
  public static final Unreadable ENDLESS =
      new Unreadable("the collection has more items than its size");

  /** For an exception that was thrown while reading. */
  public static Unreadable because(Throwable thrown) {
    Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
    return new Unreadable("reading it threw " + Values.brief(cause));
  }

  @Override
  public String toString() {
    return "(unreadable)";
  }
}
