package org.charmest.explain.internal.difference;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.charmest.explain.Fact;
import org.charmest.internal.print.Counts;

/** The first difference between two byte arrays, in hex. */
final class ByteFacts {

  private static final int CONTEXT = 8;

  private ByteFacts() {}

  static List<Fact> between(byte[] expected, byte[] actual) {
    int offset = Arrays.mismatch(expected, actual);
    if (offset < 0) {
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
      String digits = HexFormat.of().toHexDigits(bytes[i]);
      hex.add(i == offset ? "[" + digits + "]" : digits);
    }
    return (offset == bytes.length ? hex.add("[end]") : hex).toString();
  }
}
