package org.hamcrest.internal;

import java.util.List;
import org.charmest.builtin.inspect.MatcherArguments;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Reads a null matcher as {@code nullValue()}. */
public class NullSafety {
  /** There is no need for an instance. */
  public NullSafety() {}

  /** Copies the matchers into a list, with {@code nullValue()} for each null. */
  public static <E extends @Nullable Object> List<Matcher<? super E>> nullSafe(
      Matcher<? super E>[] itemMatchers) {
    return MatcherArguments.<E>copyOf(MatcherArguments.listOf(itemMatchers));
  }
}
