package org.charmest.data.internal.binding;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.charmest.builtin.inspect.BuiltInKind;
import org.charmest.builtin.inspect.MatcherParts;
import org.charmest.data.internal.value.Decimals;
import org.charmest.data.internal.value.NumberClass;
import org.charmest.explain.judge.Answer;
import org.charmest.explain.judge.Untyped;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A user's matcher for a value from a table or a document, whose class the compiler cannot check.
 *
 * <p>The matcher first gets numbers in the class that it was written with. If it cannot judge that,
 * as with a lambda for {@code Long}, it gets them in the other classes that they fit.
 */
public final class AdaptedMatcher extends BaseMatcher<@Nullable Object> {

  /** Makes the value that a matcher gets. */
  @FunctionalInterface
  public interface Form {
    /** The value, with its numbers as the adapter gives them. */
    @Nullable Object of(@Nullable Object value, ValueAdapter numbers);
  }

  private record Judged(@Nullable Object value, Answer answer) {}

  private static final List<ValueAdapter> OTHER_CLASSES =
      Stream.of(NumberClass.values()).map(ValueAdapter::new).toList();

  private final Matcher<?> matcher;
  private final List<UnaryOperator<@Nullable Object>> forms = new ArrayList<>();

  private AdaptedMatcher(Matcher<?> matcher) {
    this.matcher = Untyped.of(matcher);
  }

  /** For values that are put into this form. */
  public static AdaptedMatcher of(Matcher<?> matcher, Form form) {
    AdaptedMatcher adapted = new AdaptedMatcher(matcher);
    adapted.addForms(form, new ValueAdapter(matcher));
    return adapted;
  }

  /** For text, which becomes a number if the matcher compares numbers or cannot judge text. */
  public static AdaptedMatcher ofText(Matcher<?> matcher) {
    AdaptedMatcher adapted = new AdaptedMatcher(matcher);
    ValueAdapter own = new ValueAdapter(matcher);
    boolean wantsBoolean = comparesWithBoolean(matcher);
    if (!own.judgesNumbers(adapted.matcher)) {
      adapted.forms.add(
          text ->
              (wantsBoolean && ("true".equals(text) || "false".equals(text)))
                  ? (Object) "true".equals(text)
                  : own.adapt(text));
      adapted.forms.add(text -> text);
    }
    adapted.addForms(
        (text, adapter) ->
            Decimals.parsePlain(text) instanceof BigDecimal number
                ? adapter.adaptDecimal(number)
                : adapter.adapt(text),
        own);
    adapted.forms.add(text -> text);
    return adapted;
  }

  /** Whether the value itself, and not a feature of it, is tested for being true or false. */
  private static boolean comparesWithBoolean(Matcher<?> matcher) {
    BuiltInKind kind = BuiltInKind.of(matcher);
    MatcherParts parts = MatcherParts.of(matcher);
    return kind == BuiltInKind.EQUAL_TO
        ? parts.value() instanceof Boolean
        : kind != BuiltInKind.OTHER
            && parts.matchers().stream().anyMatch(AdaptedMatcher::comparesWithBoolean);
  }

  private void addForms(Form form, ValueAdapter own) {
    forms.add(value -> form.of(value, own));
    OTHER_CLASSES.forEach(numbers -> forms.add(value -> form.of(value, numbers)));
  }

  @Override
  public boolean matches(@Nullable Object value) {
    return judge(value).answer.give();
  }

  @Override
  public void describeMismatch(@Nullable Object value, Description mismatch) {
    matcher.describeMismatch(judge(value).value, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description.appendDescriptionOf(matcher);
  }

  private Judged judge(@Nullable Object value) {
    Judged first = null;
    for (UnaryOperator<@Nullable Object> form : forms) {
      Object shown = form.apply(value);
      Judged judged = new Judged(shown, Answer.of(matcher, shown));
      if (!judged.answer.isUndecided()) {
        return judged;
      }
      first = first == null ? judged : first;
    }
    return Objects.requireNonNull(first);
  }
}
