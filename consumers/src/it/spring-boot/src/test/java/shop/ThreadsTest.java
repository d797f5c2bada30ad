package shop;

import static org.charmest.test.Testing.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

/** Both tests must fail. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "server.address=127.0.0.1")
@Charmest
class ThreadsTest {
  @Test
  void failsOnAnotherThread() {
    CompletableFuture.runAsync(() -> expectValue(1, 2)).join();
  }

  @Test
  void leavesAThread() {
    System.setProperty("charmest.threads.grace", "0");
    new Thread(() -> new CompletableFuture<>().completeOnTimeout(1, 1, TimeUnit.MINUTES).join())
        .start();
  }
}
