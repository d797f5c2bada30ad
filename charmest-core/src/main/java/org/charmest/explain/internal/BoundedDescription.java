package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.charmest.explain.judge.Items;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.ArrayView;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.settings.MessageMode;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/**
 * A description that stays small whatever it is given. It keeps two texts: Hamcrest's exact one,
 * and an abridged one in which long values and lists are cut. {@link MessageBudget} picks between
 * them.
 */
public class BoundedDescription extends StringDescription {

  private static final int COLLECTION_WIDTH = 40;
  private static final int STRING_WIDTH = 160;
  private static final int MAX_ARRAY_DEPTH = 500;
  private static final int MAX_OBJECTS = 100;

  // An abridged list ends after a few items, or one that is very long.
  private static final int FEW_ITEMS = 3;
  private static final int FEW_ITEMS_WIDTH = 60;
  private static final int MAX_LIST_WIDTH = 400;

  /** How many of its last items a list keeps when it is too long even for the exact text. */
  private static final int LAST_ITEMS = 1_000;

  private final Object precedingText;
  private final boolean capped;
  private final WholeText whole;
  private final StringBuilder abridged = new StringBuilder();
  private final List<Object> openArrays = new ArrayList<>(0);
  private final List<Object> objects = new ArrayList<>(0);
  private long dropped;

  /** While above zero, only the exact text grows. */
  private int muted;

  /** Some matchers read what their description holds so far, hence the preceding text. */
  BoundedDescription(Object precedingText, boolean capped) {
    this.precedingText = precedingText;
    this.capped = capped;
    this.whole = new WholeText(capped);
    this.muted = capped ? 0 : 1;
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (value instanceof String text && capped && text.length() > STRING_WIDTH) {
      appendExactly(text.length(), room -> quoted(WholeText.ends(text, room)));
      appendAbridged(Values.brief(text, STRING_WIDTH));
    } else if (value == null
        || value instanceof String
        || value instanceof Character
        || (value instanceof Number && Equality.isPlain(value))) {
      super.appendValue(value);
    } else if (value.getClass().isArray()) {
      appendArray(value);
    } else {
      appendObject(value);
    }
    return this;
  }

