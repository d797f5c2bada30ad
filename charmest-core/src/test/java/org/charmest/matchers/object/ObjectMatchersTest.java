package org.charmest.matchers.object;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JInternalFrame;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.junit.jupiter.api.Test;

class ObjectMatchersTest {

  record Address(String zip) {}

  record Customer(Address address) {}

  record View(CharSequence text) {}

  private final Map<String, Integer> stock = new TreeMap<>(Map.of("jam", 1, "tea", 2));

  @Test
  void valueOfAKey() {
    passes(stock, hasValueAt("tea", 2));
    passes(Collections.singletonMap("tea", null), hasValueAt("tea", nullValue()));
    fails(stock, hasValueAt("ham", nullValue()));
    fails(
        stock,
        hasValueAt("tea", lessThan(2)),
        """
        Expected: map containing ["tea"->a value less than <2>]
             but: map was [<jam=1>, <tea=2>]

          at ["tea"]
            expected: a value less than <2>
            but     : <2> was equal to <2>
        """);
  }

  @Test
  void severalEntries() {
    passes(stock, hasEntries(Map.of("tea", 2)));
    passes(stock, hasEntries(Map.of("tea", greaterThan(1), "jam", 1)));
    fails(
        stock,
        hasEntries(new TreeMap<>(Map.of("ham", 1, "jam", 1, "tea", 3))),
        """
        Expected: map containing ["ham"-><1>, "jam"-><1>, "tea"-><3>]
             but: map was [<jam=1>, <tea=2>]

          at ["ham"]: no such key
          at ["tea"]
            expected: <3>
            but was : <2>
        """);
    senseless(() -> hasEntries(Map.of()), "at least one entry is needed");
  }

  @Test
  void optionals() {
    passes(Optional.of(1), allOf(present(), present(1), present(lessThan(2))));
    passes(Optional.empty(), absent());
    fails(
        Optional.empty(),
        present(),
        """
        Expected: an Optional holding a value
             but: was empty
        """);
    fails(Optional.empty(), present(nullValue()));
    fails(
        Optional.of(1),
        present(2),
        """
        Expected: an Optional holding <2>
             but: its value was <1>
        """);
    fails(
        Optional.of(1),
        absent(),
        """
        Expected: an empty Optional
             but: was <Optional[1]>
        """);
  }

  @Test
  void propertyPaths() {
    Customer customer = new Customer(new Address("0150"));
    passes(customer, hasPropertyPath("address.zip", "0150"));
    passes(new Customer(null), hasPropertyPath("address", null));
    fails(
        customer,
        hasPropertyPath("address.zip", startsWith("9")),
        """
        Expected: an object with address.zip a string starting with "9"
             but: address.zip was "0150"
        """);
    fails(
        customer,
        hasPropertyPath("address.zap", anything()),
        """
        Expected: an object with address.zap ANYTHING
             but: the Address at address had no getter for "zap"

          hint: did you mean "zip"?
        """);
    fails(
        new Customer(null),
        hasPropertyPath("address.zip", nullValue()),
        """
        Expected: an object with address.zip null
             but: address was null
        """);
    senseless(
        () -> hasPropertyPath("address.", 1),
        "the path \"address.\" is not property names joined by dots, with any indexes or keys in brackets");
    senseless(
        () -> hasPropertyPath("lines[0", 1),
        "the path \"lines[0\" is not property names joined by dots, with any indexes or keys in brackets");
  }

  @Test
  void swingComponents() {
    JButton button = new JButton("Save");
    button.setName("save");
    passes(
        button, allOf(hasText("Save"), hasName("save"), enabled(), hasSimpleClassName("JButton")));
    passes(new JInternalFrame("Orders"), allOf(hasTitle("Orders"), hasTitle(startsWith("O"))));
    passes(new JTextField("Ada"), allOf(hasText(endsWith("a")), hasName(nullValue())));
    fails(button, disabled());
    fails(
        new JLabel("Saved"),
        hasText("Failed"),
        """
        Expected: an object with text "Failed"
             but: text was "Saved"
        """);
    fails(button, hasTitle(anything()));
    button.setEnabled(false);
    passes(button, disabled());
    fails(
        button,
        enabled(),
        """
        Expected: an object with enabled <true>
             but: enabled was <false>
        """);
  }

