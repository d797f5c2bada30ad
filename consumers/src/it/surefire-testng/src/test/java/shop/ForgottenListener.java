package shop;

import static org.charmest.test.Testing.*;

import org.testng.annotations.Test;

/** Its name keeps it out of the usual runs. Without the listener, nothing verifies its mock. */
public class ForgottenListener {
  @Test
  public void missesACall() {
    mockFunction(Runnable.class).expectCall();
  }
}
