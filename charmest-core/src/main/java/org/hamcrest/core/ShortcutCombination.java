package org.hamcrest.core;

import java.util.Collection;
import java.util.List;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.internal.support.Expectations;
import org.hamcrest.internal.support.SharedValue;
import org.jspecify.annotations.Nullable;

/** Asks its parts in turn, until one gives the verdict that settles the whole. */
abstract class ShortcutCombination<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Collection<Matcher<? super T>> matchers;

  public ShortcutCombination(Iterable<Matcher<? super T>> matchers) {
    this.matchers = Expectations.rereadable(matchers);
  }

  @Override
  public abstract boolean matches(@Nullable Object o);

  @Override
  public abstract void describeTo(Description description);

  /** Returns {@code shortcut} once a part does, or else its opposite. */
  protected boolean matches(@Nullable Object o, boolean shortcut) {
    return SharedValue.isOne(o)
        ? SharedValue.ask(this, o, /* explaining= */ false, () -> askInTurn(o, shortcut))
        : askInTurn(o, shortcut);
  }

  /** Lists the parts, with the operator between them. */
  public void describeTo(Description description, String operator) {
    description.appendList("(", " " + operator + " ", ")", parts());
  }

  List<Matcher<? super T>> parts() {
    return Expectations.copyOf(matchers);
  }

  private boolean askInTurn(@Nullable Object value, boolean shortcut) {
    for (Matcher<? super T> part : matchers) {
      if (Expectations.orNullValue(part).matches(value) == shortcut) {
        return shortcut;
      }
    }
    return !shortcut;
  }
}
