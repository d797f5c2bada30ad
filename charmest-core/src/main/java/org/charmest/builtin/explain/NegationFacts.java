package org.charmest.builtin.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.explain.Fact;
import org.charmest.explain.internal.FactCollector;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.ExplainsMatch;
import org.charmest.explain.judge.Items;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Escapes;
import org.charmest.internal.print.Texts;
import org.charmest.internal.print.Values;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Finds what made a matcher match, for a failed {@code not}. */
public final class NegationFacts {
  private static final int CONTEXT = 60;
  private static final String UNDECIDED = ", which could not be judged: ";

  private NegationFacts() {}

  /** Adds nothing where the value as a whole is what matched. */
  public static void addTo(FactCollector collector, Matcher<?> matcher, @Nullable Object value) {
    BuiltInKind kind = BuiltInKind.of(matcher);
    if (matcher instanceof ExplainsMatch explaining && value != null) {
      explaining.explainMatch(value, collector::add);
    } else if (kind == BuiltInKind.WRAPPER || kind == BuiltInKind.ALL_OF) {
      MatcherParts.of(matcher).matchers().stream()
          .limit(Limits.shown())
          .forEach(part -> addTo(collector, part, value));
    } else if (kind == BuiltInKind.ANY_OF) {
      branch(collector, MatcherParts.of(matcher).matchers(), value);
    } else if (kind == BuiltInKind.HAS_ITEM && value instanceof Iterable<?> items) {
      item(collector, MatcherParts.of(matcher).first(), Items.of(items, matcher));
    } else if (kind == BuiltInKind.HAS_ITEM_IN_ARRAY && value instanceof Object[] items) {
      item(collector, MatcherParts.of(matcher).first(), Arrays.asList(items));
    } else if (kind == BuiltInKind.HAS_ENTRY && value instanceof Map<?, ?> map) {
      entry(collector, MatcherParts.of(matcher).matchers(), map);
    } else if (kind == BuiltInKind.SUBSTRING && value instanceof String text) {
      substring(collector, String.valueOf(MatcherParts.of(matcher).value()), text);
    }
  }

  /**
   * Adds to the text why a negated matcher is undecided. Our own assertions show that as a fact.
   */
  public static void describeUndecided(
      Matcher<?> matcher, @Nullable Object value, Description mismatch) {
    Answer.Reason reason =
        AssertionState.within(
            state -> {
              state.beginExplaining();
              return Answer.of(state, matcher, value).reason();
            });
    if (reason instanceof Answer.Reason.Refusal refusal) {
      refusal.matcher().describeMismatch(refusal.value(), mismatch.appendText(UNDECIDED));
    } else if (reason instanceof Answer.Reason.Text why) {
      mismatch.appendText(UNDECIDED + why.text().get());
    }
  }

  private static void branch(
      FactCollector collector, List<Matcher<?>> branches, @Nullable Object value) {
    for (Matcher<?> branch : branches) {
      if (Answer.of(branch, value).isMatch()) {
        if (BuiltInKind.of(branch) != BuiltInKind.ANY_OF) {
          collector.add(new Fact.Detail("matched", collector.describe(branch)));
        }
        addTo(collector, branch, value);
        return;
      }
    }
  }

  private static void item(FactCollector collector, Matcher<?> matcher, Iterable<?> items) {
    long index = 0;
    for (Object item : items) {
      if (matcher.matches(item)) {
        collector.addAt("[" + index + "]", List.of(new Fact.Note("matched " + Values.brief(item))));
        return;
      }
      index++;
    }
  }

  private static void entry(FactCollector collector, List<Matcher<?>> keyAndValue, Map<?, ?> map) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (keyAndValue.get(0).matches(entry.getKey())
          && keyAndValue.get(1).matches(entry.getValue())) {
        collector.addAt(
            "[" + Values.brief(entry.getKey()) + "]",
            List.of(new Fact.Note("matched " + Values.brief(entry.getValue()))));
        return;
      }
    }
  }

  private static void substring(FactCollector collector, String substring, String text) {
    for (boolean ignoreCase : new boolean[] {false, true}) {
      int offset =
          ignoreCase
              ? text.toLowerCase(Locale.ROOT).indexOf(substring.toLowerCase(Locale.ROOT))
              : text.indexOf(substring);
      if (offset >= 0 && offset <= text.length()) {
        collector.add(
            new Fact.Detail(
                "matched at offset " + Counts.of(offset) + Texts.lineAt(text, offset),
                Escapes.visible(Texts.around(text, offset, CONTEXT))));
        return;
      }
    }
  }
}
