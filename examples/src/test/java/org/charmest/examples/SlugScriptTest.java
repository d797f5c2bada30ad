package org.charmest.examples;

import org.junit.jupiter.api.Test;

/** Lets Maven, which knows nothing of scripts, run this one. */
class SlugScriptTest {
  @Test
  void theScriptPasses() {
    SlugScript.main(new String[0]);
  }
}
