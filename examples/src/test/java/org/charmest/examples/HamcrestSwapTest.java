package org.charmest.examples;

import org.charmest.HamcrestSwap;
import org.junit.jupiter.api.Test;

class HamcrestSwapTest {
  @Test
  void charmestHasReplacedHamcrest() {
    HamcrestSwap.verify();
  }
}
