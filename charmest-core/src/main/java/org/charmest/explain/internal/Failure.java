package org.charmest.explain.internal;

import java.nio.Buffer;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.charmest.Code;
import org.charmest.explain.Fact;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Values;
import org.charmest.internal.scope.Scope;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.settings.MessageMode;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.jspecify.annotations.Nullable;

/** A failed assertion, explained. Nothing that a value or matcher throws here gets out. */
public final class Failure {
  /** The most characters of a message, the user's reason aside. */
  public static final int MESSAGE_CAP = 4_000;

  static final Fact CHANGED =
      new Fact.Note(
          "the value matched when it was looked at again: it changed during the assertion, or the matcher keeps state");

  // Hamcrest ends these two lines as the platform does.
  private static final String EXPECTED = System.lineSeparator() + "Expected: ";
  private static final String BUT = System.lineSeparator() + "     but: ";
  private static final int SHORT_TEXT = 400;
  private static final int LEAST_ROOM_FOR_TEXT = 1_200;
  private static final int ROOM_FOR_OMISSIONS = 100;

  private final String expected;
  private final String mismatch;
  private final List<Fact> facts;
  private final @Nullable Throwable cause;
  private final @Nullable Compared compared;
  private final @Nullable Object value;

  private Failure(
      @Nullable Object value,
      BoundedDescription expected,
      BoundedDescription mismatch,
      List<Fact> facts) {
    this.value = value;
    this.facts = List.copyOf(facts);
    this.cause = mismatch instanceof Collector collector ? collector.cause() : null;
    this.compared = mismatch instanceof Collector collector ? collector.compared() : null;
    if (isShort(expected, mismatch)) {
      this.expected = expected.text(MESSAGE_CAP / 2);
      this.mismatch =
          mismatch.text(
              MESSAGE_CAP - ROOM_FOR_OMISSIONS - LEAST_ROOM_FOR_TEXT - this.expected.length());
    } else {
      int room =
          Math.max(
              LEAST_ROOM_FOR_TEXT,
              MESSAGE_CAP - ROOM_FOR_OMISSIONS - Layout.within(facts, MESSAGE_CAP).length());
      int share = Math.max(room / 3, room - fit(mismatch, room).length());
      this.expected = fit(expected, share);
      this.mismatch = fit(mismatch, room - Math.min(share, this.expected.length()));
    }
  }

  /** Explains why the value failed. Call it inside the assertion's {@link Scope}. */
  public static Failure explain(@Nullable Object value, Matcher<?> matcher) {
    Scope.beginExplaining();
    boolean capped = Limits.capped();
    BoundedDescription expected = describe(matcher, capped);
    String preceding = expected + BUT;
    if (MessageMode.current() == MessageMode.CLASSIC) {
      BoundedDescription mismatch = new BoundedDescription(preceding, false);
      describeMismatch(matcher, value, mismatch);
      return new Failure(value, expected, mismatch, List.of());
    }
    Collector mismatch = new Collector(preceding, capped);
    mismatch.fill(matcher, value);
    List<Fact> facts = mismatch.facts();
    if (Scope.lostItems()) {
      facts.add(
          new Fact.Note(
              "the iterable can be read only once, and was too long to keep whole for this message"));
    } else if (!facts.contains(CHANGED) && matchesNow(value, matcher)) {
      facts.add(0, CHANGED);
    }
    facts.addAll(skips());
    return new Failure(value, expected, mismatch, facts);
  }

  /** The checks that the current assertion did not make. */
  public static List<Fact> skips() {
    List<String> reasons = Scope.skips();
    return reasons.isEmpty() ? List.of() : reasons.stream().<Fact>map(Fact.Skip::new).toList();
  }

  /** The matcher's description. */
  public String expected() {
    return expected;
  }

  /** The mismatch text. */
  public String mismatch() {
    return mismatch;
  }

  /** What else is known. */
  public List<Fact> facts() {
    return facts;
  }

  /** The exception behind the failure. */
  public @Nullable Throwable cause() {
    return cause;
  }

  /** Hamcrest's two lines, then the facts. */
  public String message() {
    String head = EXPECTED + expected + BUT + mismatch;
    return facts.isEmpty()
        ? head
        : head + "\n\n" + Layout.within(facts, MESSAGE_CAP - head.length() - 2);
  }

  /** The error to throw. */
  public AssertionError toError(@Nullable String reason) {
    AssertionError error = Errors.create(reason + message(), cause, compared);
    if (Explanation.isWanted()) {
      String actual = value instanceof Code ? "" : Values.brief(value);
      new Explanation(reason == null ? "" : reason, expected, actual, mismatch, facts)
          .keepFor(error);
    }
    return error;
  }

  static BoundedDescription describe(SelfDescribing matcher, boolean capped) {
    BoundedDescription description = new BoundedDescription(EXPECTED, capped);
    try {
      matcher.describeTo(description);
    } catch (Throwable thrown) {
      description.appendText(
          "(describing " + Values.typeName(matcher) + " threw " + Values.brief(thrown) + ")");
    }
    return description;
  }

  /** Returns what the matcher threw, having made sure that there is some text. */
  static @Nullable Throwable describeMismatch(
      Matcher<?> matcher, @Nullable Object value, BoundedDescription description) {
    try {
      matcher.describeMismatch(value, description);
      return null;
    } catch (Throwable thrown) {
      if (description.text(1).isEmpty()) {
        description.appendText("was ").appendValue(value);
      }
      return thrown;
    }
  }

  private static boolean isShort(BoundedDescription expected, BoundedDescription mismatch) {
    String expectedText = expected.exact();
    String mismatchText = mismatch.exact();
    return expectedText != null
        && mismatchText != null
        && (EXPECTED + expectedText + BUT + mismatchText).length() < BoundedDescription.EXACT_LIMIT;
  }

  private static String fit(BoundedDescription description, int width) {
    String exact = description.exact();
    boolean isShort = !description.isCapped() || (exact != null && exact.length() <= SHORT_TEXT);
    return isShort ? description.text(width) : description.abridgedText(width);
  }

  /** Asks a second time, unless the value cannot change or is code that would run again. */
  private static boolean matchesNow(@Nullable Object value, Matcher<?> matcher) {
    if (value == null
        || Equality.isPlain(value)
        || value.getClass().isSynthetic()
        || value instanceof Code
        || value instanceof Runnable
        || value instanceof Callable<?>) {
      return false;
    }
    try {
      return !isUsedUpOrAwaited(value) && matcher.matches(value);
    } catch (Throwable stillNoMatch) {
      return false;
    }
  }

  /** A second look at these would take an item from a test that retries, or wait once more. */
  private static boolean isUsedUpOrAwaited(Object value) {
    return value instanceof Iterator<?>
        || value instanceof Enumeration<?>
        || value instanceof Queue<?>
        || value instanceof Buffer
        || value instanceof AutoCloseable
        || value instanceof Future<?>
        || value instanceof CountDownLatch;
  }
}
