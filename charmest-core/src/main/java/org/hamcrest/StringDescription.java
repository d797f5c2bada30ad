package org.hamcrest;

import java.io.IOException;

/** A description kept as a string, or written to any {@link Appendable}. */
public class StringDescription extends BaseDescription {
  private final Appendable out;

  /** Keeps the text, for {@link #toString()}. */
  public StringDescription() {
    this(new StringBuilder());
  }

  /** Writes the text to {@code out}. */
  public StringDescription(Appendable out) {
    this.out = out;
  }

  /** The whole description of a matcher, or of anything else that describes itself. */
  public static String toString(SelfDescribing selfDescribing) {
    return new StringDescription().appendDescriptionOf(selfDescribing).toString();
  }

  /** The same as {@link #toString(SelfDescribing)}, under a name fit for a static import. */
  public static String asString(SelfDescribing selfDescribing) {
    return toString(selfDescribing);
  }

  @Override
  protected void append(String str) {
    try {
      out.append(str);
    } catch (IOException cause) {
      throw unwritable(cause);
    }
  }

  @Override
  protected void append(char c) {
    try {
      out.append(c);
    } catch (IOException cause) {
      throw unwritable(cause);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private static RuntimeException unwritable(IOException cause) {
    return new RuntimeException("Could not write description", cause);
  }
}
