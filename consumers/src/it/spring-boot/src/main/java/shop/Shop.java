package shop;

import java.util.concurrent.CompletableFuture;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@EnableAsync
@RestController
public class Shop {
  @GetMapping("/items")
  public String items() {
    return "tea";
  }

  /** Its pool belongs to the context, and starts a thread for the first test that uses it. */
  @Service
  public static class Stock {
    @Async
    public CompletableFuture<Integer> count() {
      return CompletableFuture.completedFuture(3);
    }
  }
}
