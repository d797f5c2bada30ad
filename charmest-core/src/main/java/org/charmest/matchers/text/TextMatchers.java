package org.charmest.matchers.text;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.charmest.internal.print.Values;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.PredicateMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;

/** Matchers of text in a normal form. */
public final class TextMatchers {

  private static final Pattern LINE_END = Pattern.compile("\r\n?");

  private static final Pattern WHITE_SPACE = Pattern.compile("\\p{javaWhitespace}+");

  private TextMatchers() {}

  public static Matcher<String> lowerCased(Object expected) {
    return inForm("in lower case", text -> text.toLowerCase(Locale.ROOT), expected);
  }

  public static Matcher<String> upperCased(Object expected) {
    return inForm("in upper case", text -> text.toUpperCase(Locale.ROOT), expected);
  }

  public static Matcher<String> stripped(Object expected) {
    return inForm("stripped", String::strip, expected);
  }

  public static Matcher<String> withoutWhiteSpace(Object expected) {
    return inForm("without white space", TextMatchers::removeWhiteSpace, expected);
  }

  public static Matcher<String> withCollapsedWhiteSpace(Object expected) {
    return inForm("collapsed", TextMatchers::collapseWhiteSpace, expected);
  }

  public static Matcher<String> equalIgnoringLineEnds(String expected) {
    return inForm(
        "ignoring line ends",
        TextMatchers::withLineFeeds,
        withLineFeeds(requireNonNull(expected, "expected")));
  }

  private static String withLineFeeds(String text) {
    return LINE_END.matcher(text).replaceAll("\n");
  }

  private static String collapseWhiteSpace(String text) {
    return WHITE_SPACE.matcher(text.strip()).replaceAll(" ");
  }

  private static String removeWhiteSpace(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    text.codePoints().filter(c -> !Character.isWhitespace(c)).forEach(kept::appendCodePoint);
    return kept.toString();
  }

  private static Matcher<String> inForm(
      String form, UnaryOperator<String> change, Object expected) {
    requireNonNull(expected, "expected");
    if (expected instanceof String text && !change.apply(text).equals(text)) {
      throw new IllegalArgumentException(
          "no text is " + Values.brief(text) + " once it is " + form);
    }
    return DerivedMatcher.ofForm(
        String.class, form + ", ", form + ", ", text -> Reading.of(change.apply(text)), expected);
  }

  public static Matcher<String> containing(Pattern pattern) {
    requireNonNull(pattern, "pattern");
    return DerivedMatcher.guarding(
        String.class,
        new PredicateMatcher<String>(
            "a string containing the pattern '" + pattern + "'",
            text -> pattern.matcher(text).find()));
  }
}
