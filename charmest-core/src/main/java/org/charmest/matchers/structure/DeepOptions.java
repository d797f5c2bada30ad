package org.charmest.matchers.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.structure.PathPattern;
import org.charmest.internal.structure.Place;
import org.charmest.matchers.structure.PathOption.Kind;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code deepEqualTo}, and what they mean for a place.
 *
 * @param tolerance the absolute tolerance for all numbers, or negative for none
 */
public record DeepOptions(
    List<PathOption> paths, List<TypeOption> types, Set<Flag> flags, double tolerance) {

  /** An option with no argument. */
  public enum Flag {
    ANY_ORDER,
    BY_FIELD_NAMES,
    IGNORE_EXPECTED_NULLS
  }

  /** No options. */
  public static final DeepOptions NONE = new DeepOptions(List.of(), List.of(), Set.of(), -1);

  /** A key says which entry is which, so it counts whenever its value does. */
  private static final PathPattern IN_A_KEY = PathPattern.parse("**.<key>.**");

  /** Adds an option. */
  public DeepOptions with(PathOption option) {
    return new DeepOptions(plus(paths, option), types, flags, tolerance);
  }

  /** Adds an option. */
  public DeepOptions with(TypeOption option) {
    return new DeepOptions(paths, plus(types, option), flags, tolerance);
  }

  /** Adds an option. */
  public DeepOptions with(Flag flag) {
    return new DeepOptions(paths, types, Set.copyOf(plus(flags, flag)), tolerance);
  }

  /** Sets the tolerance. */
  public DeepOptions within(double absoluteTolerance) {
    return new DeepOptions(paths, types, flags, absoluteTolerance);
  }

  private static <T> List<T> plus(Collection<T> items, T item) {
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return List.copyOf(longer);
  }

  /** The place to start at. */
  public Place root(@Nullable Object expected, @Nullable Object actual) {
    List<PathPattern> patterns = new ArrayList<>();
    for (PathOption option : paths) {
      patterns.add(option.scope());
    }
    if (has(Kind.COMPARE_ONLY)) {
      patterns.add(IN_A_KEY);
    }
    return Place.root(expected, actual, patterns);
  }

  boolean isEmpty() {
    return paths.isEmpty() && types.isEmpty() && flags.isEmpty() && tolerance < 0;
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  boolean has(Kind kind) {
    for (PathOption option : paths) {
      if (option.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  List<PathOption> all(Kind kind) {
    return Jdk.toList(paths.stream().filter(option -> option.kind() == kind));
  }

  /** The last option of a kind that applies at a place, or null. */
  @Nullable PathOption at(Place place, Kind kind) {
    for (int i = paths.size() - 1; i >= 0; i--) {
      if (paths.get(i).kind() == kind && place.matches(paths.get(i).scope())) {
        return paths.get(i);
      }
    }
    return null;
  }

  boolean ignoresOrderAt(Place place) {
    return has(Flag.ANY_ORDER) || at(place, Kind.ANY_ORDER) != null;
  }

  /** Whether {@code comparingOnly} is in use and does not select the whole of a place. */
  boolean isUnselected(Place place) {
    return has(Kind.COMPARE_ONLY)
        && at(place, Kind.COMPARE_ONLY) == null
        && !place.matches(IN_A_KEY);
  }

  /** Whether {@code ignoring} or {@code comparingOnly} leaves out a place and all below it. */
  boolean excludes(Place place) {
    return at(place, Kind.IGNORE) != null
        || (isUnselected(place)
            && all(Kind.COMPARE_ONLY).stream().noneMatch(option -> option.leadsThrough(place)));
  }

  /** Whether each value is null or of one ignored type. */
  boolean ignoresTypeOf(@Nullable Object expected, @Nullable Object actual) {
    for (TypeOption option : types) {
      if (option.test() == null
          && (expected == null || option.type().isInstance(expected))
          && (actual == null || option.type().isInstance(actual))) {
        return true;
      }
    }
    return false;
  }

  /** The last option that has a test for both values, or null. */
  @Nullable TypeOption testFor(Object expected, Object actual) {
    for (int i = types.size() - 1; i >= 0; i--) {
      TypeOption option = types.get(i);
      if (option.test() != null
          && option.type().isInstance(expected)
          && option.type().isInstance(actual)) {
        return option;
      }
    }
    return null;
  }

  boolean hasOptionForTypeOf(Object value) {
    for (TypeOption option : types) {
      if (option.type().isInstance(value)) {
        return true;
      }
    }
    return false;
  }

  /** Appends the options to the matcher's description. */
  public void describeTo(Description description) {
    description
        .appendText(has(Flag.BY_FIELD_NAMES) ? " by field names" : "")
        .appendText(listed(" comparing only ", Kind.COMPARE_ONLY))
        .appendText(listed(" ignoring ", Kind.IGNORE))
        .appendText(has(Flag.IGNORE_EXPECTED_NULLS) ? " ignoring expected nulls" : "")
        .appendText(has(Flag.ANY_ORDER) ? " in any order" : "")
        .appendText(listed(" in any order at ", Kind.ANY_ORDER))
        .appendText(tolerance < 0 ? "" : " within " + tolerance);
    for (PathOption option : all(Kind.TOLERANCE)) {
      description.appendText(" within " + option.tolerance() + " at " + option.path());
    }
    for (TypeOption option : types) {
      description.appendText(" with " + option.type().getSimpleName() + " " + option.how());
    }
    for (PathOption option : paths) {
      if (option.matcher() != null) {
        description
            .appendText(" where " + option.path() + ": ")
            .appendDescriptionOf(option.matcher());
      }
    }
  }

  private String listed(String label, Kind kind) {
    StringJoiner list = new StringJoiner(", ", label, "").setEmptyValue("");
    all(kind).forEach(option -> list.add(option.path().toString()));
    return list.toString();
  }
}
