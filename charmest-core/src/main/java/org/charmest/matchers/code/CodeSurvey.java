package org.charmest.matchers.code;

import java.util.ArrayList;
import java.util.List;
import org.charmest.Code;
import org.charmest.explain.internal.Survey;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.hamcrest.internal.support.SharedValue;
import org.jspecify.annotations.Nullable;

/** Finds the code matchers inside a matcher, by having it describe itself. */
final class CodeSurvey implements Survey {

  private final List<CodeMatcher> found = new ArrayList<>();
  private boolean hasPartWithoutCode;

  static List<CodeMatcher> of(Matcher<?> matcher) {
    return survey(matcher).found;
  }

  /** Whether some part of a combination in the matcher holds no code matcher. */
  static boolean hasPartWithoutCode(Matcher<?> matcher) {
    return survey(matcher).hasPartWithoutCode;
  }

  private static CodeSurvey survey(Matcher<?> matcher) {
    CodeSurvey survey = new CodeSurvey();
    try {
      matcher.describeTo(survey);
      return survey;
    } catch (RuntimeException brokenDescription) {
      // A passing assertion must not fail over a description that it would never show.
      return survey;
    }
  }

  /** The code matchers in the combinations that judge this code in the assertion under way. */
  static List<CodeMatcher> ofCombinationsJudging(Code code) {
    return SharedValue.combinationsJudging(code).stream()
        .flatMap(combination -> of(combination).stream())
        .toList();
  }

  void add(CodeMatcher matcher) {
    found.add(matcher);
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing value) {
    value.describeTo(this);
    return this;
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> values) {
    for (SelfDescribing value : values) {
      int before = found.size();
      value.describeTo(this);
      hasPartWithoutCode |= found.size() == before;
    }
    return this;
  }

  @Override
  public Description appendText(String text) {
    return this;
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    return this;
  }

  @Override
  @SafeVarargs
  public final <T> Description appendValueList(
      String start, String separator, String end, T... values) {
    return this;
  }

  @Override
  public <T> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    return this;
  }
}
