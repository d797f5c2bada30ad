package org.charmest.explain.internal;

import java.util.Collection;
import java.util.Map;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.internal.scope.Items;
import org.charmest.internal.settings.MessageMode;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/**
 * A description of bounded size. It keeps Hamcrest's exact text while that is short, and beside it
 * an abridged text in which long values and lists are cut.
 */
public class BoundedDescription extends StringDescription {
  /** A message of Hamcrest's that is shorter than this is kept to the character. */
  static final int EXACT_LIMIT = 1_000;

  private static final int COLLECTION_WIDTH = 40;
  private static final int STRING_WIDTH = 160;

  private final Object precedingText;
  private final boolean capped;
  private final int exactLimit;
  private final StringBuilder abridged = new StringBuilder();
  private @Nullable StringBuilder exact = new StringBuilder();
  private long dropped;
  private int muted;

  /** Some matchers read what their description holds so far, hence the preceding text. */
  BoundedDescription(Object precedingText, boolean capped) {
    this.precedingText = precedingText;
    this.capped = capped;
    this.exactLimit = capped ? EXACT_LIMIT : Integer.MAX_VALUE;
    this.muted = capped ? 0 : 1;
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (value instanceof String text && capped && text.length() > STRING_WIDTH) {
      appendLongString(text);
    } else if (value == null
        || value instanceof String
        || value instanceof Character
        || (value instanceof Number && Equality.isPlain(value))
        || value.getClass().isArray()) {
      super.appendValue(value);
    } else if (keepsText()) {
      appendObject(value);
    }
    return this;
  }

  @Override
  public <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    if (values instanceof Collection<?>) {
      return super.appendValueList(start, separator, end, values);
    }
    Items.Sample<T> sample = Items.sample(values);
    return super.appendValueList(start, separator, ending(sample, separator, end), sample.items());
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
    if (values instanceof Collection<?>) {
      return super.appendList(start, separator, end, values);
    }
    Items.Sample<? extends SelfDescribing> sample = Items.sample(values);
    return super.appendList(start, separator, ending(sample, separator, end), sample.items());
  }

  @Override
  protected void append(@Nullable String text) {
    String written = String.valueOf(text);
    appendExact(written);
    appendAbridged(written);
  }

  @Override
  protected void append(char character) {
    append(String.valueOf(character));
  }

  @Override
  public String toString() {
    return precedingText + text(Integer.MAX_VALUE);
  }

  /** Hamcrest's text, or null if that is too long. */
  @Nullable String exact() {
    return exact == null ? null : exact.toString();
  }

  /** Hamcrest's text where that fits the width; else the abridged text, cut to the width. */
  public String text(int width) {
    if (exact != null && MessageMode.current() == MessageMode.CLASSIC) {
      return exact.toString();
    }
    String safe = exact == null ? null : Escapes.terminalCodes(exact.toString());
    return safe != null && (!capped || safe.length() <= width) ? safe : abridgedText(width);
  }

  String abridgedText(int width) {
    String safe = Escapes.terminalCodes(abridged.toString());
    String head = Texts.head(safe, width);
    long omitted = dropped + safe.length() - head.length();
    return omitted == 0 ? head : head + Texts.omission(omitted);
  }

  /** Appends a text between quotes as it is; only an abridged message escapes and cuts it. */
  public static void appendUnescaped(String text, Description description) {
    if (description instanceof BoundedDescription bounded
        && bounded.capped
        && text.length() > STRING_WIDTH) {
      bounded.appendExact('"' + Texts.head(text, EXACT_LIMIT) + '"');
      bounded.appendAbridged(Values.brief(text, STRING_WIDTH));
    } else {
      description.appendText("\"").appendText(text).appendText("\"");
    }
  }

  /** Appends what another description holds. */
  public void quote(BoundedDescription other) {
    appendExact(other.exact());
    appendAbridged(other.abridged.toString());
    dropped += muted == 0 ? other.dropped : 0;
  }

  boolean isCapped() {
    return capped;
  }

  /** Whether anything written now would be kept. */
  boolean keepsText() {
    return exact != null || (muted == 0 && abridged.length() < Failure.MESSAGE_CAP);
  }

  int abridgedLength() {
    return abridged.length();
  }

  /** While muted, only the exact text grows. */
  void mute() {
    muted++;
  }

  void unmute() {
    muted--;
  }

  void appendAbridged(String text) {
    if (muted == 0) {
      String head = Texts.head(text, Failure.MESSAGE_CAP - abridged.length());
      abridged.append(head);
      dropped += text.length() - head.length();
    }
  }

  /** Null stands for a text that is too long. */
  private void appendExact(@Nullable String text) {
    if (exact != null && text != null && text.length() <= exactLimit - exact.length()) {
      exact.append(text);
    } else {
      exact = null;
    }
  }

  private void appendLongString(String text) {
    mute();
    super.appendValue(Texts.head(text, EXACT_LIMIT));
    unmute();
    appendAbridged(Values.brief(text, STRING_WIDTH));
  }

  private void appendObject(Object value) {
    String whole = exact == null ? null : Values.whole(value, exactLimit);
    if (whole == null && !capped) {
      whole = Values.abridged(value, Integer.MAX_VALUE);
    }
    appendExact(whole == null ? null : "<" + whole + ">");
    if (muted == 0) {
      boolean isShort = whole != null && whole.length() <= STRING_WIDTH;
      int width =
          value instanceof Collection<?> || value instanceof Map<?, ?>
              ? COLLECTION_WIDTH
              : STRING_WIDTH;
      appendAbridged("<" + (isShort ? whole : Values.abridged(value, width)) + ">");
    }
  }

  private static String ending(Items.Sample<?> sample, String separator, String end) {
    return sample.complete() ? end : separator + "and so on" + end;
  }
}
