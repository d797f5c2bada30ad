package org.charmest.data.internal.document;

import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.RawInput;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.RememberedResult;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Place;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Reads the actual document for a matcher. A stream can be read only once, so its content is kept
 * for the message and for the other matchers of the assertion.
 */
public final class ActualDocument {

  /** Reads a document, or throws {@link BadInputException}. */
  @FunctionalInterface
  public interface Parser {
    /** The tree of a value. */
    @Nullable Object parse(@Nullable Object value);
  }

  /**
   * The last long text that failed in this assertion, so that its message need not parse it again.
   */
  private static final class LatestFailure {
    @Nullable String text;
    @Nullable Object tree;
  }

  private static final int LONG_TEXT = 100_000;

  private final RememberedResult<Supplier<RawInput>> streams =
      new RememberedResult<>(ActualDocument.class);
  private final String label;
  private final String kinds;
  private final Predicate<@Nullable Object> accepts;
  private final Parser parser;

  /**
   * Makes a reader for one matcher.
   *
   * @param label what errors call a stream
   * @param kinds lists what is accepted, for the message about anything else
   */
  public ActualDocument(
      String label, String kinds, Predicate<@Nullable Object> accepts, Parser parser) {
    this.label = label;
    this.kinds = kinds;
    this.accepts = accepts;
    this.parser = parser;
  }

  /** Gives the judge's answer for the value's tree, or undecided if there is no tree. */
  public boolean matches(
      Matcher<?> matcher, @Nullable Object value, Function<@Nullable Object, Answer> judge) {
    Object tree = read(value, true, Description.NONE);
    if (tree == Place.ABSENT) {
      return Answer.undecided(matcher, value).give();
    }
    Answer answer = judge.apply(tree);
    if (!answer.passes() && value instanceof String text && text.length() >= LONG_TEXT) {
      LatestFailure latest = latestFailure();
      latest.text = text;
      latest.tree = tree;
    }
    return answer.give();
  }

  /** Has the value's tree explained, or says why there is none. */
  public void describeMismatch(
      @Nullable Object value, Description mismatch, Consumer<@Nullable Object> explainer) {
    LatestFailure latest = latestFailure();
    Object tree =
        value instanceof String text && text.equals(latest.text)
            ? latest.tree
            : read(value, false, mismatch);
    if (tree != Place.ABSENT) {
      explainer.accept(tree);
    }
  }

  private LatestFailure latestFailure() {
    return AssertionState.within(state -> state.once(this, this, LatestFailure::new));
  }

  private @Nullable Object read(@Nullable Object value, boolean forVerdict, Description mismatch) {
    if (!accepts.test(value)) {
      mismatch.appendText("was " + Values.brief(value) + ", not " + kinds);
      return Place.ABSENT;
    }
    try {
      if (value instanceof InputStream || value instanceof Reader) {
        Supplier<Supplier<RawInput>> drain = () -> drain(value);
        return parser.parse(
            (forVerdict ? streams.compute(value, drain, () -> true) : streams.recall(value, drain))
                .get());
      }
      return parser.parse(value);
    } catch (BadInputException | UncheckedIOException e) {
      mismatch.appendText(
          (e instanceof BadInputException ? "could not read " : "") + e.getMessage());
      if (value instanceof CharSequence) {
        Facts.of(mismatch).detail("text", Values.brief(value));
      }
      return Place.ABSENT;
    }
  }

  /** The content, or the failure to read it, which a second reading would not repeat. */
  private Supplier<RawInput> drain(Object stream) {
    try {
      RawInput content = RawInput.of(stream, label, SizeLimit.DOCUMENT_TEXT);
      return () -> content;
    } catch (BadInputException e) {
      return () -> {
        throw e;
      };
    }
  }
}
