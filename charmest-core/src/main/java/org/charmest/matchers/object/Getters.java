package org.charmest.matchers.object;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.charmest.matchers.custom.Redescribed;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.jspecify.annotations.Nullable;

/** Matchers that read the getters of any object. */
public final class Getters {

  private Getters() {}

  public static <T> Matcher<T> path(String path, @Nullable Object expected) {
    Matcher<?> leaf = Arguments.asMatcher(expected);
    String[] names = requireNonNull(path, "path").split("\\.", -1);
    Matcher<?> nested = leaf;
    for (int i = names.length - 1; i >= 0; i--) {
      Arguments.require(
          isName(names[i]), "the path \"" + path + "\" is not property names joined by dots");
      nested = Matchers.hasProperty(names[i], nested);
    }
    return new Redescribed<>(
        nested,
        description ->
            description.appendText("an object with " + path + " ").appendDescriptionOf(leaf));
  }

  private static boolean isName(String name) {
    return !name.isEmpty() && name.codePoints().allMatch(Character::isJavaIdentifierPart);
  }

  /** A property as a string, though its getter may return any CharSequence, as Android's do. */
  public static <T> Matcher<T> text(String name, @Nullable Object expected) {
    return path(name, new AsString(Arguments.asMatcher(expected)));
  }

  public static <T> Matcher<T> className(
      String kind, Function<Class<?>, String> namer, Object expected) {
    return DerivedMatcher.ofPart(
        Object.class,
        "an object with " + kind + " ",
        kind,
        item -> Reading.of(namer.apply(item.getClass())),
        requireNonNull(expected, "name"));
  }

  private static final class AsString extends BaseMatcher<Object> {
    private final Matcher<?> matcher;

    AsString(Matcher<?> matcher) {
      this.matcher = matcher;
    }

    @Override
    public boolean matches(@Nullable Object item) {
      return matcher.matches(converted(item));
    }

    @Override
    public void describeMismatch(@Nullable Object item, Description mismatch) {
      matcher.describeMismatch(converted(item), mismatch);
    }

    private static @Nullable Object converted(@Nullable Object item) {
      return item instanceof CharSequence ? item.toString() : item;
    }

    @Override
    public void describeTo(Description description) {
      matcher.describeTo(description);
    }
  }
}
