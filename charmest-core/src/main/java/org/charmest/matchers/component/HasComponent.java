package org.charmest.matchers.component;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.awt.Container;
import java.util.function.Consumer;
import org.charmest.explain.Fact;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.ExplainsMatch;
import org.charmest.explain.judge.TypedMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** Matches a container with a matching component inside it, at any depth. */
public final class HasComponent extends TypedMatcher<Component> implements ExplainsMatch {
  private final Class<? extends Component> type;
  private final Matcher<?> matcher;

  private HasComponent(Class<? extends Component> type, Matcher<?> matcher) {
    super(Container.class);
    this.type = requireNonNull(type, "type");
    this.matcher = requireNonNull(matcher, "matcher");
  }

  /** Asks about every component. */
  public static Matcher<Component> of(Matcher<?> matcher) {
    return of(Component.class, matcher);
  }

  /** Asks only about the components of a type. */
  public static Matcher<Component> of(Class<? extends Component> type, Matcher<?> matcher) {
    return new HasComponent(type, matcher);
  }

  @Override
  protected boolean matchesSafely(Component container) {
    Answer answer = new ComponentSearch(container, type, matcher).answer();
    return answer.isUndecided() ? cannotJudge(container) : answer.give();
  }

  @Override
  protected void describeMismatchSafely(Component container, Description mismatch) {
    new ComponentSearch(container, type, matcher).describeResult(mismatch);
  }

  @Override
  public void explainMatch(Object value, Consumer<Fact> facts) {
    if (value instanceof Container container) {
      facts.accept(new ComponentSearch(container, type, matcher).treeWithMatches());
    }
  }

  @Override
  public void describeTo(Description description) {
    ComponentSearch.describeWanted(type, matcher, description.appendText("a container with a "));
  }
}
