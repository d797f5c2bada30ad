package org.charmest.matchers.custom;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.charmest.explain.Facts;
import org.charmest.internal.print.Values;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Adds a reason to a mismatch, and computes it only then. */
public final class ReasonMatcher<T extends @Nullable Object> extends BaseMatcher<T> {

  private final Supplier<String> reason;
  private final Matcher<?> matcher;

  public ReasonMatcher(Supplier<String> reason, Matcher<?> matcher) {
    this.reason = requireNonNull(reason, "reason");
    this.matcher = Arguments.asMatcher(matcher);
  }

  @Override
  public boolean matches(@Nullable Object item) {
    return matcher.matches(item);
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description mismatch) {
    Facts facts = Facts.of(mismatch);
    if (facts.wanted()) {
      // As the first fact it survives when a long mismatch is cut.
      facts.detail("reason", reason());
    }
    matcher.describeMismatch(item, mismatch);
    if (!facts.wanted()) {
      mismatch.appendText(" (" + reason() + ")");
    }
  }

  private String reason() {
    try {
      return String.valueOf(reason.get());
    } catch (RuntimeException e) {
      return "computing the reason threw " + Values.brief(e);
    }
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }
}
