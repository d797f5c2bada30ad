package shop;

import static org.charmest.test.Testing.*;

import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;

/** Its name keeps it out of the usual runs. */
@Charmest
class Flaky {
  private static int attempts;

  @Test
  void passes() {}

  @Test
  void passesTheSecondTime() {
    expectValue(++attempts, 2);
  }

  @Test
  void neverPasses() {
    expectValue(1, 2);
  }
}
