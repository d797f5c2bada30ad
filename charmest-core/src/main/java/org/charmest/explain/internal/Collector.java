package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.scope.Scope;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** The description that assertions pass to {@code describeMismatch}: bounded text, and facts. */
public final class Collector extends BoundedDescription {
  private static final int MAX_FACTS = 1_000;
  private static final int PART_WIDTH = 240;

  private final List<Fact> facts = new ArrayList<>();
  private long omittedFacts;
  private @Nullable Throwable cause;
  private @Nullable Compared compared;
  private @Nullable Matcher<?> matchedAfterAll;

  Collector(Object precedingText, boolean capped) {
    super(precedingText, capped);
  }

  /** Records that a matcher found a match when it was asked to explain a mismatch. */
  public static void matchedAfterAll(Matcher<?> matcher, Description description) {
    if (description instanceof Collector collector) {
      collector.matchedAfterAll = matcher;
    }
  }

  /** Shows code by what it did and a stream by what it gave, as their own names tell nothing. */
  @Override
  public Description appendValue(@Nullable Object value) {
    if (value != null && Scope.recall(SelfDescribing.class, value) instanceof SelfDescribing seen) {
      return appendDescriptionOf(seen);
    }
    return super.appendValue(value);
  }

  /** Has the matcher describe a mismatch to a new collector, leaving this one as it is. */
  public Collector explain(Matcher<?> matcher, @Nullable Object value) {
    Collector part = new Collector(this, isCapped());
    part.fill(matcher, value);
    return part;
  }

  /** Explains, then takes over the text, the cause and the compared values, but not the facts. */
  public Collector delegate(Matcher<?> matcher, @Nullable Object value) {
    Collector part = explain(matcher, value);
    quote(part);
    inheritCause(part);
    compared = compared == null ? part.compared : compared;
    return part;
  }

  /** Why a value fails a matcher, all as facts: what was expected, the mismatch, and the rest. */
  public List<Fact> explainPart(Matcher<?> matcher, @Nullable Object value) {
    Collector part = explain(matcher, value);
    inheritCause(part);
    return part.asFacts(describe(matcher));
  }

  /** Like {@link #explainPart}, but where the facts compare two values they stand alone. */
  public List<Fact> explainAtPath(Matcher<?> matcher, @Nullable Object value) {
    Collector part = explain(matcher, value);
    inheritCause(part);
    boolean speakForThemselves =
        part.compared != null
            && part.facts.stream()
                .anyMatch(
                    fact ->
                        fact instanceof Fact.At
                            || fact instanceof Fact.Difference
                            || fact instanceof Fact.Diff);
    return speakForThemselves ? part.facts() : part.asFacts(describe(matcher));
  }

  /** A matcher's description, short enough for a fact. */
  public String describe(SelfDescribing matcher) {
    return Failure.describe(matcher, isCapped()).text(PART_WIDTH);
  }

  /** The mismatch text, short enough for a fact. */
  public String mismatch() {
    return text(PART_WIDTH).strip();
  }

  /** What was expected, the mismatch and the facts, as one list. */
  public List<Fact> asFacts(String expected) {
    List<Fact> all = new ArrayList<>();
    String mismatch = mismatch();
    if (mismatch.startsWith("was ")) {
      all.add(new Fact.Difference(expected, mismatch.substring("was ".length())));
    } else {
      all.add(new Fact.Detail("expected", expected));
      all.add(new Fact.Detail("but", mismatch));
    }
    all.addAll(facts());
    return all;
  }

  /** The facts so far. */
  public List<Fact> facts() {
    List<Fact> all = new ArrayList<>(facts);
    if (omittedFacts > 0) {
      all.add(new Fact.Note("… " + Counts.of(omittedFacts, "more fact")));
    }
    return all;
  }

  /** Adds a fact. */
  public void add(Fact fact) {
    if (facts.size() < MAX_FACTS || !isCapped()) {
      facts.add(fact);
    } else {
      omittedFacts++;
    }
  }

  /** Adds facts. */
  public void addAll(List<Fact> more) {
    more.forEach(this::add);
  }

  /** Adds facts under a path. */
  public void addAt(String path, List<Fact> more) {
    addAll(Paths.nest(path, more));
  }

  /** Sets the failure's cause, unless it has one. */
  public void causedBy(Throwable thrown) {
    cause = cause == null ? thrown : cause;
  }

  /** Takes over a part's cause. */
  public void inheritCause(Collector part) {
    cause = cause == null ? part.cause : cause;
  }

  /** Records the first unequal pair, for an IDE's diff view. */
  public void compared(@Nullable Object expected, @Nullable Object actual) {
    compared = compared == null ? new Compared(expected, actual) : compared;
  }

  /** Runs a step that only adds facts. What it throws must not replace the failure. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Throwable thrown) {
      add(new Fact.Note("looking further threw " + Values.brief(thrown)));
    }
  }

  void fill(Matcher<?> matcher, @Nullable Object value) {
    Throwable thrown = Failure.describeMismatch(matcher, value, this);
    if (thrown != null) {
      add(new Fact.Note("describing the mismatch threw " + Values.brief(thrown)));
      causedBy(thrown);
    } else if (text(1).isEmpty() && !Scope.lostItems() && nowMatches(matcher, value)) {
      appendText("was ").appendValue(value);
      add(Failure.CHANGED);
    }
  }

  /** A part's match proves nothing about the whole, which may be a user's negation of it. */
  private boolean nowMatches(Matcher<?> matcher, @Nullable Object value) {
    try {
      return matchedAfterAll == matcher || (matchedAfterAll != null && matcher.matches(value));
    } catch (Throwable stillNoMatch) {
      return false;
    }
  }

  @Nullable Throwable cause() {
    return cause;
  }

  @Nullable Compared compared() {
    return compared;
  }
}
