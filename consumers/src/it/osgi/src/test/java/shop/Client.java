package shop;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.List;
import java.util.concurrent.Callable;
import org.charmest.HamcrestSwap;
import org.charmest.MoreMatchers;

/** Runs inside a bundle, and gives the message of a failure. */
public final class Client implements Callable<String> {
  @Override
  public String call() {
    HamcrestSwap.verify();
    assertThat(new Exception("cold"), hasProperty("message", is("cold")));
    assertThat("<tea>Assam</tea>", MoreMatchers.anyNodeAt("/tea", is("Assam")));
    try {
      assertThat(List.of(7), equalToObject(List.of(7L)));
      return "passed";
    } catch (AssertionError failure) {
      return failure.getMessage();
    }
  }
}
