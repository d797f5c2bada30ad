package shop;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.greaterThan;

import java.util.concurrent.Callable;

/** Production code that needs Hamcrest, which it gets from Awaitility. */
public final class Kettle {
  private Kettle() {}

  public static int boil(Callable<Integer> degrees) {
    return await().until(degrees, greaterThan(99));
  }
}
