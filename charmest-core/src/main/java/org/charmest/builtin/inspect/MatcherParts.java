package org.charmest.builtin.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.charmest.explain.judge.Items;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/**
 * The matchers and values that a matcher was made from, learned by having it describe itself.
 * Hamcrest's classes have no accessors, and any that were added would become public API. The
 * description's text is ignored, as no verdict may depend on wording.
 */
public final class MatcherParts implements Description {

  private List<Matcher<?>> matchers = Collections.emptyList();
  private List<@Nullable Object> values = Collections.emptyList();

  // A reference to a part would stop the JIT from doing without that object, so isEqualTo keeps
  // none.
  private final boolean keepsParts;
  private boolean partIsEqualTo;

  private MatcherParts(boolean keepsParts) {
    this.keepsParts = keepsParts;
  }

  /** The matcher's own parts, without the parts of those. */
  public static MatcherParts of(Matcher<?> matcher) {
    MatcherParts parts = new MatcherParts(true);
    try {
      matcher.describeTo(parts);
      return parts;
    } catch (RuntimeException brokenDescription) {
      // A passing assertion must not fail over a description that it would never show.
      return parts;
    }
  }

  /** Null unless the matcher is {@code equalTo}, bare or in {@code is}. Subclasses do not count. */
  public static @Nullable MatcherParts ofEqualTo(Matcher<?> matcher) {
    if (matcher.getClass() == IsEqual.class) {
      return of(matcher);
    }
    return matcher.getClass() == Is.class ? ofEqualTo(of(matcher).first()) : null;
  }

  /** Whether the matcher is {@code equalTo}, bare or in one {@code is}. It allocates nothing. */
  public static boolean isEqualTo(Matcher<?> matcher) {
    if (matcher.getClass() != Is.class) {
      return matcher.getClass() == IsEqual.class;
    }
    MatcherParts parts = new MatcherParts(false);
    matcher.describeTo(parts);
    return parts.partIsEqualTo;
  }

  /**
   * The matcher, or those at any depth in it, that pass the test. What passes is not looked into.
   */
  public static List<Matcher<?>> find(Matcher<?> matcher, Predicate<Matcher<?>> test) {
    List<Matcher<?>> found = new ArrayList<>();
    if (test.test(matcher)) {
      found.add(matcher);
    } else {
      // A matcher of code shows itself as its own part.
      of(matcher).matchers.stream()
          .filter(part -> part != matcher)
          .forEach(part -> found.addAll(find(part, test)));
    }
    return found;
  }

  /**
   * For a matcher whose description hides one: shows it if the parts are being recorded, and
   * returns whether they are.
   */
  public static boolean reveal(Matcher<?> hidden, Description description) {
    if (description instanceof MatcherParts) {
      description.appendDescriptionOf(hidden);
      return true;
    }
    return false;
  }

  public List<Matcher<?>> matchers() {
    return matchers;
  }

  /** The first inner matcher. */
  public Matcher<?> first() {
    return matchers.get(0);
  }

  public List<@Nullable Object> values() {
    return values;
  }

  /** The first value. */
  public @Nullable Object value() {
    return values.get(0);
  }

  @Override
  public Description appendValue(@Nullable Object value) {
    if (values.isEmpty()) {
      values = Collections.singletonList(value);
    } else {
      values = values.size() == 1 ? new ArrayList<>(values) : values;
      values.add(value);
    }
    return this;
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing part) {
    if (!keepsParts) {
      partIsEqualTo = part.getClass() == IsEqual.class;
    } else {
      keep(part);
    }
    return this;
  }

  private void keep(SelfDescribing part) {
    if (part instanceof Matcher<?> matcher) {
      matchers = matchers.isEmpty() ? new ArrayList<>(2) : matchers;
      matchers.add(matcher);
    } else {
      part.describeTo(this);
    }
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> parts) {
    bounded(parts).forEach(this::appendDescriptionOf);
    return this;
  }

  @Override
  public Description appendText(String text) {
    return this;
  }

  @SafeVarargs
  @Override
  public final <T> Description appendValueList(
      String start, String separator, String end, T... listed) {
    return appendValueList(start, separator, end, Arrays.asList(listed));
  }

  @Override
  public <T> Description appendValueList(
      String start, String separator, String end, Iterable<T> listed) {
    bounded(listed).forEach(this::appendValue);
    return this;
  }

  private static <T> Iterable<T> bounded(Iterable<T> items) {
    return items instanceof Collection<?> ? items : Items.sample(items).items();
  }
}
