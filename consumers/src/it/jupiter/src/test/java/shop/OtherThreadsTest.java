package shop;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;

/** Each of these tests must fail. */
@Charmest
class OtherThreadsTest {
  @Test
  void inAPool() throws InterruptedException {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.execute(() -> assertThat(1, is(2)));
    pool.shutdown();
    pool.awaitTermination(1, TimeUnit.MINUTES);
  }

  @Test
  void inAssertAll() throws InterruptedException {
    Thread thread = new Thread(() -> assertAll(() -> assertThat(1, is(2))));
    thread.start();
    thread.join();
  }

  @Test
  void inAnAwtEvent() {
    EventQueue.invokeLater(() -> Integer.parseInt("x"));
  }

  @Test
  void inTheCommonPool() {
    CompletableFuture.runAsync(() -> expectValue(1, 2)).join();
  }
}
