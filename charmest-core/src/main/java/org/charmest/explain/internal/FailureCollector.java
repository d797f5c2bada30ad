package org.charmest.explain.internal;

import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.charmest.Code;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.difference.FactPaths;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.tested.TestedValues;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.settings.MessageMode;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** The second step of a failing assertion: collects its two texts and all of its facts. */
public final class FailureCollector {

  static final String EXPECTED = "\nExpected: ";
  static final String BUT = "\n     but: ";

  /**
   * All that is known about a failure, before any of it is cut.
   *
   * @param value what was judged
   * @param expected the matcher's description
   * @param mismatch the mismatch text
   * @param facts what else is known
   * @param locatesFault whether the facts show where the value is wrong
   * @param cause the exception behind the failure
   * @param compared the first unequal pair
   */
  record Collected(
      @Nullable Object value,
      BoundedDescription expected,
      BoundedDescription mismatch,
      List<Fact> facts,
      boolean locatesFault,
      @Nullable Throwable cause,
      @Nullable Compared compared) {}

  private final AssertionState state;
  private final @Nullable Object value;
  private final Matcher<?> matcher;
  private final Answer answer;

  FailureCollector(
      AssertionState state, @Nullable Object value, Matcher<?> matcher, Answer answer) {
    this.state = state;
    this.value = value;
    this.matcher = matcher;
    this.answer = answer;
  }

  /** The checks that an assertion did not make. */
  public static List<Fact> skips(AssertionState state) {
    List<Fact> skips = new ArrayList<>(0);
    for (String reason : state.skipReasons()) {
      skips.add(new Fact.Skip(reason));
    }
    return skips;
  }

  Collected collect(boolean fromAssertThat) {
    boolean capped = Limits.capped();
    BoundedDescription expected =
        new BoundedDescription(MessageBudget.withPlatformLineEnds(EXPECTED), capped);
    FactCollector.describe(matcher, expected);
    String preceding = expected + MessageBudget.withPlatformLineEnds(BUT);
    if (MessageMode.current() == MessageMode.CLASSIC) {
      BoundedDescription mismatch = new BoundedDescription(preceding, false);
      FactCollector.describeMismatch(matcher, value, mismatch);
      return new Collected(value, expected, mismatch, List.of(), false, null, null);
    }
    FactCollector mismatch = new FactCollector(preceding, capped);
    mismatch.describeMismatch(matcher, value);
    List<Fact> facts = new ArrayList<>(whatWasTested(fromAssertThat));
    List<Fact> own = mismatch.facts();
    if (state.lostItems()) {
      own.add(
          new Fact.Note(
              "the iterable can be read only once, and was too long to keep whole for this message"));
    } else if (!own.contains(FactPaths.CHANGED) && matchesNow()) {
      facts.add(FactPaths.CHANGED);
    }
    facts.addAll(whyUndecided(mismatch, own));
    facts.addAll(own);
    facts.addAll(hiddenState(expected, mismatch, facts));
    facts.addAll(skips(state));
    return new Collected(
        value,
        expected,
        mismatch,
        List.copyOf(facts),
        mismatch.locatesFault(),
        mismatch.cause(),
        mismatch.compared());
  }

  private List<Fact> hiddenState(
      BoundedDescription expected, FactCollector mismatch, List<Fact> known) {
    if (value instanceof String && !mismatch.locatesFault()) {
      return HiddenStateFacts.linesOf(value, mismatch.text(Limits.messageLength()));
    }
    if (Equality.isPlain(value) && mismatch.values().isEmpty() && expected.values().isEmpty()) {
      return List.of();
    }
    int width = Limits.messageLength();
    String text = expected.text(width) + mismatch.text(width) + FactRenderer.within(known, width);
    List<@Nullable Object> values = new ArrayList<>(mismatch.values());
    values.add(value);
    values.addAll(expected.values());
    try {
      List<Fact> facts = new ArrayList<>(HiddenStateFacts.ofExceptions(value, mismatch, text));
      // Where the differing fields are shown, the others would only be noise.
      facts.addAll(
          mismatch.locatesFault()
              ? List.of()
              : HiddenStateFacts.fieldsBehindAddresses(values, text));
      return facts;
    } catch (Throwable unreadable) {
      // The value's own code threw, which must not replace the failure.
      return List.of();
    }
  }

  private List<Fact> whatWasTested(boolean fromAssertThat) {
    if (!fromAssertThat) {
      return TestedValues.ofExpectation();
    }
    return isOurs(matcher) ? TestedValues.ofAssertThat(false) : List.of();
  }

  /**
   * Whoever wrote a matcher may compare its whole message, which must not depend on their source.
   */
  private static boolean isOurs(Matcher<?> matcher) {
    Class<?> type = matcher.getClass();
    return type.getName().startsWith("org.charmest.")
        || (type.getName().startsWith("org.hamcrest.")
            && type.getProtectionDomain() == FailureCollector.class.getProtectionDomain());
  }

  /** What could not be judged and why, unless the message says so already. */
  private List<Fact> whyUndecided(FactCollector mismatch, List<Fact> known) {
    String why;
    List<Fact> facts;
    if (answer.reason() instanceof Answer.Reason.Refusal refusal) {
      FactCollector reason = mismatch.explain(refusal.matcher(), refusal.value());
      mismatch.inheritCause(reason);
      why = reason.mismatch();
      facts = reason.asFacts(mismatch.describe(refusal.matcher()));
    } else if (answer.reason() instanceof Answer.Reason.Text text) {
      why = text.text().get();
      facts = List.of(new Fact.Note(why));
    } else {
      return List.of();
    }
    boolean said =
        !answer.wasNegated()
            && (mismatch.text(Limits.messageLength()).contains(why)
                || mismatch.abridgedText(Limits.messageLength()).contains(why)
                || FactRenderer.within(known, Limits.messageLength()).contains(why));
    return said ? List.of() : List.of(new Fact.Group("could not be judged", facts));
  }

  /** Asks a second time, unless the value cannot change or a second look would do harm. */
  private boolean matchesNow() {
    try {
      return value != null
          && !Equality.isPlain(value)
          && bearsSecondLook(value)
          && matcher.matches(value);
    } catch (Throwable stillNoMatch) {
      return false;
    }
  }

  /** Code would run again, and the others would lose an item or make the test wait once more. */
  static boolean bearsSecondLook(Object value) {
    return !(value.getClass().isSynthetic()
        || value instanceof Code
        || value instanceof Runnable
        || value instanceof Callable<?>
        || value instanceof Iterator<?>
        || value instanceof Enumeration<?>
        || value instanceof Queue<?>
        || value instanceof Buffer
        || value instanceof AutoCloseable
        || value instanceof Future<?>
        || value instanceof CountDownLatch);
  }
}
