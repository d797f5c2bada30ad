package org.charmest.agent;

import java.util.List;

/** An assertion that fails. It is public, as {@link AgentWarmUp} defines it in another loader. */
public final class WarmUpSample implements Runnable {
  @Override
  public void run() {
    List<String> names = List.of("a");
    assert names.size() > 1 && names.get(0).isEmpty();
  }
}
