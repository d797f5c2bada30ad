package org.charmest.runner.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A call of the command in this JVM, with the times taken out of what it printed. */
record Invocation(int status, String out, String err) {

  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] texts = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = CharmestCommand.execute(new PrintWriter(out), new PrintWriter(err), texts);
    return new Invocation(status, timeless(out), timeless(err));
  }

  /** Runs tests in a JVM that starts quickly. */
  static Invocation run(Object... arguments) {
    List<Object> all =
        new ArrayList<>(
            List.of("run", "--jvm-arg=-XX:TieredStopAtLevel=1", "--jvm-arg=-XX:+UseSerialGC"));
    all.addAll(List.of(arguments));
    return of(all.toArray());
  }

  Invocation ends(int expectedStatus, String lastLine) {
    assertEquals(
        expectedStatus + ": " + lastLine,
        status + ": " + out.lines().reduce("", (a, b) -> b),
        out + err);
    return this;
  }

  Invocation shows(String text) {
    assertTrue(out.contains(text), () -> "no\n" + text + "\nin\n" + out + err);
    return this;
  }

  List<String> passed() {
    return out.lines()
        .filter(line -> line.startsWith("PASSED "))
        .map(line -> line.substring(7))
        .sorted()
        .toList();
  }

  private static String timeless(StringWriter text) {
    return text.toString()
        .replace("\r\n", "\n")
        .replaceAll("(?m) \\([\\d.]+ m?s\\)$|^Took .*\n", "");
  }
}
