package shop;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.List;
import org.charmest.test.MockFunction;
import org.charmest.test.junit4.CharmestRule;
import org.junit.Rule;
import org.junit.Test;

/** Some of these tests fail on purpose: verify.groovy reads the reports. */
public class BasketTest {
  @Rule public final CharmestRule charmest = new CharmestRule();

  private final List<String> items = List.of("tea");
  private final MockFunction<Runnable> onPaid = mockFunction(Runnable.class);

  @Test
  public void failsTwice() {
    expectThat(() -> items.size(), 2);
    expectThat(() -> items.get(0), "coffee");
  }

  @Test
  public void missesACall() {
    onPaid.expectCall();
  }

  @Test
  public void failsOnAnotherThread() throws InterruptedException {
    Thread thread = new Thread(() -> assertThat(1, is(2)));
    thread.start();
    thread.join();
  }

  @Test(expected = IllegalStateException.class)
  public void failsBeforeTheExpectedThrow() {
    expectValue(1, 2);
    throw new IllegalStateException();
  }

  @Test(expected = IllegalStateException.class)
  public void throwsAsExpected() {
    throw new IllegalStateException();
  }

  @Test
  public void isIsolated() {
    expectValue(System.setProperty("shop.open", "true"), null);
  }

  @Test
  public void isIsolatedToo() {
    isIsolated();
  }
}
