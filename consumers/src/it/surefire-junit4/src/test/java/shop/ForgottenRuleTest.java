package shop;

import static org.charmest.test.Testing.*;

import org.junit.Test;

/** Without the rule, nothing verifies its mock. */
public class ForgottenRuleTest {
  @Test
  public void missesACall() {
    mockFunction(Runnable.class).expectCall();
  }
}
