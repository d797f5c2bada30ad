package org.charmest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/** Checks, from a matcher's own tests, that it behaves as every matcher should. */
public final class MatcherContract {

  private final Matcher<?> matcher;
  private final List<String> breaches = new ArrayList<>();
  private final List<Throwable> thrown = new ArrayList<>();

  private MatcherContract(Matcher<?> matcher) {
    this.matcher = requireNonNull(matcher, "matcher");
  }

  /**
   * Checks that a matcher accepts one value and refuses another, survives null and a value of a
   * wrong type, gives each the same verdict twice, describes itself and explains every mismatch.
   *
   * <pre>{@code
   * MatcherContract.check(matcher("even", n -> n % 2 == 0), 2, 3);
   * }</pre>
   *
   * @throws AssertionError listing every breach
   */
  public static <T extends @Nullable Object> void check(
      Matcher<? super T> matcher, T matching, T mismatching) {
    MatcherContract contract = new MatcherContract(matcher);
    contract.requireText("describeTo", matcher::describeTo);
    contract.requireVerdict(matching, true);
    contract.requireVerdict(mismatching, false);
    contract.examine("null", null);
    contract.examine("a value of a wrong type", new WrongType());
    contract.report();
  }

  private void requireVerdict(@Nullable Object value, boolean wanted) {
    String name = Values.brief(value);
    if (examine(name, value).equals(Optional.of(!wanted))) {
      breaches.add((wanted ? "it does not match " : "it matches ") + name);
    }
  }

  /** The first verdict on a value, or none if the matcher threw. */
  private Optional<Boolean> examine(String name, @Nullable Object value) {
    boolean verdict;
    try {
      verdict = matcher.matches(value);
      if (matcher.matches(value) != verdict) {
        breaches.add("a second look at " + name + " changes the verdict");
      }
    } catch (RuntimeException | AssertionError e) {
      threw("matches on " + name, e);
      return Optional.empty();
    }
    if (!verdict) {
      requireText("describeMismatch on " + name, text -> matcher.describeMismatch(value, text));
    }
    return Optional.of(verdict);
  }

  private void requireText(String call, Consumer<Description> writer) {
    Description text = new StringDescription();
    try {
      writer.accept(text);
      if (text.toString().isBlank()) {
        breaches.add(call + " writes nothing");
      }
    } catch (RuntimeException | AssertionError e) {
      threw(call, e);
    }
  }

  private void threw(String call, Throwable e) {
    breaches.add(call + " throws " + e.getClass().getName());
    thrown.add(e);
  }

  private void report() {
    if (breaches.isEmpty()) {
      return;
    }
    AssertionError error =
        new AssertionError(
            matcher.getClass().getName()
                + " breaks the matcher contract:\n  "
                + String.join("\n  ", breaches));
    thrown.forEach(error::addSuppressed);
    throw error;
  }

  private static final class WrongType {}
}
