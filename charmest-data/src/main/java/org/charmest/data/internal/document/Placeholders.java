package org.charmest.data.internal.document;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.charmest.internal.print.Values;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** The placeholders of an expected document, and the matchers that are bound to them so far. */
public final class Placeholders {

  private static final Pattern SYNTAX = Pattern.compile("\\$+\\{[^{}]+}");

  /** Stands in an expected document where the text was {@code ${name}}. */
  public record Placeholder(String name) {
    @Override
    public String toString() {
      return "${" + name + "}";
    }
  }

  /**
   * A matcher for a placeholder.
   *
   * @param adapter turns a document's value into the one that the matcher gets
   */
  public record Binding(Matcher<?> matcher, Function<@Nullable Object, @Nullable Object> adapter) {
    /** Whether the matcher accepts a document's value. */
    public boolean accepts(@Nullable Object value) {
      return matcher.matches(adapter.apply(value));
    }
  }

  /** Reads the texts of an expected document, and remembers the placeholders among them. */
  public static final class Finder implements Function<String, Object> {
    private final Set<String> names = new LinkedHashSet<>();

    /**
     * A placeholder or the text itself. A doubled dollar sign keeps a placeholder's text as text.
     */
    @Override
    public Object apply(String text) {
      if (!text.startsWith("$") || !SYNTAX.matcher(text).matches()) {
        return text;
      }
      if (text.startsWith("$$")) {
        return text.substring(1);
      }
      String name = text.substring(2, text.length() - 1);
      names.add(name);
      return new Placeholder(name);
    }

    /** The placeholders that were met, none of them bound. */
    public Placeholders found() {
      return new Placeholders(names, Map.of());
    }
  }

  private final Set<String> names;
  private final Map<String, Binding> bindings;

  private Placeholders(Set<String> names, Map<String, Binding> bindings) {
    this.names = names;
    this.bindings = bindings;
  }

  /** Binds a name that the document uses and that is not bound yet. */
  public Placeholders with(String name, Binding binding) {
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
    Map<String, Binding> more = new LinkedHashMap<>(bindings);
    more.put(name, binding);
    return new Placeholders(names, more);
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

  /** The binding, after {@link #requireAllBound}. */
  public Binding of(Placeholder placeholder) {
    return Objects.requireNonNull(bindings.get(placeholder.name()));
  }

  /** Appends a clause for each binding. */
  public void describeTo(Description description) {
    bindings.forEach(
        (name, binding) ->
            description
                .appendText(", where " + new Placeholder(name) + " is ")
                .appendDescriptionOf(binding.matcher()));
  }
}
