package org.charmest.builtin.explain;

import java.util.regex.Pattern;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;

/** Says where a pattern stops matching a text. */
public final class PatternFacts {

  private static final int CONTEXT = 30;
  private static final long MAX_STEPS = 20_000_000;

  private PatternFacts() {}

  /** Adds the place, for a text that the pattern does not match as a whole. */
  public static void addTo(Description mismatch, Pattern pattern, String text) {
    FactCollector.addFacts(
        mismatch,
        facts -> {
          try {
            explain(pattern, text, facts);
          } catch (TooManySteps | StackOverflowError backtracking) {
            facts.add(new Fact.Note("the pattern is too slow to find where the match stops"));
          }
        });
  }

  private static void explain(Pattern pattern, String text, FactCollector facts) {
    CountedText counted = new CountedText(text);
    int stop = longestStartThatCouldMatch(pattern, counted);
    if (stop == text.length()) {
      facts.add(new Fact.Note("the text ended while the pattern wanted more"));
    } else {

      int from = Texts.boundary(text, Math.max(0, stop - CONTEXT));
      int to = Texts.boundary(text, Math.min(text.length(), stop + CONTEXT));
      facts.add(new Fact.Note("the match stops at offset " + stop + Texts.lineAt(text, stop)));
      if (stop > 0) {
        facts.add(
            new Fact.Detail(
                "matched", (from > 0 ? "…" : "") + Values.brief(text.substring(from, stop))));
        facts.add(
            new Fact.Detail(
                "but then",
                Values.brief(text.substring(stop, to)) + (to < text.length() ? "…" : "")));
      }
    }
    if (text.indexOf('\n') >= 0
        && Pattern.compile(pattern.pattern(), pattern.flags() | Pattern.DOTALL)
            .matcher(counted)
            .matches()) {
      facts.add(new Fact.Hint("a dot matches no line end unless the pattern starts with (?s)"));
    } else if (occursIn(pattern, counted)) {
      facts.add(
          new Fact.Hint("the pattern matches a part of the text; containsPattern looks for that"));
    }
  }

  private static boolean occursIn(Pattern pattern, CharSequence text) {
    java.util.regex.Matcher search = pattern.matcher(text);
    return search.find() && search.end() > search.start();
  }

  /** A binary search. A start could still match if the engine ran into its end. */
  private static int longestStartThatCouldMatch(Pattern pattern, CountedText text) {
    int could = 0;
    for (int cannot = text.length() + 1; cannot - could > 1; ) {
      int length = (could + cannot) >>> 1;
      java.util.regex.Matcher start = pattern.matcher(text).region(0, length);
      if (start.matches() || start.hitEnd()) {
        could = length;
      } else {
        cannot = length;
      }
    }
    return Texts.boundary(text.toString(), could);
  }

  /** Ends a search that backtracks for too long, which a part of the text can cause. */
  private static final class CountedText implements CharSequence {
    private final String text;
    private long steps;

    CountedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new TooManySteps();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static final class TooManySteps extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
