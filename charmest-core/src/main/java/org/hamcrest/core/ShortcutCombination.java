package org.hamcrest.core;

import java.util.Collection;
import java.util.List;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.search.Combination;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Asks its parts in turn, until one gives the verdict that settles the whole. */
abstract class ShortcutCombination<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Collection<Matcher<? super T>> matchers;

  public ShortcutCombination(Iterable<Matcher<? super T>> matchers) {
    this.matchers = MatcherArguments.rereadable(matchers);
  }

  @Override
  public abstract boolean matches(@Nullable Object o);

  @Override
  public abstract void describeTo(Description description);

  /** Returns {@code shortcut} once a part does, or else its opposite. */
  protected boolean matches(@Nullable Object o, boolean shortcut) {
    return (shortcut ? Combination.ofAny(this, matchers, o) : Combination.ofAll(this, matchers, o))
        .give();
  }

  /** Lists the parts, with the operator between them. */
  public void describeTo(Description description, String operator) {
    description.appendList("(", " " + operator + " ", ")", parts());
  }

  List<Matcher<? super T>> parts() {
    return MatcherArguments.copyOf(matchers);
  }
}
