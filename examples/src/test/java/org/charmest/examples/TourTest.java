package org.charmest.examples;

import static org.charmest.MoreMatchers.*;
import static org.charmest.data.DataMatchers.*;
import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.util.function.Consumer;
import javax.swing.JButton;
import org.charmest.data.Table;
import org.charmest.test.MockFunction;
import org.charmest.test.junit.Charmest;
import org.junit.jupiter.api.Test;

@Charmest
class TourTest {
  @Test
  void tour() {
    expectThat(() -> Math.sqrt(2), approx(1.4142135624));
    expectThat(() -> Integer.parseInt("x"), throwing(NumberFormatException.class));
    expectValue(Table.parse("item;price\nTea;4,50"), equalToTable("item,price\nTea,4.5"));
    expectValue(new JButton("Save"), allOf(hasText("Save"), enabled()));

    MockFunction<Consumer<String>> onSave = mockFunction(Consumer.class);
    onSave.expectCall(endsWith(".csv")); // verified when the test ends
    onSave.fn().accept("prices.csv");
  }
}
