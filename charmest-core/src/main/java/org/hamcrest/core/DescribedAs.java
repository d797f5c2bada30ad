package org.hamcrest.core;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.builtin.inspect.MatcherParts;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Gives a matcher another description. */
public class DescribedAs<T extends @Nullable Object> extends BaseMatcher<T> {
  private final String template;
  private final Matcher<T> matcher;
  private final List<@Nullable Object> values;

  /** In the template, {@code %0} stands for the first value. A number with no value stays text. */
  public DescribedAs(String descriptionTemplate, Matcher<T> matcher, @Nullable Object[] values) {
    this.template = descriptionTemplate;
    this.matcher = MatcherArguments.orNullValue(matcher);
    this.values = new ArrayList<>(MatcherArguments.listOf(values));
  }

  @Override
  public boolean matches(@Nullable Object o) {
    return matcher.matches(o);
  }

  @Override
  public void describeTo(Description description) {
    if (MatcherParts.reveal(matcher, description)) {
      return;
    }
    int written = 0;
    java.util.regex.Matcher placeholder =
        Pattern.compile("%0*([0-9]{1,9})(?![0-9])").matcher(template);
    while (placeholder.find()) {
      int index = Integer.parseInt(placeholder.group(1));
      if (index < values.size()) {
        description.appendText(template.substring(written, placeholder.start()));
        description.appendValue(values.get(index));
        written = placeholder.end();
      }
    }
    if (written < template.length()) {
      description.appendText(template.substring(written));
    }
  }

  @Override
  public void describeMismatch(@Nullable Object item, Description description) {
    matcher.describeMismatch(item, description);
  }

  /** Gives a matcher a description in which {@code %0} stands for the first value. */
  public static <T extends @Nullable Object> Matcher<T> describedAs(
      String description, Matcher<T> matcher, @Nullable Object... values) {
    return new DescribedAs<>(description, matcher, values);
  }
}