  @Override
  public <T extends @Nullable Object> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    return appendAll(start, separator, end, values, (value, out) -> out.appendValue(value));
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
    return appendAll(start, separator, end, values, (value, out) -> out.appendDescriptionOf(value));
  }

  @Override
  protected void append(@Nullable String text) {
    String written = String.valueOf(text);
    whole.append(written);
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

  /** Appends a text between quotes as it is; only the abridged text escapes and cuts it. */
  public static void appendUnescaped(String text, Description description) {
    if (description instanceof BoundedDescription bounded
        && bounded.capped
        && text.length() > STRING_WIDTH) {
      bounded.appendExactly(text.length(), room -> '"' + WholeText.ends(text, room) + '"');
      bounded.appendAbridged(Values.brief(text, STRING_WIDTH));
    } else {
      description.appendText("\"").appendText(text).appendText("\"");
    }
  }

  /** Writes this many items, with separators. A bounded description puts off all but the first. */
  public static <T extends @Nullable Object> void appendItems(
      Iterator<T> items,
      long count,
      String separator,
      BiConsumer<T, Description> writer,
      Description description) {
    BoundedDescription bounded =
        description instanceof BoundedDescription target && target.capped ? target : null;
    if (bounded != null) {
      bounded.appendFirstItems(items, count, separator, writer);
    }
    for (long index = 0; bounded == null && items.hasNext(); index++) {
      writer.accept(items.next(), index == 0 ? description : description.appendText(separator));
    }
  }

  /** Appends what another description holds. */
  public void quote(BoundedDescription other) {
    whole.append(other.whole);
    if (objects.size() < MAX_OBJECTS) {
      objects.addAll(other.objects);
    }
    appendAbridged(other.abridged.toString());
    dropped += muted == 0 ? other.dropped : 0;
  }

  /** Hamcrest's text where that fits the width; else the abridged text, cut to the width. */
  public String text(int width) {
    String exact = exactIfShort();
    return exact != null && (!capped || exact.length() <= width) ? exact : abridgedText(width);
  }

  /** Hamcrest's text, or null if that is longer than a message. */
  @Nullable String exactIfShort() {
    String exact = whole.ifShort();
    return exact == null || MessageMode.current() == MessageMode.CLASSIC
        ? exact
        : Escapes.terminalCodes(exact);
  }

  /** Hamcrest's text, without its middle if it has over a million characters. */
  String wholeText() {
    return Escapes.terminalCodes(whole.text(WholeText.MAX_LENGTH));
  }

  String abridgedText(int width) {
    String safe = Escapes.terminalCodes(abridged.toString());
    String head = Texts.head(safe, width);
    long omitted = dropped + safe.length() - head.length();
    return omitted == 0 ? head : head + Texts.omission(omitted);
  }

  /** The first objects that were written. */
  List<Object> values() {
    return objects;
  }

  boolean isCapped() {
    return capped;
  }

  private <T extends @Nullable Object> Description appendAll(
      String start,
      String separator,
      String end,
      Iterable<T> values,
      BiConsumer<T, Description> writer) {
    Items.Sample<T> sample = values instanceof Collection<?> ? null : Items.sample(values);
    Collection<T> items = sample == null ? (Collection<T>) values : sample.items();
    append(start);
    appendItems(items.iterator(), items.size(), separator, writer, this);
    append(sample == null || sample.complete() ? end : separator + "and so on" + end);
    return this;
  }

  private <T extends @Nullable Object> void appendFirstItems(
      Iterator<T> items, long count, String separator, BiConsumer<T, Description> writer) {
    int start = abridged.length();
    long shown = 0;
    for (; items.hasNext() && hasRoomForItem(shown, abridged.length() - start); shown++) {
      append(shown == 0 ? "" : separator);
      writer.accept(items.next(), this);
    }
    if (items.hasNext()) {
      appendAbridged((shown == 0 ? "" : separator) + "… " + Counts.of(count - shown) + " more");
    }
    muted++;
    try {
      for (; items.hasNext() && whole.isShort(); shown++) {
        append(shown == 0 ? "" : separator);
        writer.accept(items.next(), this);
      }
    } finally {
      muted--;
    }
    if (items.hasNext()) {
      List<Object> arrays = new ArrayList<>(openArrays);
      whole.append(shown == 0 ? "" : separator);
      whole.appendLater(
          room ->
              laterItems(
                  items,
                  count,
                  separator,
                  room,
                  item -> {
                    BoundedDescription one = new BoundedDescription("", true);
                    one.muted++;
                    one.openArrays.addAll(arrays);
                    writer.accept(item, one);
                    return one.whole.text(room);
                  }));
    }
  }

  private boolean hasRoomForItem(long shown, int width) {
    return muted == 0
        && abridged.length() < Limits.messageLength()
        && width < (shown < FEW_ITEMS ? MAX_LIST_WIDTH : FEW_ITEMS_WIDTH);
  }

  private static <T extends @Nullable Object> String laterItems(
      Iterator<T> items, long count, String separator, int room, Function<T, String> writer) {
    StringBuilder text = new StringBuilder();
    try {
      while (items.hasNext() && text.length() < room) {
        text.append(writer.apply(items.next())).append(items.hasNext() ? separator : "");
      }
      List<T> last = new ArrayList<>();
      long left = 0;
      for (; left < count && items.hasNext(); left++) {
        last.add(items.next());
        last.subList(0, last.size() > 2 * LAST_ITEMS ? LAST_ITEMS : 0).clear();
      }
      StringBuilder end = new StringBuilder();
      for (int i = last.size() - 1; i >= 0 && end.length() < Limits.messageLength(); i--, left--) {
        end.insert(0, (left > 1 ? separator : "") + writer.apply(last.get(i)));
      }
      return text + (left == 0 ? "" : "… " + Counts.of(left) + " more") + end;
    } catch (Throwable unreadable) {
      return text + "… (describing the rest threw " + Values.brief(unreadable) + ")";
    }
  }

  private void appendArray(Object array) {
    if (openArrays.size() >= MAX_ARRAY_DEPTH || openArrays.contains(array)) {
      append("[...]");
      return;
    }
    openArrays.add(array);
    try {
      appendValueList("[", ", ", "]", ArrayView.of(array));
    } finally {
      openArrays.remove(openArrays.size() - 1);
    }
  }

  private void appendObject(Object value) {
    if (objects.size() < MAX_OBJECTS) {
      objects.add(value);
    }
    String text = Values.whole(value, capped ? Limits.messageLength() : Integer.MAX_VALUE);
    if (text != null) {
      whole.append("<" + text + ">");
    } else {
      appendExactly(Integer.MAX_VALUE, room -> "<" + Values.withEnd(value, room) + ">");
    }
    if (muted == 0) {
      int width =
          value instanceof Collection<?> || value instanceof Map<?, ?>
              ? COLLECTION_WIDTH
              : STRING_WIDTH;
      appendAbridged(
          "<"
              + (text != null && text.length() <= STRING_WIDTH
                  ? text
                  : Values.abridged(value, width))
              + ">");
    }
  }

  private void appendExactly(int length, IntFunction<String> recipe) {
    if (capped && length > Limits.messageLength()) {
      whole.appendLater(recipe);
    } else {
      whole.append(recipe.apply(Integer.MAX_VALUE));
    }
  }

  private void appendAbridged(String text) {
    if (muted == 0) {
      String head = Texts.head(text, Limits.messageLength() - abridged.length());
      abridged.append(head);
      dropped += text.length() - head.length();
    }
  }

  private static String quoted(String text) {
    return new StringDescription().appendValue(text).toString();
  }
}
