package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.charmest.matchers.structure.DeepChecks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.HttpCookie;
import java.net.PasswordAuthentication;
import java.net.URL;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.text.ParseException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Date;
import java.util.EnumMap;
import java.util.EventObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.crypto.spec.IvParameterSpec;
import javax.xml.datatype.DatatypeFactory;
import org.charmest.matchers.structure.DeepEqualToTest.Box;
import org.junit.jupiter.api.Test;

/** The JDK's types whose {@code equals} is missing, or is not about their state. */
@SuppressWarnings("serial")
class DeepJdkValuesTest {
  static final class Refusal extends RuntimeException {
    Refusal(Throwable cause) {
      super("refused", cause);
    }
  }

  @Test
  void readsTheJdksValuesThatHaveNoEquals() {
    List<IntFunction<Object>> makers =
        List.of(
            AtomicInteger::new,
            AtomicLong::new,
            n -> new AtomicBoolean(n == 1),
            n -> new AtomicReference<>(new int[] {n}),
            n -> new AtomicIntegerArray(new int[] {0, n}),
            n -> new AtomicReferenceArray<>(new Box[] {new Box(n)}),
            n -> filled(new LongAdder(), adder -> adder.add(n)),
            n -> new StringBuilder().append(n),
            n -> new StringBuffer().append(n),
            n -> new StringWriter().append("" + n),
            n -> filled(new ByteArrayOutputStream(), out -> out.write(n)),
            n -> Pattern.compile("a" + n),
            n -> Pattern.compile("a", n),
            n -> Map.of(Pattern.compile("a" + n), 0),
            n -> new WeakReference<>(n),
            n -> new EventObject(n),
            n -> new HttpCookie("session", "" + n),
            n -> n == 1 ? OptionalInt.empty() : OptionalInt.of(0),
            n -> IntStream.of(n).summaryStatistics(),
            CountDownLatch::new,
            n -> filled(new ReentrantLock(), lock -> assertTrue(n == 1 || lock.tryLock())),
            CompletableFuture::completedFuture,
            n -> CompletableFuture.failedFuture(new IOException("" + n)),
            n -> filled(new FutureTask<>(() -> n), FutureTask::run),
            n ->
                filled(
                    new CompletableFuture<>(),
                    future -> assertTrue(n == 1 ? future.cancel(false) : future.complete(null))),
            n -> new Properties(filled(new Properties(), defaults -> defaults.put("a", "" + n))),
            n -> new PasswordAuthentication("user", new char[] {(char) n}),
            n -> new IvParameterSpec(new byte[] {(byte) n}),
            n ->
                DatatypeFactory.newDefaultInstance()
                    .newXMLGregorianCalendar("2020-01-01T0" + n + ":00:00+0" + n + ":00"),
            n -> (Supplier<Integer>) () -> n,
            n -> ByteBuffer.wrap(new byte[] {(byte) n}));
    same(filled(new Properties(), properties -> properties.put("a", "b")), Map.of("a", "b"));
    makers.forEach(DeepChecks::tellsApart);
    differ(new AtomicInteger(1), new AtomicLong(1));
    differ(new StringBuilder("a"), "a");
    differ(new AtomicInteger(1), new AtomicInteger(2), "but: was <1>");
  }

  @Test
  void comparesUrlsAsText() throws IOException {
    same(new URL("file:/a"), new URL("file:/a"));
    differ(new URL("file:/a"), new URL("file:/b"));
  }

  @Test
  void comparesExceptionsWithoutTheirStackTraces() {
    tellsApart(n -> new Refusal(new IOException("disk " + n)));
    tellsApart(n -> new UncheckedIOException(new IOException("disk " + n)));
    tellsApart(
        n -> new Refusal(n == 1 ? new IOException("disk") : new IllegalStateException("disk")));
    tellsApart(n -> new SQLException("no", "state " + n));
    tellsApart(n -> new SQLException("no", "state", n));
    tellsApart(n -> new ParseException("no", n));
    tellsApart(n -> filled(new Refusal(null), e -> e.addSuppressed(new IOException("" + n))));
  }

  @Test
  void datesAreTheSameOnlyAtTheSameNanosecond() {
    Timestamp later = new Timestamp(1_000);
    later.setNanos(999);

    differ(new Date(1_000), later);
    differ(Map.of(new Date(1_000), 1), Map.of(later, 1));
    same(new Date(1_000), new Timestamp(1_000));
    same(new java.sql.Date(1_000), new Date(1_000));
  }

  @Test
  void aCollectionWithNoOrderOfItsOwnIsComparedInAnyOrder() {
    same(
        new HashMap<>(Map.of("a", 1, "b", 2)).values(),
        new HashMap<>(Map.of("a", 2, "b", 1)).values());
    same(
        new PriorityBlockingQueue<>(List.of(1, 2, 3)),
        new PriorityBlockingQueue<>(List.of(1, 3, 2)));
    same(new ConcurrentHashMap<>(Map.of("a", 1, "b", 2)).values(), List.of(2, 1));
    differ(Map.of("a", 1, "b", 1).values(), Map.of("a", 1, "b", 2).values());
    differ(new TreeMap<>(Map.of("a", 1, "b", 2)).values(), List.of(2, 1));
    differ(new ArrayDeque<>(List.of(1, 2)), List.of(2, 1));
    differ(Collections.unmodifiableCollection(List.of(1, 2)), List.of(2, 1));
    differ(
        new EnumMap<>(Map.of(Thread.State.NEW, 1, Thread.State.BLOCKED, 2)).values(),
        List.of(2, 1));
  }
}
