package org.charmest.explain.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.FactPaths;
import org.charmest.explain.judge.AssertionState;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/**
 * The description that assertions pass to {@code describeMismatch}: bounded text, and facts. It is
 * the internal twin of {@code Facts}. Its static methods take any description, and write only the
 * text to one of another library.
 */
public final class FactCollector extends BoundedDescription {

  private static final int MAX_FACTS = 1_000;

  private static final int PART_WIDTH = 240;
  private static final String WAS = "was ";

  private final List<Fact> facts = new ArrayList<>();

  private long omittedFacts;
  private @Nullable Throwable cause;
  private @Nullable Compared compared;
  private @Nullable Matcher<?> matchedAfterAll;
  private @Nullable Compared measured;
  private boolean locatesFault;

  /** Whether the text opened with "was", and so goes on with the value. Null while it is empty. */
  private @Nullable Boolean saysWhatItWas;

  FactCollector(Object precedingText, boolean capped) {
    super(precedingText, capped);
  }

  /** The description as a collector, or null if it keeps no facts. */
  public static @Nullable FactCollector in(Description description) {
    return description instanceof FactCollector collector ? collector : null;
  }

  /** Whether the description keeps facts. */
  public static boolean collects(Description description) {
    return in(description) != null;
  }

  /** Runs a step that only adds facts, if they are kept. What it throws becomes one more fact. */
  public static void addFacts(Description description, Consumer<FactCollector> step) {
    FactCollector collector = in(description);
    if (collector != null) {
      try {
        step.accept(collector);
      } catch (Throwable thrown) {
        collector.stoppedBy(thrown);
      }
    }
  }

  /** Writes a part's mismatch, and returns its explanation, whose facts the caller may add. */
  public static @Nullable FactCollector quotePart(
      Matcher<?> matcher, @Nullable Object value, Description description) {
    FactCollector whole = in(description);
    if (whole == null) {
      matcher.describeMismatch(value, description);
      return null;
    }
    FactCollector part = whole.explain(matcher, value);
    whole.quote(part);
    return part;
  }

  /** Like {@link #quotePart}, but also takes over the part's cause and compared values. */
  public static List<Fact> describePart(
      Matcher<?> matcher, @Nullable Object value, Description description) {
    FactCollector part = quotePart(matcher, value, description);
    if (part == null) {
      return List.of();
    }
    requireNonNull(in(description)).inherit(part);
    return part.facts();
  }

  /** Records that a matcher found a match when it was asked to explain a mismatch. */
  public static void matchedAfterAll(Matcher<?> matcher, Description description) {
    FactCollector collector = in(description);
    if (collector != null) {
      collector.matchedAfterAll = matcher;
    }
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    AssertionState state = AssertionState.current();
    SelfDescribing standIn = state == null ? null : state.standInFor(value);
    if (standIn != null) {
      return appendDescriptionOf(standIn);
    }

    return super.appendValue(value);
  }

  @Override
  protected void append(@Nullable String text) {
    if (saysWhatItWas == null && !"".equals(text)) {
      saysWhatItWas = text != null && text.startsWith(WAS);
    }
    super.append(text);
  }

  /** Has the matcher describe a mismatch to a new collector, leaving this one as it is. */
  public FactCollector explain(Matcher<?> matcher, @Nullable Object value) {
    FactCollector part = new FactCollector(this, isCapped());
    part.describeMismatch(matcher, value);
    return part;
  }

  /** Appends a part's text. */
  public void quote(FactCollector part) {
    saysWhatItWas = saysWhatItWas == null ? part.saysWhatItWas : saysWhatItWas;
    super.quote(part);
  }

  /** Why a value fails a matcher, all as facts: what was expected, the mismatch, and the rest. */
  public List<Fact> explainPart(Matcher<?> matcher, @Nullable Object value) {
    FactCollector part = explain(matcher, value);
    inheritCause(part);
    return part.asFacts(describe(matcher));
  }

  /** Like {@link #explainPart}, but where the facts compare two values they stand alone. */
  public List<Fact> explainAtPath(Matcher<?> matcher, @Nullable Object value) {
    FactCollector part = explain(matcher, value);
    inheritCause(part);
    boolean speakForThemselves =
        part.compared != null
            && part.facts.stream()
                .anyMatch(
                    fact ->
                        fact instanceof Fact.At
                            || fact instanceof Fact.Difference
                            || fact instanceof Fact.Diff);
    locatesFault |= part.isComplete();
    return speakForThemselves ? part.facts() : part.asFacts(describe(matcher));
  }

  /** A matcher's description, short enough for a fact. */
  public String describe(SelfDescribing matcher) {
    BoundedDescription description = new BoundedDescription("", isCapped());
    describe(matcher, description);
    return description.text(partWidth());
  }

  static void describe(SelfDescribing matcher, BoundedDescription description) {
    try {
      matcher.describeTo(description);
    } catch (Throwable thrown) {
      description.appendText(
          "(describing " + Values.typeName(matcher) + " threw " + Values.brief(thrown) + ")");
    }
  }

