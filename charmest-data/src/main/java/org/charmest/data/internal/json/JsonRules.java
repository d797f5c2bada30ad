package org.charmest.data.internal.json;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.data.internal.binding.Placeholders;
import org.charmest.data.internal.value.Tolerance;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * The options of a JSON comparison.
 *
 * @param unordered the arrays whose order does not count, unless that holds for all
 */
public record JsonRules(
    Placeholders placeholders,
    Set<Flag> flags,
    List<PathPattern> ignored,
    List<PathPattern> unordered,
    Tolerance tolerance) {

  /** An option that is on or off. */
  public enum Flag {
    EXTRA_KEYS("ignoring extra keys"),
    ANY_ORDER("ignoring array order"),
    NULL_AS_ABSENT("treating null as absent");

    private final String phrase;

    Flag(String phrase) {
      this.phrase = phrase;
    }
  }

  /** The rules with no option set. */
  public static JsonRules of(Placeholders placeholders) {
    return new JsonRules(placeholders, Set.of(), List.of(), List.of(), Tolerance.NONE);
  }

  /** These rules with other placeholders. */
  public JsonRules with(Placeholders bound) {
    return new JsonRules(bound, flags, ignored, unordered, tolerance);
  }

  /** These rules with a flag on. */
  public JsonRules with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new JsonRules(placeholders, more, ignored, unordered, tolerance);
  }

  /** These rules with more ignored paths. */
  public JsonRules ignoring(List<PathPattern> paths) {
    return new JsonRules(placeholders, flags, concat(ignored, paths), unordered, tolerance);
  }

  /** These rules with more arrays whose order does not count. */
  public JsonRules unorderedAt(List<PathPattern> paths) {
    return new JsonRules(placeholders, flags, ignored, concat(unordered, paths), tolerance);
  }

  /** These rules with another tolerance. */
  public JsonRules within(double bound) {
    return new JsonRules(placeholders, flags, ignored, unordered, tolerance.withAbsolute(bound));
  }

  /** The place of two whole documents. */
  public Place root(@Nullable Object expected, @Nullable Object actual) {
    return Place.root(expected, actual, concat(ignored, unordered));
  }

  boolean hasPaths() {
    return !ignored.isEmpty() || !unordered.isEmpty();
  }

  boolean ignores(Place place) {
    return isNamed(place, ignored);
  }

  /** Whether the order of the array at this place counts. */
  boolean isOrdered(Place place) {
    return !flags.contains(Flag.ANY_ORDER) && !isNamed(place, unordered);
  }

  /** Appends a clause for each option. */
  public void describeTo(Description description) {
    placeholders.describeTo(description);
    description.appendText(ignored.isEmpty() ? "" : ", ignoring " + Values.brief(ignored));
    flags.forEach(flag -> description.appendText(", " + flag.phrase));
    description
        .appendText(unordered.isEmpty() ? "" : ", ignoring the order of " + Values.brief(unordered))
        .appendText(tolerance.isNone() ? "" : ", within " + tolerance);
  }

  private static boolean isNamed(Place place, List<PathPattern> patterns) {
    for (int i = 0; i < patterns.size(); i++) {
      if (place.matches(patterns.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static List<PathPattern> concat(List<PathPattern> one, List<PathPattern> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
