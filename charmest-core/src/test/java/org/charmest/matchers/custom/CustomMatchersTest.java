package org.charmest.matchers.custom;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.charmest.explain.Verdict;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

class CustomMatchersTest {

  record Order(int id, List<String> lines) {}

  private final Order order = new Order(1, List.of("tea", "jam"));
  private final Matcher<Integer> even = matcher("even", n -> n % 2 == 0);

  @Test
  void fromAPredicate() {
    passes(2, even);
    fails(
        3,
        even,
        """
        Expected: even
             but: was <3>
        """);
    fails(
        null,
        even,
        """
        Expected: even
             but: was null
        """);
    fails(
        "2",
        untyped(even),
        """
        Expected: even
             but: was a java.lang.String ("2"), on which a cast failed
        """);
    senseless(() -> matcher(" ", item -> true), "the description is blank");
  }

  @Test
  void aFailedCastIsUndecidedHoweverOftenItFails() {
    record Box(Object value) {}
    Matcher<Box> matcher = not(feature("n", (Box box) -> ((String) box.value()).length(), is(1)));
    for (Box box : List.of(new Box(new Box("x")), new Box(1))) {
      Verdict verdict = Verdict.of(box, matcher);
      assertTrue(verdict.undecided());
      assertTrue(verdict.cause() instanceof ClassCastException);
    }
    // In hot code the JVM throws a shared exception that has neither message nor stack trace.
    ClassCastException bare = new ClassCastException();
    bare.setStackTrace(new StackTraceElement[0]);
    assertTrue(
        Verdict.of(
                1,
                not(
                    matcher(
                        "bad",
                        item -> {
                          throw bare;
                        })))
            .undecided());
  }

  @Test
  void fromAFeature() {
    passes(order, feature("id", Order::id, is(1)));
    passes(order, feature("id", Order::id, 1));
    passes(order, feature("first line", o -> o.lines().get(0), startsWith("t")));
    passes(order, feature("id", Order::id, (Object) greaterThan(0)));
    passes(new Order(1, null), feature("lines", Order::lines, null));
    fails(
        order,
        feature("id", Order::id, 2),
        """
        Expected: id <2>
             but: id was <1>
        """);
    fails(
        order,
        feature("lines", Order::lines, List.of("tea", "ham")),
        """
        Expected: lines <[tea, ham]>
             but: lines was <[tea, jam]>

          at lines[1]
            expected: "ham"
            but was : "jam"
        """);
    fails(
        "a",
        untyped(feature("id", Order::id, 1)),
        """
        Expected: id <1>
             but: was a java.lang.String ("a"), on which a cast failed
        """);
    refuseNullAndWrongType(feature("id", Order::id, anything()));
    senseless(() -> feature("", Order::id, 1), "the name is blank");
  }

  @Test
  void notDoesNotHideAGetterThatThrows() {
    Matcher<Order> matcher = not(feature("last", (Order o) -> o.lines().get(9), "x"));
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.matches(order));
  }

  @Test
  void ofASubtype() {
    Object value = order;
    passes(value, ofType(Order.class, feature("id", Order::id, 1)));
    fails(
        value,
        ofType(Order.class, feature("id", Order::id, 2)),
        """
        Expected: an instance of org.charmest.matchers.custom.CustomMatchersTest$Order and id <2>
             but: id was <1>
        """);
    fails(
        5,
        ofType(String.class, anything()),
        """
        Expected: an instance of java.lang.String and ANYTHING
             but: was a java.lang.Integer (<5>)
        """);
    refuseNullAndWrongType(ofType(String.class, anything()));
    senseless(
        () -> ofType(int.class, is(1)),
        "no object is of the primitive type int: name its wrapper class");
  }

  @Test
  void aReasonIsComputedOnlyOnFailure() {
    AtomicInteger calls = new AtomicInteger();
    Supplier<String> reason = () -> "call " + calls.incrementAndGet();
    passes(2, because(reason, even));
    fails(
        3,
        because(reason, even),
        """
        Expected: even
             but: was <3>

          reason: call 1
        """);
    failsElsewhere(3, because(reason, even), "was <3> (call 2)");
    fails(
        3,
        because(
            () -> {
              throw new IllegalStateException("no");
            },
            even),
        """
        Expected: even
             but: was <3>

          reason: computing the reason threw java.lang.IllegalStateException: no
        """);
  }
}
