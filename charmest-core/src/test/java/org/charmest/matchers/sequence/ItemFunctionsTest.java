package org.charmest.matchers.sequence;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class ItemFunctionsTest {
  record User(String name, long age) {}

  private final List<User> users = List.of(new User("Ada", 36), new User("Bo", 9));

  @Test
  void mappedItems() {
    passes(users, mapped(User::name, contains("Ada", "Bo")));
    passes(users, mapped(user -> null, contains(nullValue(), nullValue())));
    passes(Arrays.asList(null, 1), mapped(String::valueOf, hasItem("null")));
    fails(
        users,
        mapped(User::name, contains("Ada", "Cy")),
        """
        Expected: when mapped, iterable containing ["Ada", "Cy"]
             but: when mapped, item 1: was "Bo"

          at [1]
            expected: "Cy"
            but was : "Bo"
        """);
  }

  @Test
  void filteredItems() {
    passes(users, filtered(user -> user.age() > 17, contains(users.get(0))));
    failsElsewhere(
        users,
        filtered((User user) -> user.age() > 17, hasSize(2)),
        "when filtered, collection size was <1>");
  }

  @Test
  void aNumberOfAnotherClassIsUndecided() {
    undecided(users, mapped(User::age, not(hasItem(36))));
    undecided(users, not(someItem(feature("age", User::age, is(36)))));
    passes(users, mapped(User::age, not(hasItem(35))));
    undecided(List.of(0.1f), containsNoneOf(0.1));
  }

  @Test
  void aNullItemIsUndecidedButAFaultInTheFunctionIsThrown() {
    undecided(Arrays.asList(users.get(0), null), mapped(User::name, not(hasItem("Cy"))));
    assertThrows(
        NullPointerException.class,
        () ->
            Verdict.of(
                List.of(new User(null, 1)), filtered(user -> user.name().isEmpty(), empty())));
  }

  @Test
  void anIterableIsReadOnceForVerdictAndMessage() {
    Iterable<User> once = users.stream()::iterator;
    Verdict verdict =
        Verdict.of(once, allOf(mapped(User::name, hasSize(2)), mapped(User::name, hasItem("Cy"))));
    assertTrue(verdict.mismatch().endsWith("[was \"Ada\", was \"Bo\"]"), verdict::message);
  }

  @Test
  void someItemStopsAtTheFirstMatch() {
    passes(Stream.iterate(1, n -> n + 1), asIterable(someItem(is(64))));
    mismatches(List.of(), someItem(anything()));
  }
}
