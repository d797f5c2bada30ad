package org.charmest.data.internal.input;

/** Input that cannot be read. The message names the source, the place and the cause. */
public final class BadInputException extends IllegalArgumentException {

  private static final long serialVersionUID = 1;

  /** A fault in the source as a whole. */
  public BadInputException(String source, String problem) {
    super(source + ": " + problem);
  }

  /** A fault on one line. */
  public BadInputException(String source, long line, String problem) {
    this(source + ", line " + line, problem);
  }

  /** A fault at one character. */
  public BadInputException(String source, long line, long column, String problem) {
    this(source + ", line " + line + ", column " + column, problem);
  }
}
