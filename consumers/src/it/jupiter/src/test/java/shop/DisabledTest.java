package shop;

import static org.charmest.test.Testing.*;

import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/**
 * A test that is prepared and not run must not stay open, and take the failures of later classes.
 */
@Charmest
class DisabledTest {
  private final String before = System.setProperty("shop.prepared", "true");

  @Test
  @Disabled
  void disabled() {}

  @RepeatedTest(2)
  void isIsolated() {
    expectValue(before, null);
  }

  @Test
  @Disabled
  void disabledToo() {}
}