  /** The mismatch text, short enough for a fact. */
  public String mismatch() {
    return text(partWidth()).strip();
  }

  /** What was expected, the mismatch and the facts, as one list. */
  public List<Fact> asFacts(String expected) {
    List<Fact> all = new ArrayList<>();
    if (Boolean.TRUE.equals(saysWhatItWas)) {
      all.add(new Fact.Difference(expected, text(partWidth()).substring(WAS.length()).strip()));
    } else {
      all.add(new Fact.Detail("expected", expected));
      all.add(new Fact.Detail("but", mismatch()));
    }
    all.addAll(facts());
    return all;
  }

  private static int partWidth() {
    return Math.max(PART_WIDTH, Limits.valueWidth());
  }

  /** Whether these facts, with the mismatch text as a fact shows it, tell all that matters. */
  public boolean isComplete() {
    return locatesFault || text(partWidth()).equals(exactIfShort());
  }

  /** The facts so far. */
  public List<Fact> facts() {
    List<Fact> all = new ArrayList<>(facts);
    if (omittedFacts > 0) {
      all.add(new Fact.Note("… " + Counts.of(omittedFacts, "more fact")));
    }
    return all;
  }

  /** Adds a fact from a matcher that does not say whether it locates the fault. Its kind tells. */
  public void addOfAnyKind(Fact fact) {
    locatesFault |= comparesValues(fact);
    add(fact);
  }

  public void add(Fact fact) {
    if (facts.size() < MAX_FACTS || !isCapped()) {
      facts.add(fact);
    } else {
      omittedFacts++;
    }
  }

  private static boolean comparesValues(Fact fact) {
    if (fact instanceof Fact.At at) {
      return at.facts().stream().anyMatch(FactCollector::comparesValues);
    }
    // A value that is cut may have lost the very part that matters.
    return fact instanceof Fact.Diff
        || fact instanceof Fact.Grid
        || (fact instanceof Fact.Difference pair && !pair.actual().contains("…"));
  }

  public void addAll(List<Fact> more) {
    more.forEach(this::add);
  }

  /** Adds facts under a path. */
  public void addAt(String path, List<Fact> more) {
    addAll(FactPaths.nest(path, more));
  }

  /** Adds the differences of two values. They locate the fault, so the text may be abridged. */
  public void addDifferences(List<Fact> differences) {
    locatesFault |=
        differences.stream()
            .anyMatch(fact -> !(fact instanceof Fact.Hint || fact instanceof Fact.Note));
    addAll(differences);
  }

  /** Says that the search for facts ended early. */
  public void stoppedBy(Throwable thrown) {
    add(new Fact.Note("looking further threw " + Values.brief(thrown)));
  }

  /** Sets the failure's cause, unless it has one. */
  public void causedBy(Throwable thrown) {
    cause = cause == null ? thrown : cause;
  }

  /** Takes over a part's cause. */
  public void inheritCause(FactCollector part) {
    cause = cause == null ? part.cause : cause;
  }

  /** Takes over a part's cause and compared values, and whether it located the fault. */
  public void inherit(FactCollector part) {
    inheritCause(part);
    compared = compared == null ? part.compared : compared;
    measured = measured == null ? part.measured : measured;
    locatesFault |= part.locatesFault;
  }

  /** Records the first unequal pair, for an IDE's diff view. */
  public void compared(@Nullable Object expected, @Nullable Object actual) {
    compared = compared == null ? new Compared(expected, actual) : compared;
  }

  /** Records the first two numbers that were too far apart, whose LRE the reporters show. */
  public void measured(Number expected, Number actual) {
    measured = measured == null ? new Compared(expected, actual) : measured;
  }

  /** Those two numbers, or else the first unequal pair. */
  @Nullable Compared measuredOrCompared() {
    return measured == null ? compared : measured;
  }

  /** The first unequal pair, if there is one. */
  public @Nullable Compared compared() {
    return compared;
  }

  @Nullable Throwable cause() {
    return cause;
  }

  boolean locatesFault() {
    return locatesFault;
  }

  /** Nothing that the matcher throws gets out, and there is always some text. */
  void describeMismatch(Matcher<?> matcher, @Nullable Object value) {
    Throwable thrown = describeMismatch(matcher, value, this);
    AssertionState state = AssertionState.current();
    if (thrown != null) {
      add(new Fact.Note("describing the mismatch threw " + Values.brief(thrown)));
      causedBy(thrown);
    } else if (text(1).isEmpty()
        && (state == null || !state.lostItems())
        && nowMatches(matcher, value)) {
      appendText(WAS).appendValue(value);
      add(FactPaths.CHANGED);
    }
  }

  /** Returns what the matcher threw, having made sure that there is some text. */
  static @Nullable Throwable describeMismatch(
      Matcher<?> matcher, @Nullable Object value, BoundedDescription description) {
    try {
      matcher.describeMismatch(value, description);
      return null;
    } catch (Throwable thrown) {
      if (description.text(1).isEmpty()) {
        description.appendText(WAS).appendValue(value);
      }
      return thrown;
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
}
