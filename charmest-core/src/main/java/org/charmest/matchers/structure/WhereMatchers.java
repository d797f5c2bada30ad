package org.charmest.matchers.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.charmest.explain.internal.difference.Reason;
import org.charmest.explain.internal.difference.StructureAnswers;
import org.charmest.internal.state.Unreadable;
import org.charmest.internal.structure.Container.KeyedValue;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.charmest.internal.structure.Step;
import org.charmest.matchers.structure.PathOption.Kind;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Asks the matchers of {@code where}. They look at the actual value alone and apart from the
 * comparison, so that no other option, and no other matcher, can keep one from being asked.
 */
final class WhereMatchers {

  /** Stands for the expected value at a place where a matcher is to be asked. */
  record Question(Matcher<?> matcher) {

    Shape ask(@Nullable Object actual) {
      if (actual == PathSearch.NOTHING) {
        return new Shape.Different(new Reason.NoValue(matcher), Shape.SAME);
      }
      return actual instanceof Unreadable
          ? new Shape.Undecided(actual)
          : StructureAnswers.ask(matcher, actual);
    }
  }

  private WhereMatchers() {}

  /** A place for each value that a matcher must be asked about. */
  static List<Place> questions(ValueParts parts, Place root) {
    List<Place> questions = new ArrayList<>();
    for (PathOption option : parts.options().all(Kind.WHERE)) {
      Question question = new Question(Objects.requireNonNull(option.matcher()));
      PathSearch search = new PathSearch(parts, option, root, root.actual(), Integer.MAX_VALUE);
      for (Place place : search.found()) {
        Object value = place.actual() instanceof KeyedValue entry ? entry.value() : place.actual();
        questions.add(place.child(new Step.Content(), question, value));
      }
      if (search.found().isEmpty()
          && !(search.metNoItems() && mayFindNothing(parts, option, root))) {
        questions.add(
            root.child(new Step.Field(option.path().toString()), question, PathSearch.NOTHING));
      }
    }
    return questions;
  }

  /** With {@code **}, any empty list would be an excuse, so the expected value must agree. */
  private static boolean mayFindNothing(ValueParts parts, PathOption option, Place root) {
    return !option.path().has(PathPattern.Kind.ANY_STEPS)
        || new PathSearch(parts, option, root, root.expected(), 1).found().isEmpty();
  }
}
