package org.charmest.test.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.explain.Fact;
import org.charmest.explain.Verdict;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.test.report.Outcome;
import org.charmest.test.report.Thrown;

/** Outcomes as text that is safe for a terminal. */
public final class EventText {
  /** The label of what a test's body threw. It goes without saying, so it is not shown. */
  public static final String BODY = "body";

  /** The key of the detail that gives the test's line, for a failure inside a helper. */
  public static final String CALLED_FROM = "called from";

  private static final int ONE_LINE_LENGTH = 300;
  private static final String INDENT = "  ";
  private static final Pattern NUMBERED_LINE_OF_DIFF = Pattern.compile(" *([-+]) +\\d+ \\|.*");

  private EventText() {}

  /** A heading and what is known of the outcome, without colour or a last line end. */
  public static String describe(Outcome outcome) {
    return describe(outcome, Palette.PLAIN);
  }

  /** A heading and what is known of the outcome, without a last line end. */
  public static String describe(Outcome outcome, Palette palette) {
    List<String> lines = new ArrayList<>(List.of(heading(outcome, palette)));
    linesOf(code(outcome)).map(palette::bold).forEach(line -> lines.add(INDENT + line));
    linesOf(account(outcome)).forEach(line -> lines.add(indented(line)));
    List<Fact> facts = outcome.facts().stream().filter(fact -> callerIn(fact).isEmpty()).toList();
    if (!facts.isEmpty() && outcome.kind() != Outcome.Kind.SKIP) {
      lines.add("");
      linesOf(Verdict.layOut(facts))
          .forEach(line -> lines.add(indented(colorIfDiff(line, palette))));
    }
    outcome.thrown().stream()
        .flatMap(thrown -> linesOf(trace(outcome, thrown)))
        .forEach(line -> lines.add(indented(line)));
    return String.join("\n", lines);
  }

  /** The gist of a failure or a throw, short enough for a list. */
  public static String oneLine(Outcome outcome) {
    String what =
        outcome.kind() == Outcome.Kind.THROW
            ? outcome.thrown().map(Thrown::toString).orElse(outcome.message())
            : account(outcome);
    String line =
        joinPresent(": ", shownLabel(outcome), outcome.expression(), what.strip())
            .replaceAll("\\s+", " ");
    return Texts.clip(line, ONE_LINE_LENGTH);
  }

  /** A payload as text. */
  public static String payload(Object payload) {
    return payload instanceof String text ? text : Values.brief(payload);
  }

  /** The label to show. An expectation has a number, so a user's own "body" is kept. */
  public static String shownLabel(Outcome outcome) {
    return outcome.number() == 0 && outcome.label().equals(BODY) ? "" : outcome.label();
  }

  private static String callerIn(Fact fact) {
    return fact instanceof Fact.Detail detail && detail.key().equals(CALLED_FROM)
        ? ", " + CALLED_FROM + " " + detail.value()
        : "";
  }

  private static String heading(Outcome outcome, Palette palette) {
    String word =
        switch (outcome.kind()) {
          case SUCCESS -> palette.green("PASSED");
          case FAILURE -> palette.red("FAILED");
          case THROW -> palette.red("THREW");
          case SKIP -> palette.yellow("SKIPPED");
        };
    String test = outcome.test().map(Object::toString).orElse("");
    String name = Escapes.visible(joinPresent(" > ", test, shownLabel(outcome)));
    String caller = outcome.facts().stream().map(EventText::callerIn).collect(joining());
    String place =
        outcome
            .source()
            .map(at -> palette.dim(Escapes.visible("(" + at + caller + ")")))
            .orElse("");
    return joinPresent(" ", word, name, place);
  }

  /** What was expected and what was found, unescaped. */
  public static String account(Outcome outcome) {
    if (outcome.kind() != Outcome.Kind.FAILURE || isAssertionError(outcome)) {
      return outcome.message();
    }
    String found = outcome.message();
    if (found.isEmpty() && !outcome.actual().isEmpty()) {
      found = "was " + outcome.actual();
    }
    if (outcome.expected().isEmpty()) {
      return found;
    }
    return "Expected: " + outcome.expected() + (found.isEmpty() ? "" : "\n     but: " + found);
  }

  private static String trace(Outcome outcome, Thrown thrown) {
    if (outcome.kind() != Outcome.Kind.FAILURE || !repeats(thrown, account(outcome))) {
      return StackTraces.trimmed(thrown);
    }
    // The message has been shown, and the heading already gives the place of a single frame.
    String frames = StackTraces.trimmedFrames(thrown);
    return outcome.source().isPresent() && frames.lines().count() == 1 ? "" : frames;
  }

  private static boolean repeats(Thrown thrown, String account) {
    return !account.isEmpty()
        && thrown.message().replace("\r\n", "\n").contains(account.replace("\r\n", "\n"));
  }

  /** Whether the failure is an assertion's error, whose message is its whole account. */
  private static boolean isAssertionError(Outcome outcome) {
    return !outcome.message().isEmpty()
        && outcome
            .thrown()
            .filter(it -> it.message().strip().equals(outcome.message()))
            .isPresent();
  }

  private static String code(Outcome outcome) {
    if (outcome.expression().isEmpty() && outcome.kind().fails()) {
      return outcome.source().map(source -> source.text().stripIndent().strip()).orElse("");
    }
    return outcome.expression();
  }

  private static String colorIfDiff(String line, Palette palette) {
    Matcher diff = NUMBERED_LINE_OF_DIFF.matcher(line);
    if (!diff.matches()) {
      return line;
    }
    return diff.group(1).equals("-") ? palette.green(line) : palette.red(line);
  }

  private static Stream<String> linesOf(String text) {
    return Escapes.forTerminal(text.replace("\r\n", "\n")).lines();
  }

  private static String indented(String line) {
    return line.isEmpty() ? line : INDENT + line;
  }

  /** Joins the parts that are not empty. */
  public static String joinPresent(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
  }
}
