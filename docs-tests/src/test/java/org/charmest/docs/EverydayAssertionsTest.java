package org.charmest.docs;

import static org.charmest.MoreMatchers.*;
import static org.charmest.test.Testing.expectThat;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/**
 * Assertions as an application developer types them. None may need a cast, a type witness or a
 * typed lambda parameter. The page for users of AssertJ and Truth quotes from here.
 */
public class EverydayAssertionsTest {
  public record User(String name, int age) {
    public boolean isAdult() {
      return age > 17;
    }
  }

  protected final int count = 3;
  protected final long total = 1200;
  protected final double share = 0.97;
  protected final BigDecimal price = new BigDecimal("9.50");
  protected final Instant created = Instant.EPOCH;
  protected final String name = "Ada";
  protected final List<String> names = List.of("Ada", "Bo");
  protected final User user = new User("Ada", 36);
  protected final List<User> users = List.of(user, new User("Bo", 9));
  protected final Map<String, Object> body = Map.of("name", "Ada", "age", 36);
  protected final Exception error = new IllegalStateException("not saved", new IOException("disk"));
  protected final CompletableFuture<Integer> future = CompletableFuture.completedFuture(3);

  @Test
  void values() {
    assertThat(count, is(3));
    assertThat(count, not(4));
    assertThat(body.get("email"), nullValue());
    assertThat(user, notNullValue());
    assertThat(user.isAdult(), is(true));
    assertThat(users.get(0), sameInstance(user));
    assertThat(error.getCause(), instanceOf(IOException.class));
    assertThat(count, oneOf(1, 3));
    assertThat("users", count, is(3));
  }

  @Test
  void numbersAndTimes() {
    assertThat(total, above(0));
    assertThat(total, below(2000));
    assertThat(share, atLeast(0.95));
    assertThat(count, atMost(3));
    assertThat(count, between(1, 5));
    assertThat(share, closeTo(1, 0.05));
    assertThat(price, numericallyEqualTo(new BigDecimal("9.5")));
    assertThat(created, lessThan(Instant.now()));
    assertThat(created.plusMillis(5), within(Duration.ofSeconds(1), created));
  }

  @Test
  void text() {
    assertThat(name, containsString("d"));
    assertThat(name, not(containsString("x")));
    assertThat(name, allOf(startsWith("A"), endsWith("a")));
    assertThat(name, equalToIgnoringCase("ADA"));
    assertThat(name, not(blankOrNullString()));
    assertThat(name, hasLength(3));
    assertThat(name, matchesPattern("A.a"));
    assertThat(name, containsPattern("d."));
  }

  @Test
  void collections() {
    assertThat(names, hasSize(2));
    assertThat(names, not(empty()));
    assertThat(names, hasItem("Bo"));
    assertThat(names, hasItems("Bo", "Ada"));
    assertThat(names, contains("Ada", "Bo"));
    assertThat(names, containsInAnyOrder("Bo", "Ada"));
    assertThat(new TreeSet<>(names), containsExactly(names));
    assertThat(names, someItem(oneOf("Bo", "Cy")));
    assertThat(names, containsNoneOf("Cy", "Di"));
    assertThat(names, hasNoDuplicates());
    assertThat(names, isSorted());
    assertThat(names, hasItemAt(1, "Bo"));
    assertThat(users, mapped(User::name, hasItem("Bo")));
    assertThat(users, filtered(u -> u.age() > 17, hasSize(1)));
    assertThat(users, someItem(matcher("adult", u -> u.age() > 17)));
    assertThat(users, everyItem(matcher("born", u -> u.age() > 0)));
    assertThat(users, not(someItem(matcher("old", u -> u.age() > 99))));
    assertThat(users, someItem(satisfying(u -> assertThat(u.name(), is("Bo")))));
    assertThat(new int[] {1, 2}, asIterable(contains(1, 2)));
  }

  @Test
  void mapsAndOptionals() {
    assertThat(body, hasKey("name"));
    assertThat(body, hasEntry("age", 36));
    assertThat(body, hasValueAt("name", startsWith("A")));
    assertThat(body, hasEntries(Map.of("age", 36)));
    assertThat(users.stream().findFirst(), present());
    assertThat(users.stream().findFirst(), present(user));
    assertThat(users.stream().skip(2).findFirst(), absent());
  }

  @Test
  void objects() {
    assertThat(user, feature("name", User::name, "Ada"));
    assertThat(user, hasPropertyPath("name", "Ada"));
    assertThat(users.get(0), deepEqualTo(user));
    assertThat(new User("Ada", 0), deepEqualTo(user).ignoring("age"));
  }

