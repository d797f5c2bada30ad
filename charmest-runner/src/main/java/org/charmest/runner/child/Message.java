package org.charmest.runner.child;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Something that the child JVM tells the runner.
 *
 * <p>A <em>key</em> names a test across JVMs: a JUnit unique id, or one of that form for a script.
 * Tests that JUnit makes while running share the key of the method that makes them.
 *
 * @param kind what it is about
 * @param fields the texts that its kind lists
 */
public record Message(Kind kind, List<String> fields) {

  /** The kinds of message, each with its fields. */
  public enum Kind {
    /** Nothing: the JVM has warmed up, and waits for its request. */
    READY,
    /** The key, test case and name of each test that JUnit is going to run. */
    PLANNED,
    /** The key, test case and name of a class, test factory or script that begins. */
    ENTERED,
    /** The key of one that ended. */
    LEFT,
    /** The key of the test or script concerned, or nothing, and an encoded event. */
    EVENT,
    /** Text that was printed. */
    OUTPUT,
    /** The stack trace that the runner asked for. */
    STACK,
    /** Why the JVM is about to end too soon, and a stack trace. */
    DYING,
    /** Why tests cannot be run. */
    PROBLEM,
    /** Nothing: the run is complete. */
    DONE
  }

  /** Makes a message. */
  public static Message of(Kind kind, String... fields) {
    return new Message(kind, List.of(fields));
  }

  /** One of its fields. */
  public String field(int index) {
    return fields.get(index);
  }

  void writeTo(DataOutput out) throws IOException {
    writeTexts(List.of(kind.name()), out);
    writeTexts(fields, out);
  }

  static Message readFrom(DataInput in) throws IOException {
    return new Message(Kind.valueOf(readTexts(in).get(0)), readTexts(in));
  }

  /** Writes texts of any length, with lone surrogates intact. */
  static void writeTexts(Collection<String> texts, DataOutput out) throws IOException {
    int longestPiece = 65_535 / 3;
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeInt(text.length());
      for (int start = 0; start < text.length(); start += longestPiece) {
        out.writeUTF(text.substring(start, Math.min(text.length(), start + longestPiece)));
      }
    }
  }

  static List<String> readTexts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      StringBuilder text = new StringBuilder();
      int length = in.readInt();
      while (text.length() < length) {
        text.append(in.readUTF());
      }
      texts.add(text.toString());
    }
    return texts;
  }
}
