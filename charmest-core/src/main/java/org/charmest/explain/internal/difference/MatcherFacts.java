package org.charmest.explain.internal.difference;

import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.internal.structure.Place;
import org.hamcrest.Matcher;

/** Says why a matcher that stood in for an expected value rejected the actual one. */
@FunctionalInterface
public interface MatcherFacts {

  /** What the matcher wanted and what it got, then whatever it added itself. */
  List<Fact> of(Matcher<?> matcher, Place place);
}
