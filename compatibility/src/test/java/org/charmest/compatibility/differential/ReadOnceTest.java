package org.charmest.compatibility.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Whatever the matcher, it makes no difference that an iterable can be read only once. */
class ReadOnceTest {
  private final Map<String, String> disagreements = new TreeMap<>();
  private int passes;

  @Test
  void everyFactoryGivesTheVerdictAndMismatchOfARereadableIterable() {
    RandomCalls calls = new RandomCalls(3);
    for (Executable factory : Factories.ALL) {
      if (factory.toGenericString().matches(".*(Iterable|[aA]llOf|AnyOf|Combinable).*")) {
        for (int i = 0; i < 6; i++) {
          compare(calls.of(factory, 3));
        }
      }
    }

    assertEquals("", String.join("\n", disagreements.values()));
    assertTrue(passes > 1_000, "only " + passes + " assertions passed");
  }

  private void compare(Call call) {
    Object matcher = Outcome.of(call::ours).value();
    if (matcher == null) {
      return;
    }
    for (List<Object> items : Values.LISTS) {
      for (UnaryOperator<Object> place : List.<UnaryOperator<Object>>of(it -> it, List::of)) {
        Outcome expected = outcome(place.apply(new Source(items::iterator)), matcher);
        Outcome throwing = outcome(place.apply(new Source(items.stream()::iterator)), matcher);
        Iterator<Object> shared = items.iterator();
        Outcome drained = outcome(place.apply(new Source(() -> shared)), matcher);
        passes += expected.value() == null ? 1 : 0;
        if (!expected.equals(throwing) || !expected.equals(drained)) {
          disagreements.putIfAbsent(
              call.name(),
              "%s on %s: %s, but %s and %s"
                  .formatted(call, Call.show(place.apply(items)), expected, throwing, drained));
        }
      }
    }
  }

  private static Outcome outcome(Object value, Object matcher) {
    return Outcome.of(
        () -> {
          AssertionError failure = Reference.OURS.failureOf(value, matcher);
          return failure == null ? null : failure.getMessage().lines().limit(3).toList();
        });
  }

  private static final class Source implements Iterable<Object> {
    private final Supplier<Iterator<Object>> iterators;

    Source(Supplier<Iterator<Object>> iterators) {
      this.iterators = iterators;
    }

    @Override
    public Iterator<Object> iterator() {
      return iterators.get();
    }

    @Override
    public String toString() {
      return "source";
    }
  }
}
