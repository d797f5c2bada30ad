package shop;

/** Final, so that Mockito must retransform a class that the agent has rewritten. */
public final class Quota {
  private final int limit;

  public Quota(int limit) {
    assert limit > 0 || limit == -1;
    this.limit = limit;
  }

  public int limit() {
    return limit < 0 ? Integer.MAX_VALUE : limit;
  }
}
