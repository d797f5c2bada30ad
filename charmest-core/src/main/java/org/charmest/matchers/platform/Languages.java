package org.charmest.matchers.platform;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.charmest.matchers.custom.Arguments;
import org.hamcrest.Matcher;

/** Chooses a matcher by the language of the default locale. */
public final class Languages {

  private Languages() {}

  public static <T> Matcher<T> choose(
      Map<String, ? extends Matcher<?>> byTag, Matcher<?> otherwise) {
    requireNonNull(otherwise, "otherwise");
    Map<Locale, Matcher<?>> choices = new HashMap<>();
    byTag.forEach(
        (tag, matcher) ->
            Arguments.require(
                choices.put(locale(tag), requireNonNull(matcher, tag)) == null,
                "the language " + tag + " is given twice"));
    return new ChosenAtUse<>(() -> closest(choices, Locale.getDefault(), otherwise));
  }

  private static Locale locale(String tag) {
    Arguments.require(
        tag.matches("[a-zA-Z]{2,3}(-([a-zA-Z]{2}|[0-9]{3}))?"),
        "\"" + tag + "\" is not a language tag such as \"de\" or \"pt-BR\"");
    return Locale.forLanguageTag(tag);
  }

  private static Matcher<?> closest(
      Map<Locale, Matcher<?>> choices, Locale current, Matcher<?> otherwise) {
    String language = current.getLanguage();
    return choices.getOrDefault(
        Locale.forLanguageTag(language + "-" + current.getCountry()),
        choices.getOrDefault(Locale.forLanguageTag(language), otherwise));
  }
}
