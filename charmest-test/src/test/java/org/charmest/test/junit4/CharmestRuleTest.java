package org.charmest.test.junit4;

import static org.charmest.test.Testing.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.charmest.test.MockFunction;
import org.charmest.test.Scripts;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.Assume;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.jupiter.api.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

class CharmestRuleTest {
  private static final String KEY = "charmest.rule.test";

  /** One line for each failure and each skip, with the first line of each error. */
  private static String verdicts(Class<?> samples) {
    List<String> lines = new CopyOnWriteArrayList<>();
    JUnitCore junit = new JUnitCore();
    junit.addListener(
        new RunListener() {
          @Override
          public void testFailure(Failure failure) {
            String shape = Scripts.shapeOf(failure.getException());
            lines.add(failure.getDescription().getMethodName() + " FAILED " + shape + "\n");
          }

          @Override
          public void testAssumptionFailure(Failure failure) {
            lines.add(failure.getDescription().getMethodName() + " SKIPPED\n");
          }
        });
    int ran = junit.run(samples).getRunCount();
    return lines.stream().sorted().collect(Collectors.joining()) + ran + " ran\n";
  }

  public static class Verdicts {
    final MockFunction<Runnable> onClose = mockFunction(Runnable.class);

    {
      onClose.expectCall();
    }

    @Rule public final CharmestRule charmest = new CharmestRule().expectNoOutput();

    @Before
    public void before() {
      expectValue(System.setProperty(KEY, "set"), null);
    }

    @After
    public void after() {
      onClose.fn().run();
    }

    @org.junit.Test
    public void passes() {
      tempFolder();
    }

    @org.junit.Test(expected = IOException.class)
    public void expectsAThrow() throws IOException {
      throw new IOException("gone");
    }

    @org.junit.Test(expected = IOException.class)
    public void failsBeforeTheExpectedThrow() throws IOException {
      expectValue(1, 2);
      throw new IOException("gone");
    }

    @org.junit.Test
    public void failsAndThrows() throws IOException {
      expectValue(1, 2);
      throw new IOException("gone");
    }

    @org.junit.Test
    public void missesACall() {
      onClose.expectCall();
    }

    @org.junit.Test
    public void prints() {
      System.out.print("hi");
    }

    @org.junit.Test
    public void skips() {
      onClose.expectCall();
      Assume.assumeTrue(false);
    }

    @org.junit.Test(timeout = 60_000)
    public void timed() {
      tempFolder();
      expectValue(1, 0);
      expectValue(2, 0);
    }

    @org.junit.Test
    public void uncaught() throws InterruptedException {
      Thread thread = new Thread(() -> assertThat("lost", false));
      thread.start();
      thread.join();
    }
  }

  @Test
  void doesWhatTheAnnotationDoes() {
    assertEquals(
        """
        failsAndThrows FAILED [1, gone]
        failsBeforeTheExpectedThrow FAILED 1
        missesACall FAILED mock Runnable.run
        prints FAILED output
        skips SKIPPED
        timed FAILED [1, 2]
        uncaught FAILED lost
        9 ran
        """,
        verdicts(Verdicts.class));
    assertNull(System.getProperty(KEY));
  }

  public static class WithClassRule {
    @ClassRule public static final CharmestRule FOR_CLASS = new CharmestRule();
    static ExecutorService pool;

    final MockFunction<Runnable> mock = mockFunction(Runnable.class);
    @Rule public final CharmestRule charmest = new CharmestRule();

    @BeforeClass
    public static void start() {
      System.setProperty(KEY, "class");
      pool = Executors.newSingleThreadExecutor();
    }

    @org.junit.Test
    public void missesACall() {
      mock.expectCall();
    }

    @org.junit.Test
    public void usesThePool() throws Exception {
      assertEquals("class", pool.submit(() -> System.getProperty(KEY)).get());
    }

    @AfterClass
    public static void stop() {
      pool.shutdown();
      expectValue(1, 0);
      expectValue(2, 0);
    }
  }

  @Test
  void aClassRuleOwnsWhatTheClassMakes() {
    assertEquals(
        "missesACall FAILED mock Runnable.run\nnull FAILED [1, 2]\n2 ran\n",
        verdicts(WithClassRule.class));
    assertNull(System.getProperty(KEY));
  }
}
