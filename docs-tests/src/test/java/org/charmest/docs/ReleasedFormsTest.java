package org.charmest.docs;

import static org.charmest.MoreMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.charmest.MoreMatchers;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;

/** Calls that compiled on 0.1.0, beside which there are now more overloads. */
class ReleasedFormsTest {
  @Test
  void mapMatchersKeepTheirTypes() {
    Matcher<? super Integer> positive = greaterThan(0);
    Matcher<Map<? extends String, ? extends Integer>> typed = hasValueAt("a", positive);
    Matcher<Map<? extends String, ? extends Integer>> lambda =
        hasValueAt("a", matcher("positive", n -> n > 0));
    assertThat(Map.of("a", 1), allOf(typed, lambda));
    assertThat(Map.of("a", 1), MoreMatchers.<String, Integer>hasValueAt("a", anything()));
    assertThat(Map.of("a", 1), both(hasValueAt("a", positive)).and(hasValueAt("a", lessThan(2))));
    assertThat(Collections.singletonMap("a", null), hasValueAt("a", null));
  }

  @Test
  void optionalMatchersKeepTheirTypes() {
    Matcher<Optional<?>> any = present();
    Matcher<Optional<?>> none = absent();
    Matcher<Optional<? extends Character>> letter = present('a');
    assertThat(Optional.of('a'), allOf(any, not(none), letter));
    assertThat(Optional.of(1), MoreMatchers.<Integer>present(1));
    assertThat(List.of(Optional.of("a"), Optional.empty()), contains(present("a"), absent()));
  }
}
