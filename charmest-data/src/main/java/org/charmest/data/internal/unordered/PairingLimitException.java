package org.charmest.data.internal.unordered;

/** Thrown when pairing items in any order passes a limit, so that there is no verdict. */
public final class PairingLimitException extends RuntimeException {

  private static final long serialVersionUID = 1;

  /** The message names the limit. */
  public PairingLimitException(String message) {
    super(message, null, false, false);
  }
}
