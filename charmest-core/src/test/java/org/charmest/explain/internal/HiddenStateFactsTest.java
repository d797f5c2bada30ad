package org.charmest.explain.internal;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.Matchers.*;
import static org.hamcrest.testing.Failures.*;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hamcrest.Description;
import org.hamcrest.DiagnosingMatcher;
import org.junit.jupiter.api.Test;

class HiddenStateFactsTest {

  static final class User {
    final String name;

    User(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return name.length();
    }
  }

  record Order(User buyer) {}

  private static <T extends Throwable> T at(String method, T thrown) {
    thrown.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("java.io.File", "open", "File.java", 1),
          new StackTraceElement("shop.Store", method, "Store.java", 7)
        });
    return thrown;
  }

  @Test
  void anObjectThatPrintsAsAnAddressGetsItsFields() {
    User ann = new User("Ann");
    String fields = "User@3: User{name=\"Ann\"}\n";
    assertFacts(ann, nullValue(), fields);
    assertFacts(null, sameInstance(ann), fields);
    assertFacts(
        Map.of("a", List.of(new Order(ann))),
        anEmptyMap(),
        "entries: \"a\"=[Order[buyer=" + ann + "]]\n" + fields.replace(":", " :"));
    assertFacts(List.of(ann), hasSize(2), "items: User{name=\"Ann\"}\n");
    assertFacts(
        ann,
        new DiagnosingMatcher<>() {
          @Override
          protected boolean matches(Object item, Description mismatch) {
            mismatch.appendText("got " + item);
            return false;
          }

          @Override
          public void describeTo(Description description) {}
        },
        fields);
    assertFacts(new Object(), nullValue(), "");
  }

  @Test
  void anExceptionGetsItsChainAndBecomesTheCause() {
    Exception failure =
        at(
            "save",
            new IllegalStateException("not saved", at("write", new IOException("disk full"))));
    assertFacts(
        failure,
        nullValue(),
        """
        thrown at: shop.Store.save(Store.java:7)
        caused by: java.io.IOException: disk full
        thrown at: shop.Store.write(Store.java:7)
        """);
    assertFacts(
        List.of(failure),
        empty(),
        """
        java.lang.IllegalStateException: not saved
          thrown at: shop.Store.save(Store.java:7)
          caused by: java.io.IOException: disk full
          thrown at: shop.Store.write(Store.java:7)
        """);
    for (Object value :
        List.of(
            failure,
            List.of(failure),
            Optional.of(failure),
            Map.of(1, failure),
            new Object[] {failure})) {
      assertSame(failure, failureOf(value, nullValue()).getCause());
    }
  }

  @Test
  void aTextOfSeveralLinesIsShownAsLines() {
    assertFacts(
        "started\nWARN slow\nstopped\n",
        not(containsString("WARN")),
        """
        matched at offset 8 (line 2): started\\nWARN slow\\nstopped\\n
        its lines
          1: started
          2: WARN slow
          3: stopped
        """);
    assertFacts("started\nWARN slow\nstopped\n", containsString("#"), "");
  }

  @Test
  void aCycleOfCausesEnds() {
    Exception first = at("a", new Exception("first"));
    first.initCause(at("b", new Exception("second", first)));
    assertEquals(3, factsOf(first, nullValue()).lines().count());
  }
}
