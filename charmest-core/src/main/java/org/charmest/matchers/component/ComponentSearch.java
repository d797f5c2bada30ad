package org.charmest.matchers.component;

import java.awt.Component;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.Verdict;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.print.Counts;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Asks a matcher about each component of a type inside a container.
 *
 * <p>A tree holds many kinds of component, and {@code hasText} cannot judge a panel. So a component
 * that a matcher refuses is passed over, if that matcher can judge some other one. A mistyped
 * property is refused everywhere, and stays undecided.
 */
public final class ComponentSearch {
  private final ComponentTree tree;
  private final Class<? extends Component> type;
  private final Matcher<?> matcher;
  private final List<Component> candidates = new ArrayList<>();
  private final List<Component> matches = new ArrayList<>();
  private final List<Component> unjudged = new ArrayList<>();
  private final IdentityHashMap<Matcher<?>, Boolean> judgesSome = new IdentityHashMap<>();
  private Answer answer = Answer.ANY_OF_NOTHING;

  /** Searches now, on the calling thread. */
  public ComponentSearch(Component container, Class<? extends Component> type, Matcher<?> matcher) {
    this.tree = new ComponentTree(container);
    this.type = type;
    this.matcher = Untyped.of(matcher);
    tree.inside().stream().filter(type::isInstance).forEach(candidates::add);
    for (Component candidate : candidates) {
      Answer one = Answer.of(this.matcher, candidate);
      if (one.isUndecided() && isNotMeantFor(candidate, one)) {
        one = Answer.MISMATCH;
      } else if (one.isUndecided()) {
        unjudged.add(candidate);
      } else if (one.isMatch()) {
        matches.add(candidate);
      }
      answer = answer.or(one);
    }
  }

  private boolean isNotMeantFor(Component component, Answer undecided) {
    Matcher<?> refuser = matcher;
    if (undecided.reason() instanceof Answer.Reason.Refusal refusal) {
      if (!component.equals(refusal.value())) {
        return false;
      }
      refuser = refusal.matcher();
    }
    if (!judgesSome.computeIfAbsent(refuser, this::judgesSomeCandidate)) {
      return false;
    }
    // A getter that threw might have given the wanted value.
    Throwable cause = Verdict.of(component, Untyped.of(refuser)).cause();
    return cause == null || cause instanceof ClassCastException;
  }

  private boolean judgesSomeCandidate(Matcher<?> part) {
    return candidates.stream().anyMatch(it -> !Answer.of(Untyped.of(part), it).isUndecided());
  }

  /** Whether any component matches. */
  Answer answer() {
    return answer;
  }

  /** The component that matches, or null unless it is certain that exactly one does. */
  public @Nullable Component onlyMatch() {
    return matches.size() == 1 && unjudged.isEmpty() ? matches.get(0) : null;
  }

  /** Says what is searched for, such as {@code JButton that is enabled}. */
  static void describeWanted(Class<?> type, Matcher<?> matcher, Description description) {
    description.appendText(kindName(type) + " that is ").appendDescriptionOf(matcher);
  }

  private static String kindName(Class<?> type) {
    return type == Component.class ? "component" : type.getSimpleName();
  }

  /** Says what was found, and adds the tree. */
  void describeResult(Description mismatch) {
    if (unjudged.isEmpty()) {
      String count = matches.isEmpty() ? "none" : Counts.of(matches.size());
      mismatch.appendText(
          candidates.isEmpty()
              ? "there was no " + kindName(type)
              : count + " of " + Counts.of(candidates.size()) + " matched");
      Facts.of(mismatch).add(treeWithMatches());
    } else {
      mismatch.appendText("at " + ComponentTree.describe(unjudged.get(0)) + ", ");
      matcher.describeMismatch(unjudged.get(0), mismatch);
      Facts.of(mismatch).add(tree.print(unjudged, "not judged"));
    }
  }

  Fact treeWithMatches() {
    return tree.print(matches, "matches");
  }

  /** The failure of a search that had to find exactly one component. */
  public Verdict notExactlyOne() {
    return Verdict.of(
        "",
        new BaseMatcher<String>() {
          @Override
          public boolean matches(@Nullable Object unused) {
            return false;
          }

          @Override
          public void describeTo(Description description) {
            describeWanted(type, matcher, description.appendText("exactly one "));
          }

          @Override
          public void describeMismatch(@Nullable Object unused, Description mismatch) {
            describeResult(mismatch);
          }
        });
  }
}
