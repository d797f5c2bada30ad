package org.charmest.explain.internal.difference;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;

/** The first difference between two byte arrays or buffers, in hex. */
final class ByteFacts {

  private static final int CONTEXT = 8;

  private ByteFacts() {}

  /** The bytes from the position to the limit, which are those that {@code equals} compares. */
  static byte[] remaining(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return bytes;
  }

  static List<Fact> between(ByteBuffer expected, ByteBuffer actual) {
    List<Fact> facts = new ArrayList<>(between(remaining(expected), remaining(actual)));
    if (isUnflipped(actual, expected) || isUnflipped(expected, actual)) {
      facts.add(
          new Fact.Hint(
              "only the bytes after a buffer's position count; flip() the "
                  + (isUnflipped(actual, expected) ? "actual" : "expected")
                  + " one"));
    }
    return facts;
  }

  private static boolean isUnflipped(ByteBuffer buffer, ByteBuffer other) {
    Buffer flipped = buffer.duplicate();
    return buffer.position() > 0 && flipped.flip().equals(other);
  }

  static List<Fact> between(byte[] expected, byte[] actual) {
    int offset = 0;
    while (offset < Math.min(expected.length, actual.length)
        && expected[offset] == actual[offset]) {
      offset++;
    }
    if (offset == Math.max(expected.length, actual.length)) {
      return List.of();
    }
    String size =
        expected.length == actual.length
            ? differing(expected, actual, offset) + " in " + Counts.of(actual.length, "byte")
            : Counts.of(actual.length, "byte") + ", expected " + Counts.of(expected.length);
    return List.of(
        new Fact.Note(size),
        new Fact.Note(
            "first difference at offset " + offset + " (0x" + Integer.toHexString(offset) + ")"),
        new Fact.Difference(around(expected, offset), around(actual, offset)));
  }

  private static String differing(byte[] expected, byte[] actual, int from) {
    int count = 0;
    for (int i = from; i < actual.length; i++) {
      count += expected[i] == actual[i] ? 0 : 1;
    }
    return Counts.of(count, "difference");
  }

  private static String around(byte[] bytes, int offset) {
    int start = Math.max(0, offset - CONTEXT);
    int end = (int) Math.min(bytes.length, offset + 1L + CONTEXT);
    StringJoiner hex = new StringJoiner(" ", start > 0 ? "… " : "", end < bytes.length ? " …" : "");
    for (int i = start; i < end; i++) {
      String digits = Integer.toHexString(0x100 | (bytes[i] & 0xff)).substring(1);
      hex.add(i == offset ? "[" + digits + "]" : digits);
    }
    return (offset == bytes.length ? hex.add("[end]") : hex).toString();
  }
}
