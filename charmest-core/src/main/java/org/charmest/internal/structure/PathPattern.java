package org.charmest.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/**
 * A path with wildcards, such as {@code lines[*].created}.
 *
 * <p>A name stands for a field or a map's key. Brackets hold an index or a key, which may be
 * quoted: {@code [2]}, {@code ["a.b"]}. {@code *} and {@code [*]} stand for any one step, and
 * {@code **} for any number of steps.
 */
public final class PathPattern {

  /** What a segment stands for. */
  public enum Kind {
    NAME,
    ANY_STEP,
    ANY_STEPS
  }

  /** One step of a pattern. A {@link Kind#NAME} is a field's name, a key or an index. */
  public record Segment(Kind kind, String text) {

    /** Whether the segment stands for this step. */
    public boolean accepts(Step step) {
      if (kind != Kind.NAME) {
        return true;
      }
      if (step instanceof Step.Field field) {
        return text.equals(field.name());
      }
      if (step instanceof Step.Key key) {
        return hasText(key.key()) && text.equals(String.valueOf(key.key()));
      }
      return step instanceof Step.Item item
          && item.ordered()
          && text.equals(Integer.toString(item.index()));
    }
  }

  /** Whether a key can be written in a path, as a string, a number or a date can. */
  private static boolean hasText(@Nullable Object key) {
    return key == null
        || Equality.isPlain(key)
        || (Jdk.isPlatformClass(key.getClass()) && Container.of(key) == null);
  }

  private final String text;
  private final List<Segment> segments;

  /** A pattern of these segments, for callers with a syntax of their own, spelled {@code text}. */
  public PathPattern(String text, List<Segment> segments) {
    this.text = text;
    this.segments = List.copyOf(segments);
  }

  /** Reads a pattern, or throws an {@link IllegalArgumentException} that says what is wrong. */
  public static PathPattern parse(String text) {
    List<Segment> segments = new ArrayList<>();
    int at = 0;
    do {
      if (text.startsWith("[\"", at)) {
        int end = closing(text, "\"]", at + 2);
        segments.add(new Segment(Kind.NAME, text.substring(at + 2, end)));
        at = end + 2;
      } else if (text.startsWith("[", at)) {
        int end = closing(text, "]", at + 1);
        segments.add(segment(text, at + 1, end));
        at = end + 1;
      } else {
        if (at > 0 && text.charAt(at++) != '.') {
          throw malformed(text, "a '.' or '[' is missing at offset " + (at - 1));
        }
        int start = at;
        while (at < text.length() && ".[]".indexOf(text.charAt(at)) < 0) {
          at++;
        }
        segments.add(segment(text, start, at));
      }
    } while (at < text.length());
    return new PathPattern(text, segments);
  }

  private static int closing(String text, String mark, int from) {
    int end = text.indexOf(mark, from);
    if (end < 0) {
      throw malformed(text, "a closing " + mark + " is missing");
    }
    return end;
  }

  private static Segment segment(String text, int start, int end) {
    String name = text.substring(start, end);
    return switch (name) {
      case "" -> throw malformed(text, "a name is missing at offset " + start);
      case "*" -> new Segment(Kind.ANY_STEP, name);
      case "**" -> new Segment(Kind.ANY_STEPS, name);
      default -> new Segment(Kind.NAME, name);
    };
  }

  private static IllegalArgumentException malformed(String text, String reason) {
    return new IllegalArgumentException("The path \"" + text + "\" is malformed: " + reason);
  }

  /** The segments, outermost first. */
  public List<Segment> segments() {
    return segments;
  }

  /** Whether a segment is of this kind. */
  public boolean has(Kind kind) {
    for (Segment segment : segments) {
      if (segment.kind == kind) {
        return true;
      }
    }
    return false;
  }

  /** A pattern for this one's places and all below them. */
  public PathPattern andBelow() {
    List<Segment> longer = new ArrayList<>(segments);
    longer.add(new Segment(Kind.ANY_STEPS, "**"));
    return new PathPattern(text, longer);
  }

  @Override
  public String toString() {
    return text;
  }
}
