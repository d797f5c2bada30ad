package org.charmest.matchers.object;

import static org.charmest.MoreMatchers.*;
import static org.charmest.matchers.Checks.*;
import static org.hamcrest.Matchers.*;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.swing.JButton;
import javax.swing.JInternalFrame;
import javax.swing.JLabel;
import javax.swing.JTextField;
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
             but: map containing ["ham"-><1>] map was [<jam=1>, <tea=2>]

          no such key among 2 entries
          hint: did you mean "jam"?
          also failed
            expected: map containing ["tea"-><3>]
            but     : map was [<jam=1>, <tea=2>]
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
             but:  property 'address'  property 'zip' was "0150"
        """);
    fails(
        customer,
        hasPropertyPath("address.zap", anything()),
        """
        Expected: an object with address.zap ANYTHING
             but:  property 'address' No property "zap"

          at address
            hint: did you mean "zip"?
        """);
    fails(
        new Customer(null),
        hasPropertyPath("address.zip", nullValue()),
        """
        Expected: an object with address.zip null
             but:  property 'address' was null
        """);
    senseless(
        () -> hasPropertyPath("address.", 1),
        "the path \"address.\" is not property names joined by dots");
    senseless(
        () -> hasPropertyPath("lines[0]", 1),
        "the path \"lines[0]\" is not property names joined by dots");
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
             but:  property 'text' was "Saved"
        """);
    fails(button, hasTitle(anything()));
    button.setEnabled(false);
    passes(button, disabled());
    fails(
        button,
        enabled(),
        """
        Expected: an object with enabled <true>
             but:  property 'enabled' was <false>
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
             but:  property 'text' was "Save"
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
}
