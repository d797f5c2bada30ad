package org.charmest.matchers.sequence;

import org.charmest.explain.Facts;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Items;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.print.Counts;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Counts the items that match, and matches the count. */
public final class ItemCount<T> extends TypedMatcher<Iterable<? extends T>> {

  private final Matcher<?> count;
  private final Matcher<?> counted;

  public ItemCount(Object count, @Nullable Object counted) {
    super(Iterable.class);
    this.count = Arguments.asCount(count);
    this.counted = Arguments.asPartMatcher(counted);
  }

  @Override
  protected boolean matchesSafely(Iterable<? extends T> iterable) {
    int matching = 0;
    int undecided = 0;
    Answer any = Answer.ANY_OF_NOTHING;
    Answer doubt = Answer.MISMATCH;
    for (Object item : Items.of(iterable, this)) {
      Answer answer = Answer.of(counted, item);
      any = any.or(answer);
      matching += answer.isMatch() ? 1 : 0;
      undecided += answer.isUndecided() ? 1 : 0;
      doubt = answer.isUndecided() ? doubt.or(answer) : doubt;
    }
    if (any.isSkipped()) {
      return any.give();
    }
    // There is a verdict only if it is the same whichever of the undecided items match.
    Answer verdict = Answer.of(count, matching);
    for (int more = 1; more <= undecided && !verdict.isUndecided(); more++) {
      verdict = Answer.of(count, matching + more) == verdict ? verdict : doubt;
    }
    return verdict.give();
  }

  @Override
  protected void describeMismatchSafely(Iterable<? extends T> iterable, Description mismatch) {
    FoundItems finds =
        FoundItems.among(
            Items.of(iterable, this), item -> Answer.of(counted, item).isMatch(), Long.MAX_VALUE);
    mismatch.appendText(
        Counts.of(finds.count()) + " of " + Counts.of(finds.read(), "item") + " matched");
    if (finds.count() > 0) {
      Facts.of(mismatch).add(finds.asFact("matching"));
    }
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("an iterable where the count of items matching ")
        .appendDescriptionOf(counted)
        .appendText(" is ")
        .appendDescriptionOf(count);
  }
}
