package org.charmest.explain;

import java.util.List;
import java.util.Objects;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.internal.difference.Differences;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Lets a matcher add facts to a failure, beneath its mismatch text.
 *
 * <pre>{@code
 * description.appendText("was ").appendValue(order);
 * Facts.of(description).detail("total", "12.50").hint("totals include tax");
 * }</pre>
 *
 * <p>Only the description that Charmest's assertions pass to {@code describeMismatch} keeps facts.
 * With any other, these methods do nothing.
 */
public final class Facts {
  private static final Facts IGNORED = new Facts(null);

  private final @Nullable FactCollector collector;

  private Facts(@Nullable FactCollector collector) {
    this.collector = collector;
  }

  /** The facts that travel in this description. */
  public static Facts of(Description description) {
    return FactCollector.collects(description) ? new Facts(FactCollector.in(description)) : IGNORED;
  }

  /** Calls the matcher's {@code describeMismatch}, and puts the facts it adds under a path. */
  public static void describeMismatchAt(
      String path, Matcher<?> matcher, @Nullable Object value, Description description) {
    List<Fact> facts = FactCollector.describePart(matcher, value, description);
    FactCollector.addFacts(description, collector -> collector.addAt(path, facts));
  }

  /** Whether facts are kept. Ask before doing costly work to find one. */
  public boolean wanted() {
    return collector != null;
  }

  /** Adds a fact of any kind. */
  public Facts add(Fact fact) {
    Objects.requireNonNull(fact, "fact");
    if (collector != null) {
      collector.addOfAnyKind(fact);
    }
    return this;
  }

  /** Adds a plain statement. */
  public Facts note(String text) {
    return add(new Fact.Note(text));
  }

  /** Adds a likely cause or remedy. */
  public Facts hint(String text) {
    return add(new Fact.Hint(text));
  }

  /** Adds a key and a printed value. */
  public Facts detail(String key, String value) {
    return add(new Fact.Detail(key, value));
  }

  /** Adds where and how two unequal values differ, as {@code equalTo} does. */
  public Facts differences(@Nullable Object expected, @Nullable Object actual) {
    if (collector != null) {
      collector.compared(expected, actual);
      FactCollector.addFacts(
          collector, facts -> facts.addDifferences(Differences.between(expected, actual)));
    }
    return this;
  }

  /** Makes an exception the cause of the failure, unless it has one. */
  public Facts cause(Throwable cause) {
    Objects.requireNonNull(cause, "cause");
    if (collector != null) {
      collector.causedBy(cause);
    }
    return this;
  }

  /** Adds why a part of the value, such as {@code [2]} or {@code zip}, fails its matcher. */
  public Facts part(String path, Matcher<?> matcher, @Nullable Object value) {
    if (collector != null) {
      collector.addAt(path, collector.explainAtPath(matcher, value));
    }
    return this;
  }
}
