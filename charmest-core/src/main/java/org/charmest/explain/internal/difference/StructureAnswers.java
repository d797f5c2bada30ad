package org.charmest.explain.internal.difference;

import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Carries undecided answers into a structural comparison, and out of it again. */
public final class StructureAnswers {

  private StructureAnswers() {}

  /**
   * The answer of a matcher that compares structures.
   *
   * @param matcher its {@code describeMismatch} of the {@code item} lists the undecided places too
   */
  public static Answer of(Model model, Place root, Matcher<?> matcher, @Nullable Object item) {
    Comparison.Result result = Comparison.decide(model, root);
    if (result.undecided() == null) {
      return Answer.of(result.same());
    }
    // The mismatch text of a negation hides the reason, which only its own answer has.
    return result.undecided().detail() instanceof Answer inner && inner.wasNegated()
        ? inner
        : Answer.undecided(matcher, item);
  }

  /** Asks a matcher that stands in for an expected value. The compiler has not checked its type. */
  public static Shape ask(Matcher<?> matcher, @Nullable Object actual) {
    Matcher<?> untyped = Untyped.of(matcher);
    return shapeOf(Answer.of(untyped, actual), untyped);
  }

  /**
   * The shape for such a matcher's answer. A skipped matcher leaves its place out.
   *
   * @param reason what the model wants back if the place is listed as a mismatch
   */
  public static Shape shapeOf(Answer answer, Object reason) {
    if (answer.isUndecided()) {
      return new Shape.Undecided(reason, answer);
    }
    return answer.passes() ? Shape.SAME : new Shape.Different(reason, Shape.SAME);
  }
}
