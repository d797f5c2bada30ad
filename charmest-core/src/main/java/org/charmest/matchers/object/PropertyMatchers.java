package org.charmest.matchers.object;

import java.util.function.Function;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matchers that read the getters of any object. */
public final class PropertyMatchers {
  private PropertyMatchers() {}

  public static <T> Matcher<T> path(String path, @Nullable Object expected) {
    return part(path, new PropertyPath(path)::read, expected);
  }

  /** A property as a string, though its getter may return any CharSequence, as Android's do. */
  public static <T> Matcher<T> text(String name, @Nullable Object expected) {
    PropertyPath path = new PropertyPath(name);
    return part(name, item -> asString(path.read(item)), expected);
  }

  private static Reading asString(Reading reading) {
    return reading instanceof Reading.Value read && read.value() instanceof CharSequence text
        ? Reading.of(text.toString())
        : reading;
  }

  private static <T> Matcher<T> part(
      String name, Function<Object, Reading> reader, @Nullable Object expected) {
    return DerivedMatcher.ofPart(
        Object.class, "an object with " + name + " ", name, reader, expected);
  }
}
