package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.charmest.internal.print.Texts;
import org.charmest.internal.settings.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Hamcrest's exact text of a description. A long part, such as a list of a million items, is kept
 * as a recipe and written only if the message turns out to need it.
 */
final class WholeText {

  /** Past this many characters only the end of a text is kept. */
  static final int MAX_LENGTH = 1_000_000;

  private static final int TAIL = 10_000;
  private static final int MAX_PARTS = 10_000;
  private static final int LEAST_ROOM = 4_000;

  private final boolean capped;

  /** Each writes its text in about as many characters as it is given. */
  private final List<IntFunction<String>> parts = new ArrayList<>(0);

  private StringBuilder last = new StringBuilder();
  private long droppedFromLast;

  WholeText(boolean capped) {
    this.capped = capped;
  }

  void append(String text) {
    if (capped && text.length() > TAIL) {
      appendLater(room -> ends(text, room));
      return;
    }
    last.append(text);
    if (capped && last.length() > MAX_LENGTH + 2 * TAIL) {
      droppedFromLast += last.length() - TAIL - MAX_LENGTH;
      last.delete(MAX_LENGTH, last.length() - TAIL);
    }
  }

  void append(WholeText other) {
    String text = other.ifShort();
    if (text == null) {
      appendLater(other::text);
    } else {
      append(text);
    }
  }

  void appendLater(IntFunction<String> recipe) {
    if (parts.size() > MAX_PARTS) {
      append(Texts.clip(recipe.apply(LEAST_ROOM), LEAST_ROOM));
      return;
    }
    String written = lastText();
    parts.add(room -> ends(written, room));
    parts.add(recipe);
    last = new StringBuilder();
    droppedFromLast = 0;
  }

  /** Whether the text is all written, and would fit a message. */
  boolean isShort() {
    return !capped || (parts.isEmpty() && last.length() <= Limits.messageLength());
  }

  @Nullable String ifShort() {
    return isShort() ? last.toString() : null;
  }

  /** The whole text if it is within about this many characters. Otherwise its start and its end. */
  String text(int room) {
    StringBuilder text = new StringBuilder();
    for (IntFunction<String> part : parts) {
      text.append(part.apply(Math.max(LEAST_ROOM, room - text.length())));
    }
    // A recipe may use up an iterator, so its text is kept.
    String written = text.append(lastText()).toString();
    if (!parts.isEmpty()) {
      parts.clear();
      parts.add(anyRoom -> written);
      last = new StringBuilder();
      droppedFromLast = 0;
    }
    return written;
  }

  private String lastText() {
    return droppedFromLast == 0
        ? last.toString()
        : last.substring(0, MAX_LENGTH)
            + TextExcerpt.gap(droppedFromLast)
            + last.substring(MAX_LENGTH);
  }

  /** The text, without its middle if it is much longer than the room. */
  static String ends(String text, int room) {
    int tail = text.length() - TAIL;
    return tail <= room
        ? text
        : text.substring(0, room) + TextExcerpt.gap(tail - room) + text.substring(tail);
  }
}
