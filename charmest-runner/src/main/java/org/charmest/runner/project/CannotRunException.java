package org.charmest.runner.project;

/** Says why tests could not be run, in words that are ready to print. */
public final class CannotRunException extends Exception {
  private static final long serialVersionUID = 1;

  /** Takes the whole text to show. */
  public CannotRunException(String message) {
    super(message);
  }
}
