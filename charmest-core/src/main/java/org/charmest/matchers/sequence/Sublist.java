package org.charmest.matchers.sequence;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.print.Counts;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** A run of adjacent items, anywhere in an iterable. */
public final class Sublist<T> extends TypedMatcher<Iterable<? extends T>> {

  /** The first of the longest runs of items that match the start of the sublist. */
  private record Run(long start, int length) {}

  private final List<Matcher<?>> matchers;

  public Sublist(@Nullable Object[] expected) {
    super(Iterable.class);
    this.matchers = Arguments.asPartMatchers(expected);
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    List<Answer> doubts = new ArrayList<>(1);
    Answer[] passed = {Answer.ALL_OF_NOTHING};
    BiPredicate<Matcher<?>, @Nullable Object> surely =
        (matcher, item) -> {
          Answer answer = Answer.of(matcher, item);
          if (answer.isUndecided() && doubts.isEmpty()) {
            doubts.add(answer);
          }
          passed[0] = answer.passes() ? passed[0].and(answer) : passed[0];
          return answer.passes();
        };
    if (longestRun(iterable, surely).length() == matchers.size()) {
      return passed[0].give();
    }
    return !doubts.isEmpty()
        && longestRun(iterable, (matcher, item) -> !Answer.of(matcher, item).isMismatch()).length()
            == matchers.size()
        && doubts.get(0).give();
  }

  /** Follows every open run at once, so the items are read once and no further than a match. */
  private Run longestRun(Iterable<?> iterable, BiPredicate<Matcher<?>, @Nullable Object> test) {
    Run longest = new Run(0, 0);
    int[] openLengths = new int[matchers.size()];
    int open = 0;
    long read = 0;
    Iterator<?> items = Items.of(iterable, this).iterator();
    while (longest.length() < matchers.size() && items.hasNext()) {
      Object item = items.next();
      read++;
      openLengths[open++] = 0;
      int stillOpen = 0;
      for (int i = 0; i < open; i++) {
        if (test.test(matchers.get(openLengths[i]), item)) {
          openLengths[stillOpen++] = openLengths[i] + 1;
        }
      }
      open = stillOpen;
      if (open > 0 && openLengths[0] > longest.length()) {
        longest = new Run(read - openLengths[0], openLengths[0]);
      }
    }
    return longest;
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    Run run = longestRun(iterable, Matcher::matches);
    if (run.length() == 0 || run.length() == matchers.size()) {
      mismatch.appendText("was ").appendValueList("[", ", ", "]", Items.of(iterable, this));
      return;
    }
    long next = run.start() + run.length();
    mismatch.appendText(
        "the longest run matched "
            + Counts.of(run.length(), "item")
            + " from index "
            + run.start()
            + ", then ");
    if (Sequences.itemAt(Items.of(iterable, this), next) instanceof Reading.Value item) {
      mismatch.appendText("item " + next + ": ");
      Facts.describeMismatchAt(
          "[" + next + "]", matchers.get(run.length()), item.value(), mismatch);
    } else {
      mismatch.appendText("the items ended");
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("an iterable with the adjacent items ")
        .appendList("[", ", ", "]", matchers);
  }
}
