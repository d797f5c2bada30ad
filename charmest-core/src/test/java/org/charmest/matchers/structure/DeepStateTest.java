package org.charmest.matchers.structure;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.charmest.matchers.structure.DeepChecks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.File;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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
    matches(new Slice(9), deepEqualTo(new Slice(9)).where("items", empty()));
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

  @Test
  void anEndlessCollectionIsUndecided() {
    IntFunction<Object> endless =
        n ->
            new AbstractCollection<Integer>() {
              @Override
              public Iterator<Integer> iterator() {
                return IntStream.iterate(0, i -> i + 1).iterator();
              }

              @Override
              public int size() {
                return 1;
              }
            };

    undecided(endless.apply(1), deepEqualTo(endless.apply(1)), "more items than its size");
    undecided(endless.apply(1), like(List.of(anyItems(), 1)), "more items than its size");
  }
}
