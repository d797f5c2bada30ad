package org.charmest.builtin.search;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.charmest.builtin.inspect.EqualMatchers;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.AssertionState;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.equality.Equality;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Asks matchers about the items of an iterable, in one pass. */
public final class ItemSearch {

  private ItemSearch() {}

  /** Whether some item matches. It stops at the first that does. */
  public static Answer any(Iterable<?> items, Matcher<?> matcher) {
    AssertionState state = AssertionState.current();
    Answer any = Answer.ANY_OF_NOTHING;
    for (Object item : items) {
      Answer answer = Answer.of(state, matcher, item);
      if (answer.isMatch() || (answer.isSkipped() && !(items instanceof Collection<?>))) {
        return answer;
      }
      any = any.or(answer);
    }
    return any;
  }

  /** Whether every item matches. It stops at the first plain mismatch. */
  public static Answer all(Iterable<?> items, Matcher<?> matcher) {
    if (matcher instanceof Stateless && !Untyped.applies()) {
      // Every answer is a plain verdict. One call less per item lets the JIT inline all of it.
      Answer all = Answer.ALL_OF_NOTHING;
      for (Object item : items) {
        if (!matcher.matches(item)) {
          return Answer.MISMATCH;
        }
        all = Answer.MATCH;
      }
      return all;
    }
    AssertionState state = AssertionState.current();
    Answer all = Answer.ALL_OF_NOTHING;
    for (Iterator<?> rest = items.iterator(); rest.hasNext(); all = Answer.MATCH) {
      Answer answer = Answer.of(state, matcher, rest.next());
      if (answer != Answer.MATCH) {
        // An undecided item fails it either way, which an endless iterable must not keep us from
        // saying.
        long patience = items instanceof Collection<?> ? Long.MAX_VALUE : Items.SAMPLE_SIZE;
        return allOfTheRest(all.and(answer), rest, matcher, patience);
      }
    }
    return all;
  }

  private static Answer allOfTheRest(
      Answer soFar, Iterator<?> rest, Matcher<?> matcher, long patience) {
    Answer all = soFar;
    for (long left = patience;
        !all.isMismatch() && left > 0 && rest.hasNext();
        left -= all.isUndecided() ? 1 : 0) {
      all = all.and(Answer.of(matcher, rest.next()));
    }
    return all;
  }

  /** Whether the items match one by one, with none left over. */
  public static Answer inOrder(Iterable<?> items, List<? extends Matcher<?>> matchers) {
    if (matchers instanceof EqualMatchers<?> expected) {
      boolean equal = equalInOrder(items, expected.values());
      if (equal || !Untyped.applies()) {
        return Answer.of(equal);
      }
    }
    AssertionState state = AssertionState.current();
    Iterator<?> rest = items.iterator();
    Answer all = Answer.ALL_OF_NOTHING;
    for (Matcher<?> matcher : matchers) {
      all =
          rest.hasNext()
              ? all.and(Answer.of(state, MatcherArguments.orNullValue(matcher), rest.next()))
              : Answer.MISMATCH;
      if (all.isMismatch()) {
        return all;
      }
    }
    return rest.hasNext() ? Answer.MISMATCH : all;
  }

  private static boolean equalInOrder(Iterable<?> items, @Nullable Object[] expected) {
    int index = 0;
    for (Object item : items) {
      if (index == expected.length || !Equality.areEqual(item, expected[index++])) {
        return false;
      }
    }
    return index == expected.length;
  }

  /**
   * How far a greedy search for a subsequence got.
   *
   * @param answer whether each matcher has an item
   * @param found how many matchers found one
   * @param lastFound the item that the last of those found
   */
  public record Subsequence(Answer answer, int found, @Nullable Object lastFound) {}

  /** Looks for an item for each matcher, in order, with any others between. */
  public static Subsequence inRelativeOrder(
      Iterable<?> items, List<? extends Matcher<?>> matchers) {
    AssertionState state = AssertionState.current();
    Answer sure = Answer.ALL_OF_NOTHING;
    int found = 0;
    Object lastFound = null;
    // A second search, which is never behind the first, takes undecided items for matches.
    Answer hopeful = Answer.MISMATCH;
    int foundAtBest = 0;
    for (Iterator<?> rest = items.iterator(); found < matchers.size() && rest.hasNext(); ) {
      Object item = rest.next();
      Answer answer = Answer.of(state, matchers.get(found), item);
      if (foundAtBest < matchers.size()) {
        Answer atBest =
            foundAtBest == found ? answer : Answer.of(state, matchers.get(foundAtBest), item);
        foundAtBest += atBest.isMismatch() ? 0 : 1;
        hopeful = atBest.isUndecided() ? hopeful.or(atBest) : hopeful;
      }
      if (answer.passes()) {
        sure = sure.and(answer);
        found++;
        lastFound = item;
      }
    }
    Answer otherwise = foundAtBest == matchers.size() ? hopeful : Answer.MISMATCH;
    return new Subsequence(found == matchers.size() ? sure : otherwise, found, lastFound);
  }
}
