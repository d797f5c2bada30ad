package shop;

import static org.charmest.test.Testing.*;

import java.util.concurrent.CompletableFuture;
import org.charmest.test.MockFunction;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;

/** Both tests must fail, though the class has no annotation. */
class OneMethodTest {
  private final MockFunction<Runnable> onPaid = mockFunction(Runnable.class);

  @Test
  @Charmest
  void missesACall() {
    onPaid.expectCall();
  }

  @Test
  void onAnotherThread() {
    CompletableFuture.runAsync(() -> expectValue(1, 2)).join();
  }
}
