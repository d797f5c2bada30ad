package shop;

import static org.charmest.test.Testing.*;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;

@Charmest
class SharedPoolTest {
  private static ExecutorService pool;

  @BeforeAll
  static void start() {
    pool = Executors.newFixedThreadPool(2);
  }

  @RepeatedTest(2)
  void usesThePool() throws Exception {
    expectValue(pool.submit(() -> 1).get(), 1);
  }

  @AfterAll
  static void stop() {
    pool.shutdown();
  }
}