  @Test
  void exceptions() {
    assertThat(() -> Integer.parseInt("x"), throwing(NumberFormatException.class));
    assertThat(() -> Integer.parseInt("1"), notThrowing());
    assertThat(error, hasMessage("not saved"));
    assertThat(error, hasMessage(containsString("saved")));
    assertThat(error, hasCause(instanceOf(IOException.class)));
    assertThat(error, hasRootCause(hasMessage("disk")));
  }

  @Test
  void futures() {
    assertThat(future, completingWith(Duration.ofSeconds(1), is(3)));
  }

  @Test
  void inPlaceOfWhatDoesNotCompile() {
    assertThat(price, below(10));
    assertThat(body, hasEntries(Map.of("name", startsWith("A"), "age", above(17))));
    assertThat(body.get("name"), ofType(String.class, startsWith("A")));
    assertThat(body, aMapWithSize(2));
    assertThat(names.stream(), asIterable(hasItem("Bo")));
    assertThat(OptionalInt.of(3), presentNumber(above(2)));
    assertThat(
        Map.of("a", users), hasEntry(is("a"), someItem(matcher("adult", u -> u.age() > 17))));
  }

  @Test
  void lambdasLearnTheirTypes() {
    assertThat(users, mapped(User::name, contains("Ada", "Bo")));
    assertThat(users, mapped(u -> u.age(), everyItem(above(0))));
    assertThat(users, mapped(User::name, hasItems("Bo")));
    assertThat(users, mapped(User::name, someItem(matcher("short", n -> n.length() < 3))));
    assertThat(users, filtered(User::isAdult, mapped(u -> u.name(), contains("Ada"))));
    assertThat(users, filtered(u -> u.age() > 99, empty()));
    assertThat(users, filtered(User::isAdult, contains(user)));
    assertThat(users, allOf(hasSize(2), someItem(feature("age", u -> u.age(), above(17)))));
    assertThat(user, satisfying(u -> assertThat(u.age(), above(17))));
    assertThat(Optional.of(user), present(matcher("adult", u -> u.age() > 17)));
    assertThat(Map.of("a", user), hasValueAt("a", matcher("adult", u -> u.age() > 17)));
    assertThat(
        CompletableFuture.completedFuture(user),
        completingWith(Duration.ofSeconds(1), matcher("adult", u -> u.age() > 17)));
    assertThat(
        () -> new URI(":"),
        throwingException(URISyntaxException.class, feature("index", e -> e.getIndex(), 0)));
  }

  @Test
  void waiting() {
    assertThat(() -> user.name(), eventually(Duration.ofSeconds(5), is("Ada")));
    assertThat(users::size, eventually(Duration.ofSeconds(5), atLeast(2)));
    assertThat(() -> names, eventually(Duration.ofSeconds(5), hasItem("Bo")));
    assertThat(() -> users, eventually(Duration.ofSeconds(5), not(empty())));
    assertThat(future::isDone, eventually(Duration.ofSeconds(5), is(true)));
    assertThat(() -> body, eventually(Duration.ofSeconds(5), hasValueAt("name", is("Ada"))));
    assertThat(() -> future.get(), not(eventually(Duration.ZERO, is(4))));
  }

  @Test
  void anExpectationPollsToo() {
    AtomicInteger polls = new AtomicInteger();
    expectThat(() -> polls.incrementAndGet(), eventually(Duration.ofSeconds(5), is(3)));
    expectThat(() -> name, not(eventually(Duration.ZERO, is("Bo"))));
    assertThrows(
        AssertionError.class, () -> expectThat(() -> name, eventually(Duration.ZERO, is("Bo"))));
  }

  @Test
  void otherTypes() {
    assertThat(body, hasValueAt("age", greaterThan(17)));
    assertThat(body, not(hasValueAt("name", endsWith("x"))));
    assertThat(OptionalInt.of(3), present());
    assertThat(OptionalInt.of(3), present(3));
    assertThat(OptionalDouble.empty(), absent());
    assertThat(Optional.of(name), either(absent()).or(present("Ada")));
    assertThat(Date.from(created), within(Duration.ofSeconds(1), new Date(5)));
    assertThat(users, hasPropertyPath("[1].name", "Bo"));
    assertThat(error, not(hasSuppressed(anything())));
    assertThat(total, allOf(above(0), atMost(1200.5)));
  }
}
