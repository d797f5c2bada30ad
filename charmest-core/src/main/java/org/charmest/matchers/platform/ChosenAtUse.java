package org.charmest.matchers.platform;

import java.util.function.Supplier;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** A matcher that is picked at each use, as a test may change the locale after it was built. */
final class ChosenAtUse<T extends @Nullable Object> extends BaseMatcher<T> {

  private final Supplier<Matcher<?>> choice;

  ChosenAtUse(Supplier<Matcher<?>> choice) {
    this.choice = choice;
  }

  @Override
  public boolean matches(@Nullable Object item) {
    return choice.get().matches(item);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    choice.get().describeMismatch(item, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(choice.get());
  }
}
