package org.charmest.agent.site;

/** Code has a shape that the agent does not know, so it is left alone. */
public final class NotUnderstood extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason is for the debug log. */
  public NotUnderstood(String reason) {
    super(reason, null, false, false);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
