package org.charmest.explain.internal.difference;

import java.util.List;
import org.charmest.explain.Fact;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

final class MatcherFacts {
  static List<Fact> of(Matcher<?> matcher, @Nullable Object actual) {
    return List.of(new Fact.Difference(Shown.value(matcher), Shown.value(actual)));
  }
}
