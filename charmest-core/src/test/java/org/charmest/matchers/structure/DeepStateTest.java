package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.charmest.matchers.structure.DeepChecks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.HttpCookie;
import java.net.URL;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.text.ParseException;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.EnumMap;
import java.util.EventObject;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.charmest.matchers.structure.DeepEqualToTest.Box;
import org.hamcrest.Matcher;
import org.hamcrest.testing.FreshClasses;
import org.junit.jupiter.api.Test;

/** What counts as the state of an object. */
@SuppressWarnings("serial")
class DeepStateTest {
  static final class Slice extends AbstractList<Object> {
    private final List<?> items;
    private final int total;

    Slice(int total, Object... items) {
      this.items = List.of(items);
      this.total = total;
    }

    @Override
    public Object get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  static class Upload extends File {
    final String owner;

    Upload(String path, String owner) {
      super(path);
      this.owner = owner;
    }
  }

  static final class LenientUpload extends Upload {
    LenientUpload(String path) {
      super(path, "Ada");
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof LenientUpload;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  static final class Headers extends AbstractMap<String, String> {
    private final Map<String, String> entries = Map.of("a", "b");
    private final int version;

    Headers(int version) {
      this.version = version;
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
      return entries.entrySet();
    }
  }

  static final class Counter extends AtomicInteger {
    final int limit;

    Counter(int value, int limit) {
      super(value);
      this.limit = limit;
    }
  }

  static final class Refusal extends RuntimeException {
    Refusal(Throwable cause) {
      super("refused", cause);
    }
  }

  static final class Account {
    private final Object lock = new Object();
    private final String name;
    transient String password;
    private int hash;
    private transient String text;
    private String cachedInitial;

    Account(String name) {
      this.name = name;
    }

    public String getInitial() {
      synchronized (lock) {
        return cachedInitial == null ? cachedInitial = name.substring(0, 1) : cachedInitial;
      }
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Account account && name.equals(account.name);
    }

    @Override
    public int hashCode() {
      return hash == 0 ? hash = name.hashCode() : hash;
    }

    @Override
    public String toString() {
      return text == null ? text = "account " + name : text;
    }
  }

  public static final class Closed {
    int secret;
  }

  public record Published(String name) {}

  static final class Outer {
    final int value;

    Outer(int value) {
      this.value = value;
    }

    final class View {
      int value() {
        return value;
      }
    }
  }

  @Test
  void aUsersClassCountsItsOwnFieldsWhateverItExtends() {
    List<IntFunction<Object>> makers =
        List.of(
            n -> new Slice(n, "a"),
            n -> new Slice(9, n),
            n -> new Upload("a.txt", "user " + n),
            n -> new Upload(n + ".txt", "Ada"),
            n -> new Headers(n),
            n -> Map.of(new Upload("a.txt", "user " + n), 1),
            n -> Set.of(new Slice(n, "a")));
    for (IntFunction<Object> maker : makers) {
      tellsApart(maker);
      matches(maker.apply(1), like(maker.apply(1)));
      mismatches(maker.apply(1), like(maker.apply(2)));
    }
    tellsApart(n -> new LenientUpload(n + ".txt"));
    tellsApart(n -> new Counter(n, 9));
    tellsApart(n -> new Counter(0, n));
    tellsApart(n -> new Outer(n).new View());
    differ(new Upload("a.txt", "Ada"), new File("a.txt"));
  }

  @Test
  void aFieldThatOnlyStoresTheItemsIsNotComparedTwice() {
    matches(
        new Slice(9, new Box(1)), deepEqualTo(new Slice(9, new Box(2))).ignoring("[*].content"));
    matches(new Slice(9, 1, 2), deepEqualTo(new Slice(9, 2, 1)).ignoringOrder());
    matches(new Slice(9, 1, 2), like(new Slice(9, greaterThan(0), anyItems())));
    mismatches(
        new Slice(8, 1, 2), like(new Slice(9, anyItems())), "at total expected: 9 but was : 8");
    mismatches(List.of(1), deepEqualTo(new Slice(9, 1)));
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
            n -> ByteBuffer.wrap(new byte[] {(byte) n}));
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

  private static <T> T filled(T value, Consumer<T> filler) {
    filler.accept(value);
    return value;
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

  @Test
  void aCacheThatOneSideHasFilledIsNoDifference() {
    List<Consumer<Account>> uses =
        List.of(Account::hashCode, Account::toString, Account::getInitial);
    for (Consumer<Account> use : uses) {
      same(filled(new Account("Ada"), use), new Account("Ada"));
      differ(filled(new Account("Ada"), use), new Account("Al"));
      matches(
          List.of(new Account("Bo"), filled(new Account("Ada"), use)),
          deepEqualTo(List.of(new Account("Ada"), new Account("Bo"))).ignoringOrder());
    }
    differ(filled(new Account("Ada"), account -> account.password = "x"), new Account("Ada"));
    differ(new Box(new Object()), new Box(new Object()));
  }

  @Test
  void stateThatCannotBeReadIsUndecided() throws ReflectiveOperationException {
    undecided(
        new Box(new Random(1)),
        deepEqualTo(new Box(new Random(1))),
        "at content",
        "java.util.Random");
    undecided(new CompletableFuture<>(), deepEqualTo(new CompletableFuture<>()), "not completed");
    FreshClasses module = new FreshClasses(DeepStateTest.class).inClosedModule();
    var closed = module.copyOf(Closed.class).getConstructor();
    undecided(
        closed.newInstance(), deepEqualTo(closed.newInstance()), "at secret", "does not open");
    var published = module.copyOf(Published.class).getConstructor(String.class);
    same(published.newInstance("a"), published.newInstance("a"));
    differ(published.newInstance("a"), published.newInstance("b"), "at name");
  }

  @Test
  void aRealDifferenceSettlesItBesideUnreadableState() {
    Matcher<?> matcher = deepEqualTo(List.of(new Random(1), 1));

    mismatches(List.of(new Random(1), 2), matcher, "cannot be read", "expected: 1 but was : 2");
    matches(List.of(new Random(1), 1), deepEqualTo(List.of(new Random(1), 1)).ignoring("[0]"));
  }

  @Test
  void anUnreadableItemCouldBeThePartnerOfAnyOther() {
    Collection<Object> broken =
        new AbstractCollection<>() {
          @Override
          public Iterator<Object> iterator() {
            throw new IllegalStateException("closed");
          }

          @Override
          public int size() {
            return 1;
          }
        };

    undecided(
        List.of(new Box(broken)),
        deepEqualTo(List.of(new Box(List.of(1)))).ignoringOrder(),
        "closed");
    undecided(broken, like(List.of(1)), "closed");
  }
}
