package org.charmest.data.internal.binding;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;

/** The placeholders of expected data, and the matchers that are bound to them so far. */
public final class Placeholders {

  /** Reads the texts of expected data, and remembers the placeholders among them. */
  public static final class Finder implements Function<String, Object> {
    private final Set<String> names = new LinkedHashSet<>();

    @Override
    public Object apply(String text) {
      Object value = Placeholder.orText(text);
      if (value instanceof Placeholder placeholder) {
        add(placeholder);
      }
      return value;
    }

    /** Notes a placeholder. */
    public void add(Placeholder placeholder) {
      names.add(placeholder.name());
    }

    /** The placeholders that were met, none of them bound. */
    public Placeholders found() {
      return new Placeholders(names, Map.of());
    }
  }

  private final Set<String> names;
  private final Map<String, Matcher<?>> bindings;

  private Placeholders(Set<String> names, Map<String, Matcher<?>> bindings) {
    this.names = names;
    this.bindings = bindings;
  }

  /** Binds a name that the data uses and that is not bound yet. */
  public Placeholders with(String name, Matcher<?> binding) {
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "the expected text has no placeholder "
              + new Placeholder(name)
              + (names.isEmpty() ? "" : "; it has " + Values.brief(names))
              + ". A placeholder must be a whole value");
    }
    if (bindings.containsKey(name)) {
      throw new IllegalArgumentException(
          new Placeholder(name) + " is bound twice; combine the matchers with allOf");
    }
    Map<String, Matcher<?>> more = new LinkedHashMap<>(bindings);
    more.put(name, binding);
    return new Placeholders(names, more);
  }

  /** Whether the data has no placeholder. */
  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** Throws unless every placeholder has its matcher. */
  public void requireAllBound() {
    for (String name : names) {
      if (!bindings.containsKey(name)) {
        throw new IllegalArgumentException(
            new Placeholder(name)
                + " is not bound; add .where(\""
                + name
                + "\", matcher), or write $"
                + new Placeholder(name)
                + " for the text itself");
      }
    }
  }

  /**
   * Throws if a matcher is bound whose placeholder is not among these, as it would never be asked.
   */
  public void requireUsed(Set<Placeholder> compared) {
    for (String name : bindings.keySet()) {
      if (!compared.contains(new Placeholder(name))) {
        throw new IllegalArgumentException(
            new Placeholder(name)
                + " stands only where nothing is compared, so its matcher would never be asked");
      }
    }
  }

  /** These placeholders with each matcher wrapped. */
  public Placeholders wrapped(Function<Matcher<?>, Matcher<?>> wrapper) {
    Map<String, Matcher<?>> wrapped = new LinkedHashMap<>();
    bindings.forEach((name, matcher) -> wrapped.put(name, wrapper.apply(matcher)));
    return new Placeholders(names, wrapped);
  }

  /** These bindings, for the placeholders of another reading of the same text. */
  public Placeholders movedTo(Placeholders other) {
    Placeholders moved = other;
    for (Map.Entry<String, Matcher<?>> binding : bindings.entrySet()) {
      moved = moved.with(binding.getKey(), binding.getValue());
    }
    return moved;
  }

  /** The matcher, after {@link #requireAllBound}. */
  public Matcher<?> of(Placeholder placeholder) {
    return Objects.requireNonNull(bindings.get(placeholder.name()));
  }

  /** Appends a clause for each binding. */
  public void describeTo(Description description) {
    bindings.forEach(
        (name, binding) ->
            description
                .appendText(", where " + new Placeholder(name) + " is ")
                .appendDescriptionOf(binding));
  }
}
