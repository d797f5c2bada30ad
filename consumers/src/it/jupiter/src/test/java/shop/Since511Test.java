package shop;

import static org.charmest.test.Testing.*;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

@Charmest
class Since511Test {
  @AutoClose("shutdown")
  private static final ExecutorService SHARED = Executors.newSingleThreadExecutor();

  @AutoClose("shutdown")
  private final ExecutorService own = Executors.newSingleThreadExecutor();

  @Test
  void usesBothPools() throws Exception {
    expectValue(SHARED.submit(() -> 1).get(), own.submit(() -> 1).get());
  }
}
