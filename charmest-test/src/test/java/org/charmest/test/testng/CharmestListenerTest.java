package org.charmest.test.testng;

import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.charmest.test.MockFunction;
import org.charmest.test.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Listeners;
import org.testng.xml.XmlSuite;

class CharmestListenerTest {
  private static final String KEY = "charmest.listener.test";

  /**
   * What a build tool's listener hears: a line for each test, and for each failed configuration.
   */
  private static String verdicts(Class<?> samples, boolean parallel) {
    List<String> lines = new CopyOnWriteArrayList<>();
    TestNG testng = new TestNG(false);
    testng.setVerbose(0);
    testng.setTestClasses(new Class<?>[] {samples});
    if (parallel) {
      testng.setParallel(XmlSuite.ParallelMode.METHODS);
    }
    testng.addListener(
        new TestListenerAdapter() {
          @Override
          public void onTestSuccess(ITestResult result) {
            lines.add(result.getName() + " PASSED\n");
          }

          @Override
          public void onTestSkipped(ITestResult result) {
            lines.add(result.getName() + " SKIPPED\n");
          }

          @Override
          public void onTestFailure(ITestResult result) {
            lines.add(
                result.getName() + " FAILED " + Scripts.shapeOf(result.getThrowable()) + "\n");
          }

          @Override
          public void onConfigurationFailure(ITestResult result) {
            onTestFailure(result);
          }
        });
    try {
      testng.run();
    } catch (AssertionError atTheEnd) {
      lines.add("the run FAILED " + Scripts.shapeOf(atTheEnd) + "\n");
    }
    return lines.stream().sorted().collect(Collectors.joining());
  }

  @Listeners(CharmestListener.class)
  public static class Verdicts {
    @org.testng.annotations.Test
    public void passes() {
      tempFolder();
    }

    @org.testng.annotations.Test(expectedExceptions = IOException.class)
    public void expectsAThrow() throws IOException {
      throw new IOException("gone");
    }

    @org.testng.annotations.Test(expectedExceptions = IOException.class)
    public void failsBeforeTheExpectedThrow() throws IOException {
      expectValue(1, 2);
      throw new IOException("gone");
    }

    @org.testng.annotations.Test(expectedExceptions = IOException.class)
    public void failsWithoutTheExpectedThrow() {
      expectValue(1, 2);
    }

    @org.testng.annotations.Test
    public void failsAndThrows() throws IOException {
      expectValue(1, 2);
      throw new IOException("gone");
    }

    @org.testng.annotations.Test
    public void failsThenSkips() {
      expectValue(1, 2);
      throw new SkipException("offline");
    }

    @org.testng.annotations.Test
    public void missesACall() {
      mockFunction(Runnable.class).expectCall();
    }

    @org.testng.annotations.Test
    public void prints() {
      expectNoOutput();
      System.out.print("hi");
    }

    @org.testng.annotations.Test
    public void skips() {
      mockFunction(Runnable.class).expectCall();
      throw new SkipException("offline");
    }

    @org.testng.annotations.Test(timeOut = 60_000)
    public void timed() {
      tempFolder();
      expectValue(1, 0);
      expectValue(2, 0);
    }

    @DataProvider
    public Object[][] numbers() {
      return new Object[][] {{1}, {2}};
    }

    @org.testng.annotations.Test(dataProvider = "numbers")
    public void provided(int number) {
      expectValue(number, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void doesWhatTheAnnotationDoes(boolean parallel) {
    assertEquals(
        """
        expectsAThrow PASSED
        failsAndThrows FAILED [1, gone]
        failsBeforeTheExpectedThrow FAILED 1
        failsThenSkips SKIPPED
        failsWithoutTheExpectedThrow FAILED [1, Method]
        missesACall FAILED mock Runnable.run
        passes PASSED
        prints FAILED output
        provided FAILED number
        provided PASSED
        skips SKIPPED
        the run FAILED 1
        timed FAILED [1, 2]
        """,
        verdicts(Verdicts.class, parallel).replaceAll("Method .*]", "Method]"));
  }

  @Listeners(CharmestListener.class)
  public static class Lifecycle {
    final MockFunction<Runnable> onClose = mockFunction(Runnable.class);
    ExecutorService pool;
    Path folder;

    @BeforeClass
    public void start() {
      System.setProperty(KEY, "class");
      pool = Executors.newSingleThreadExecutor();
    }

    @BeforeMethod
    public void before() {
      expectValue(System.setProperty(KEY, "test"), "class");
      folder = tempFolder();
      onClose.expectCall();
    }

    @org.testng.annotations.Test
    public void aMissesACall() {
      onClose.expectCall();
    }

    @org.testng.annotations.Test
    public void bSkips() {
      onClose.expectCall();
      throw new SkipException("offline");
    }

    @org.testng.annotations.Test
    public void cUsesThePool() throws Exception {
      pool.submit(() -> expectValue("pool", 1)).get();
    }

    @AfterMethod
    public void after() {
      assertTrue(Files.isDirectory(folder));
    }

    @AfterMethod
    public void close() {
      onClose.fn().run();
    }

    @AfterClass
    public void stop() {
      pool.shutdown();
      expectValue("late", 1);
    }
  }

  @Test
  void configurationMethodsBelongToTheirTestOrClass() {
    assertEquals(
        """
        aMissesACall PASSED
        bSkips SKIPPED
        cUsesThePool FAILED "pool"
        close FAILED mock Runnable.run
        stop FAILED "late"
        """,
        verdicts(Lifecycle.class, false));
    assertNull(System.getProperty(KEY));
  }

  @Listeners(CharmestListener.class)
  public static class TeardownLeftOut {
    @org.testng.annotations.Test
    public void t() {
      mockFunction(Runnable.class).expectCall();
    }

    @AfterMethod(onlyForGroups = "slow")
    public void after() {}
  }

  @Test
  void aFailureThatNoMethodCanCarryFailsTheRun() {
    assertEquals(
        "t PASSED\nthe run FAILED mock Runnable.run\n", verdicts(TeardownLeftOut.class, false));
  }

  @Listeners(CharmestListener.class)
  public static class BrokenSetup {
    @BeforeMethod
    public void before() throws IOException {
      System.setProperty(KEY, "set");
      throw new IOException("gone");
    }

    @org.testng.annotations.Test
    public void t() {}

    @AfterMethod
    public void after() {}

    @AfterClass
    public void stop() {}
  }

  @Test
  void aSetupThatThrowsIsReportedOnceAndUndone() {
    assertEquals("before FAILED gone\nt SKIPPED\n", verdicts(BrokenSetup.class, false));
    assertNull(System.getProperty(KEY));
  }

  public static class WithoutTheListener {
    @org.testng.annotations.Test
    public void t() {
      mockFunction(Runnable.class).expectCall();
    }

    @org.testng.annotations.Test
    public void withAReporter() {
      withReporter(event -> {}, () -> expectValue(1, 2));
    }
  }

  @Test
  void withoutTheListenerNoFailureIsLost() {
    assertEquals(
        "t PASSED\nthe run FAILED mock Runnable.run, made\nwithAReporter FAILED 1\n",
        verdicts(WithoutTheListener.class, false));
  }
}
