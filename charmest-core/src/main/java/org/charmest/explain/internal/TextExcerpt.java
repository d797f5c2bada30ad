package org.charmest.explain.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.charmest.internal.print.Texts;

/**
 * Cuts a long text to the parts that tell most: its start, its end, the surroundings of one place,
 * and the {@code Caused by:} lines of a stack trace. A binary search finds how wide they can be.
 */
final class TextExcerpt {

  /** Stands for no place. */
  static final int NOWHERE = -1;

  private static final String CAUSED_BY = "Caused by:";
  private static final int CAUSE_WIDTH = 300;
  private static final int LONGEST_LINE_KEPT_WHOLE = 100;

  private record Span(int from, int to) {}

  private final String text;
  private final int place;
  private final List<Span> causes;

  private TextExcerpt(String text, int place, int room) {
    this.text = text;
    this.place = place;
    this.causes = causes(text, room / 2);
  }

  /** As much of the text as fits the room. */
  static String of(String text, int room, int place) {
    if (text.length() <= room) {
      return text;
    }
    TextExcerpt excerpt = new TextExcerpt(text, place, room);
    int fits = 0;
    for (int tooWide = room; tooWide - fits > 1; ) {
      int width = (fits + tooWide) / 2;
      if (excerpt.withWidth(width).length() <= room) {
        fits = width;
      } else {
        tooWide = width;
      }
    }
    return Texts.head(excerpt.withWidth(fits), room);
  }

  /** What stands for characters that are left out of the middle of a text. */
  static String gap(long characters) {
    return Texts.omission(characters) + " …";
  }

  /** The deepest causes come first, as the last one is the root of the trouble. */
  private static List<Span> causes(String text, int room) {
    List<Span> causes = new ArrayList<>();
    int left = room;
    for (int at = text.lastIndexOf(CAUSED_BY); at >= 0; at = text.lastIndexOf(CAUSED_BY, at - 1)) {
      int lineEnd = text.indexOf('\n', at);
      int end = Math.min(lineEnd < 0 ? text.length() : lineEnd + 1, at + CAUSE_WIDTH);
      left -= end - at + gap(text.length()).length() + 2;
      if (left < 0) {
        break;
      }
      causes.add(new Span(at, end));
    }
    return causes;
  }

  private String withWidth(int width) {
    List<Span> spans = new ArrayList<>(causes);
    spans.add(new Span(0, endOfLineBefore(width)));
    spans.add(new Span(startOfLineAfter(text.length() - width), text.length()));
    if (place != NOWHERE) {
      spans.add(
          new Span(
              Math.min(place, startOfLineAfter(place - width / 2)),
              Math.max(place + 1, endOfLineBefore(place + width / 2))));
    }
    spans.sort(Comparator.comparingInt(Span::from));
    StringBuilder out = new StringBuilder();
    int written = 0;
    for (Span span : spans) {
      int from = Texts.boundary(text, span.from());
      int to = Texts.boundary(text, Math.min(span.to(), text.length()));
      if (from - written > gap(from - written).length() + 1) {
        boolean ownLine = written > 0 && text.charAt(written - 1) == '\n';
        out.append(gap(from - written)).append(ownLine ? "\n" : "");
        written = from;
      }
      if (to > written) {
        out.append(text, written, to);
        written = to;
      }
    }
    return out.toString();
  }

  private int endOfLineBefore(int offset) {
    int end = Math.min(offset, text.length());
    int lineEnd = text.lastIndexOf('\n', end - 1) + 1;
    return lineEnd > 0 && end - lineEnd <= LONGEST_LINE_KEPT_WHOLE ? lineEnd : end;
  }

  private int startOfLineAfter(int offset) {
    int start = Math.max(offset, 0);
    int lineStart = text.indexOf('\n', start) + 1;
    return lineStart > 0
            && lineStart < text.length()
            && lineStart - start <= LONGEST_LINE_KEPT_WHOLE
        ? lineStart
        : start;
  }
}