  @Test
  void textMayBeAnyCharSequence() {
    passes(new View(new StringBuilder("Save")), hasText("Save"));
    fails(
        new View(new StringBuilder("Save")),
        hasText("Quit"),
        """
        Expected: an object with text "Quit"
             but: text was "Save"
        """);
    fails(new View(null), hasText("null"));
  }

  @Test
  void classNames() {
    passes("a", allOf(hasClassName("java.lang.String"), hasSimpleClassName(startsWith("S"))));
    fails(
        "a",
        hasClassName(is("String")),
        """
        Expected: an object with class name is "String"
             but: class name was "java.lang.String"
        """);
    fails(
        1,
        hasSimpleClassName("Long"),
        """
        Expected: an object with simple class name "Long"
             but: simple class name was "Integer"
        """);
  }

  @Test
  void nullAndWrongTypes() {
    refuseNullAndWrongType(
        hasValueAt("a", anything()),
        hasEntries(stock),
        present(),
        absent(),
        hasPropertyPath("a.b", anything()),
        hasTitle(anything()),
        hasText(anything()),
        enabled(),
        disabled(),
        hasClassName("x"));
  }

  @Test
  void aGetterThatIsMissingOrThrows() {
    IllegalStateException stale = new IllegalStateException("stale");
    class Element {
      public String getText() {
        throw stale;
      }

      public void setTitle(String title) {}
    }
    fails(
        new Element(),
        hasText(anything()),
        """
        Expected: an object with text ANYTHING
             but: reading text threw <java.lang.IllegalStateException: stale>
        """);
    assertSame(stale, Verdict.of(new Element(), hasText("a")).cause());
    fails(
        new Element(),
        hasTitle(anything()),
        """
        Expected: an object with title ANYTHING
             but: the Element had no getter for "title"
        """);
    fails(
        new Address("0150"),
        hasName(anything()),
        """
        Expected: an object with name ANYTHING
             but: the Address had no getter for "name"

          properties of Address: zip
        """);
  }

  @Test
  void keysCompareAsForEqualTo() {
    Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("tea", 1);
    fails(anyCase, hasEntries(Map.of("TEA", 1)));
    passes(Map.of(new int[] {1}, 2, new int[] {3}, 4), hasEntries(Map.of(new int[] {1}, 2)));
    @SuppressWarnings("checkstyle:EqualsHashCode")
    class EqualsOnly {
      @Override
      public boolean equals(Object other) {
        return other instanceof EqualsOnly;
      }
    }
    Map<Object, Integer> crowded = new HashMap<>(Map.of(new EqualsOnly(), 0));
    IntStream.range(0, 1_000).forEach(key -> crowded.put(key, 1));
    passes(crowded, hasEntries(Map.of(new EqualsOnly(), 0)));
    passes(Collections.singletonMap(null, null), hasEntries(Collections.singletonMap(null, null)));
    fails(Map.of(), hasEntries(Collections.singletonMap("tea", null)));
    failsElsewhere(
        stock, hasEntries(Map.of("tea", 3)), "the value at \"tea\" was <2> (expected <3>)");
  }

  @Test
  void onlySoManyEntriesAreExplained() {
    Map<Integer, Integer> wanted = new TreeMap<>();
    IntStream.range(0, 10).forEach(key -> wanted.put(key, 0));
    assertEquals(10, Verdict.of(Map.of(), hasEntries(wanted)).facts().size());
    wanted.put(10, 0);
    List<Fact> facts = Verdict.of(Map.of(), hasEntries(wanted)).facts();
    assertEquals(List.of(new Fact.Note("and more entries")), facts.subList(10, facts.size()));
  }
}
