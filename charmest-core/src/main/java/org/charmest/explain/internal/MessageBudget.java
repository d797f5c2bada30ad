package org.charmest.explain.internal;

import java.util.regex.Pattern;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.settings.MessageMode;

/**
 * The third step of a failing assertion: shares the length of a message among its parts.
 *
 * <p>Where the facts locate the fault, long values are abridged. Otherwise Hamcrest's text may be
 * the only clue, so it comes first: all of it if it fits, or else as much as does.
 */
final class MessageBudget {

  private static final String HOW_TO_SEE_ALL = "  -Dcharmest.messages=full shows what was left out";

  /** A message of Hamcrest's that is shorter than this is always kept to the character. */
  private static final int ALWAYS_EXACT = 1_000;

  /** A text this short is not abridged. */
  private static final int SHORT_TEXT = 400;

  private static final int ROOM_FOR_ABRIDGED_TEXTS = 1_200;
  private static final int ROOM_FOR_FACTS_BESIDE_EXCERPTS = 1_000;
  private static final int LEAST_ROOM_FOR_FACTS = 60;
  private static final int LABELS =
      FailureCollector.EXPECTED.length() + FailureCollector.BUT.length();
  private static final int FRAME = LABELS + "\n\n\n".length() + HOW_TO_SEE_ALL.length();

  private static final Pattern OMISSION = Pattern.compile("… \\d|… the rest|and [\\d,]+ more");
  private static final Pattern ESCAPED_LINE_END = Pattern.compile("(?<!\\\\)(?:\\\\r)?\\\\n");

  private final FailureCollector.Collected collected;
  private final int budget;
  private String expected = "";
  private String mismatch = "";
  private boolean cut;

  private MessageBudget(FailureCollector.Collected collected, int budget) {
    this.collected = collected;
    this.budget = budget;
  }

  static Failure fit(FailureCollector.Collected collected) {

    int budget = Limits.messageLength();
    Failure failure = new MessageBudget(collected, budget).fit();
    // Where a line ends in two characters, the lines take more than was counted.
    while (Limits.capped()
        && failure.message().length() > Limits.messageLength()
        && budget > ALWAYS_EXACT) {
      budget -= failure.message().length() - Limits.messageLength();
      failure = new MessageBudget(collected, Math.max(budget, ALWAYS_EXACT)).fit();
    }
    return failure;
  }

  static String withPlatformLineEnds(String text) {
    String lineEnd = System.lineSeparator();
    return lineEnd.equals("\n") ? text : text.replace(lineEnd, "\n").replace("\n", lineEnd);
  }

  private Failure fit() {
    String exactExpected = collected.expected().exactIfShort();
    String exactMismatch = collected.mismatch().exactIfShort();
    int limit = collected.locatesFault() ? ALWAYS_EXACT - 1 : budget;
    if (exactExpected != null
        && exactMismatch != null
        && (!Limits.capped()
            || LABELS + exactExpected.length() + exactMismatch.length() <= limit)) {
      expected = exactExpected;
      mismatch = exactMismatch;
    } else if (collected.locatesFault()) {
      abridge();
    } else {
      takeExcerpts();
    }
    return new Failure(
        collected.value(),
        expected,
        mismatch,
        collected.facts(),
        message(),
        collected.cause(),
        collected.compared());
  }

  private void abridge() {
    int room =
        Math.max(ROOM_FOR_ABRIDGED_TEXTS, budget - FRAME - lengthOfFacts(budget))
            - 2 * TextExcerpt.gap(Integer.MAX_VALUE).length();
    int share = Math.max(room / 3, room - abridged(collected.mismatch(), room).length());
    expected = abridged(collected.expected(), share);
    mismatch = abridged(collected.mismatch(), room - Math.min(share, expected.length()));
    cut =
        !expected.equals(collected.expected().exactIfShort())
            || !mismatch.equals(collected.mismatch().exactIfShort());
  }

  private static String abridged(BoundedDescription description, int width) {
    String exact = description.exactIfShort();
    return exact != null && exact.length() <= SHORT_TEXT
        ? description.text(width)
        : description.abridgedText(width);
  }

  private void takeExcerpts() {
    String wholeExpected = asLines(collected.expected().wholeText());
    String wholeMismatch = asLines(collected.mismatch().wholeText());
    FirstDifference place = FirstDifference.of(wholeExpected, wholeMismatch);
    int room = budget - FRAME - lengthOfFacts(Math.min(budget / 4, ROOM_FOR_FACTS_BESIDE_EXCERPTS));
    expected =
        TextExcerpt.of(
            wholeExpected, Math.max(room / 2, room - wholeMismatch.length()), place.inExpected());
    mismatch = TextExcerpt.of(wholeMismatch, room - expected.length(), place.inMismatch());
    cut = true;
  }

  /**
   * Hamcrest writes a string's line ends as escapes, which makes a long log one unreadable line.
   */
  private static String asLines(String text) {
    return text.length() <= SHORT_TEXT || text.contains("\n")
        ? text
        : ESCAPED_LINE_END.matcher(text).replaceAll("\n");
  }

  private int lengthOfFacts(int room) {
    return FactRenderer.within(collected.facts(), room).length();
  }

  private String message() {
    if (MessageMode.current() == MessageMode.CLASSIC) {
      return withPlatformLineEnds(FailureCollector.EXPECTED)
          + expected
          + withPlatformLineEnds(FailureCollector.BUT)
          + mismatch;
    }
    int room = budget - FRAME - expected.length() - mismatch.length();
    boolean hasRoom =
        room >= Math.min(LEAST_ROOM_FOR_FACTS, lengthOfFacts(budget)) || !Limits.capped();
    String facts = hasRoom ? FactRenderer.within(collected.facts(), room) : "";
    boolean leftOut =
        cut
            || OMISSION.matcher(facts).find()
            || (!hasRoom && room >= 0 && !collected.facts().isEmpty());
    String below =
        Limits.capped() && leftOut ? facts + (facts.isEmpty() ? "" : "\n") + HOW_TO_SEE_ALL : facts;
    return withPlatformLineEnds(
        FailureCollector.EXPECTED
            + expected
            + FailureCollector.BUT
            + mismatch
            + (below.isEmpty() ? "" : "\n\n" + below));
  }
}
