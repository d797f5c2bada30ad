package org.charmest.test;

import static org.charmest.test.Scripts.*;
import static org.charmest.test.Scripts.messageOf;
import static org.charmest.test.Scripts.outcomesOf;
import static org.charmest.test.Scripts.thrownBy;
import static org.charmest.test.Testing.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.Code;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IsolationTest {
  private static final String KEY = "charmest.isolation.test";
  private static final AtomicInteger LEVEL = new AtomicInteger();

  private final CountDownLatch release = new CountDownLatch(1);

  @AfterEach
  void endThreads() {
    release.countDown();
  }

  static Stream<Named<Code>> changes() {
    return Stream.of(
        Named.of("new property", () -> System.setProperty(KEY, "x")),
        Named.of("changed property", () -> System.setProperty("user.name", "\n")),
        Named.of("removed property", () -> System.clearProperty("user.name")),
        Named.of("property that is no text", () -> System.getProperties().put(1, 2)),
        Named.of(
            "all properties",
            () -> {
              System.setProperty(KEY, "in the old");
              System.setProperties(new Properties());
            }),
        Named.of("locale", () -> Locale.setDefault(Locale.KOREA)),
        Named.of("format locale", () -> Locale.setDefault(Locale.Category.FORMAT, Locale.KOREA)),
        Named.of("display locale", () -> Locale.setDefault(Locale.Category.DISPLAY, Locale.KOREA)),
        Named.of("time zone", () -> TimeZone.setDefault(TimeZone.getTimeZone("GMT+03:07"))),
        Named.of("out", () -> System.setOut(new PrintStream(OutputStream.nullOutputStream()))),
        Named.of("err", () -> System.setErr(null)),
        Named.of("in", () -> System.setIn(new ByteArrayInputStream(new byte[0]))),
        Named.of("handler", () -> Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {})),
        Named.of("interrupt", () -> Thread.currentThread().interrupt()));
  }

  private static List<Object> state() {
    return Arrays.asList(
        TimeZone.getDefault(),
        System.identityHashCode(System.getProperties()),
        new HashMap<>(System.getProperties()),
        Locale.getDefault(),
        Locale.getDefault(Locale.Category.FORMAT),
        Locale.getDefault(Locale.Category.DISPLAY),
        System.out,
        System.err,
        System.in,
        Thread.getDefaultUncaughtExceptionHandler(),
        Thread.currentThread().isInterrupted());
  }

  @ParameterizedTest
  @MethodSource("changes")
  void putsBackWhatATestChanged(Code change) {
    List<Object> before = state();
    for (var testCase : List.of(testCase("Plain"), testCase("Captured").discardOutput())) {
      test(
          testCase,
          "changes",
          () -> {
            List<Object> unchanged = state();
            change.run();
            List<Object> changed = state();
            assertNotEquals(unchanged, changed);
            test(testCase, "nested", () -> {});
            assertEquals(changed, state());
          });
      assertEquals(before, state());
    }
  }

  @Test
  void aNestedTestGoesBackToTheOuterOnesValue() {
    test(
        "A",
        "outer",
        () -> {
          System.setProperty(KEY, "outer");
          eventsOf(() -> test("A", "inner", () -> fail(System.setProperty(KEY, "inner"))));
          assertEquals("outer", System.getProperty(KEY));
        });
    assertNull(System.getProperty(KEY));
  }

  @Test
  void anInterruptFromBeforeTheTestIsKept() {
    Thread.currentThread().interrupt();
    test("A", "clears it", () -> assertTrue(Thread.interrupted()));
    assertTrue(Thread.interrupted());
  }

  @Test
  void teardownIsNotInterrupted() {
    var sleepy = testCase("A").teardown(() -> Thread.sleep(1));
    assertTrue(test(sleepy, "interrupts", () -> Thread.currentThread().interrupt()));
  }

  @Test
  void removesTheTemporaryFolderButNotWhatItLinksTo(@TempDir Path outside) throws IOException {
    Path kept = Files.createFile(outside.resolve("kept"));
    List<Path> folders = new ArrayList<>();
    Code body =
        () -> {
          folders.add(tempFolder());
          Path locked = Files.createDirectories(tempFolder().resolve("a/b"));
          Files.createSymbolicLink(locked.resolve("link"), outside);
          assertTrue(locked.toFile().setWritable(false));
        };
    test("A", "outer", () -> List.of(test("A", "first", body), test("A", "second", body)));
    assertNotEquals(folders.get(0), folders.get(1));
    assertEquals(List.of(false, false), folders.stream().map(Files::exists).toList());
    assertTrue(Files.exists(kept));
  }

  @Test
  void putsBackUsersOwnState() {
    TestState level = TestState.of(LEVEL::get, LEVEL::set);
    test(testCase("A").isolate(level).setup(LEVEL::incrementAndGet), "case", () -> {});
    test(
        "A",
        "body",
        () -> {
          isolate(level);
          LEVEL.set(1);
          isolate(level);
          LEVEL.set(2);
        });
    assertEquals(0, LEVEL.get());
  }

  @Test
  void reportsStateThatCannotBeSavedOrPutBack() {
    assertEquals(
        """
        start A > save
          THROW 0 | isolation | java.io.IOException: save
        FAILED A > save
        start A > restore
          THROW 0 | isolation | java.io.IOException: restore
        FAILED A > restore
        """,
        traceOf(
            () -> {
              test(
                  testCase("A").isolate(() -> raise(new IOException("save"))),
                  "save",
                  () -> fail());
              test("A", "restore", () -> isolate(() -> () -> raise(new IOException("restore"))));
            }));
  }

  public static final class LevelState implements TestState {
    @Override
    public Code save() {
      int saved = LEVEL.get();
      return () -> LEVEL.set(saved);
    }
  }

  @Test
  void stateThatIsAServiceAppliesToEveryTest(@TempDir Path folder) throws Throwable {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(TestState.class.getName()), LevelState.class.getName());
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      inMain(
          () -> {
            Thread.currentThread().setContextClassLoader(loader);
            test("A", "b", () -> LEVEL.set(7));
          });
    }
    assertEquals(0, LEVEL.get());
  }

  private void startThread(boolean daemon) {
    System.setProperty("charmest.threads.grace", "0");
    Thread thread = new Thread(() -> await(release), "poller");
    thread.setDaemon(daemon);
    thread.start();
  }

  @Test
  void reportsANonDaemonThreadOnceAgainstTheTestThatLeftIt() {
    assertEquals(
        """
        start A > outer
        start A > outer > leaks
          FAILURE 0 | threads | the non-daemon thread "poller" is still running
        FAILED A > outer > leaks
        FAILED A > outer
        """,
        traceOf(() -> test("A", "outer", () -> test("A", "leaks", () -> startThread(false)))));
  }

  @Test
  void findsAThreadOutsideTheTestsThreadGroup() {
    ThreadGroup outside = Thread.currentThread().getThreadGroup().getParent();
    Code leaks =
        () -> {
          System.setProperty("charmest.threads.grace", "0");
          new Thread(outside, () -> await(release), "poller").start();
        };
    assertTrue(traceOf(() -> test("A", "leaks", leaks::run)).endsWith("FAILED A > leaks\n"));
  }

  @Test
  void acceptsThreadsThatAreDaemonsAllowedOrEnding() {
    assertTrue(test("A", "daemon", () -> startThread(true)));
    var lenient = testCase("A").allowThreads();
    assertTrue(test(lenient, "allowed", () -> test("A", "nested", () -> startThread(false))));
    assertTrue(
        test(
            "A",
            "allowed by the body",
            () -> {
              allowThreads();
              startThread(false);
            }));
    assertTrue(
        test(
            "A",
            "ending",
            () -> {
              System.setProperty("charmest.threads.grace", "60000");
              ExecutorService pool = Executors.newSingleThreadExecutor();
              pool.submit(() -> release.await(50, TimeUnit.MILLISECONDS));
              pool.shutdown();
            }));
  }

  @Test
  void saysWhereAThreadIsAndWhatToDo() {
    String message =
        messageOf(
            thrownBy(
                () ->
                    test(
                        "A",
                        "t",
                        () -> {
                          System.setProperty("charmest.threads.grace", "0");
                          CountDownLatch started = new CountDownLatch(1);
                          new Thread(
                                  () -> {
                                    started.countDown();
                                    await(release);
                                  })
                              .start();
                          await(started);
                        })));
    assertTrue(message.matches("(?s).*\n  it is at\n.*IsolationTest.*"), message);
    assertTrue(message.endsWith("stop it, make it a daemon, or call allowThreads()\n"), message);
  }

  @Test
  void findsAThreadAmongMany() {
    Code body =
        () -> {
          IntStream.range(0, 130).forEach(unused -> startThread(true));
          startThread(false);
        };
    assertEquals("threads", outcomesOf(() -> test("A", "t", body)).get(0).label());
  }

  @Test
  void aGraceThatIsNoNumberFailsTheTest() {
    Code body =
        () -> {
          startThread(false);
          System.setProperty("charmest.threads.grace", "2s");
        };
    assertEquals(
        "charmest.threads.grace must be a number of milliseconds, but is \"2s\"",
        thrownBy(() -> test("A", "t", body)).getCause().getMessage());
  }

  @Test
  void opensAFolderThatTheTestLocked() {
    List<Path> folders = new ArrayList<>();
    test(
        "A",
        "t",
        () -> {
          folders.add(tempFolder());
          Path inner = Files.createDirectories(tempFolder().resolve("a/b")).getParent();
          Files.setPosixFilePermissions(inner, Set.of());
        });
    assertFalse(Files.exists(folders.get(0)));
  }

  @Test
  void putsBackLocalesThatDiffered() {
    test(
        "A",
        "outer",
        () -> {
          Locale.setDefault(Locale.Category.DISPLAY, Locale.ITALY);
          Locale.setDefault(Locale.Category.FORMAT, Locale.JAPAN);
          List<Object> before = state();
          test("A", "inner", () -> Locale.setDefault(Locale.KOREA));
          assertEquals(before, state());
        });
  }
}
