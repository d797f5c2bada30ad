package shop;

import static org.charmest.test.Testing.mockFunction;

import org.junit.jupiter.api.Test;

/** Its name keeps it out of the usual runs. Without the annotation, nothing verifies its mock. */
class ForgottenAnnotation {
  @Test
  void missesACall() {
    mockFunction(Runnable.class).expectCall();
  }
}
