package org.charmest.test.report;

import java.util.Objects;

/**
 * A place in a source file.
 *
 * @param file the file's name, such as {@code RosterTest.java}
 * @param line the line's number from 1, or 0 where it is unknown
 * @param text the lines of the call that starts there, at most 20, or empty if the file was not
 *     found
 */
public record Source(String file, int line, String text) {
  /** Rejects null. */
  public Source {
    Objects.requireNonNull(file, "file");
    Objects.requireNonNull(text, "text");
  }

  /** The place as a stack trace gives it, such as {@code RosterTest.java:12}. */
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
