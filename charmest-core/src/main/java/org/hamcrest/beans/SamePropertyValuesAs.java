package org.hamcrest.beans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.charmest.builtin.explain.PropertyFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.internal.FactCollector;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.charmest.internal.settings.Limits;
import org.hamcrest.Description;
import org.hamcrest.DiagnosingMatcher;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches an object whose properties equal those that another had when the matcher was made. */
public class SamePropertyValuesAs<T extends @Nullable Object> extends DiagnosingMatcher<T> {

  private final Class<?> type;
  private final List<String> ignored;
  private final List<Expected> expected = new ArrayList<>();

  private record Expected(Property property, @Nullable Object value) implements SelfDescribing {
    @Override
    public void describeTo(Description description) {
      description.appendText(property.name() + ": ").appendDescriptionOf(new IsEqual<>(value));
    }
  }

  /** Reads the bean's properties, but for the ignored ones. */
  public SamePropertyValuesAs(T expectedBean, List<String> ignoredProperties) {
    this.type = expectedBean.getClass();
    this.ignored = ignoredProperties;
    for (Property property : Properties.of(type)) {
      if (property.isReadable() && !ignored.contains(property.name())) {
        try {
          expected.add(new Expected(property, property.read(expectedBean)));
        } catch (ReflectiveOperationException failure) {
          throw new IllegalArgumentException(couldNotInvoke(property, expectedBean), failure);
        }
      }
    }
  }

  @Override
  protected boolean matches(@Nullable Object actual, Description mismatch) {
    if (actual == null) {
      return isNotNull(null, mismatch);
    }
    if (actual.getClass() != type && !hasSameProperties(actual, mismatch)) {
      return false;
    }
    boolean matched = true;
    for (int i = 0; i < expected.size() && (matched || FactCollector.collects(mismatch)); i++) {
      matched &= hasValue(expected.get(i), actual, matched ? mismatch : Description.NONE, mismatch);
    }
    return matched;
  }

  private boolean hasSameProperties(Object actual, Description mismatch) {
    if (!type.isInstance(actual)) {
      mismatch.appendText("is incompatible type: " + actual.getClass().getSimpleName());
      return false;
    }
    // Hamcrest's text lists the extra names in the order of a hash set that held them all.
    Set<String> extra = new HashSet<>();
    for (Property property : Properties.of(actual.getClass())) {
      if (!ignored.contains(property.name())) {
        extra.add(property.name());
      }
    }
    for (Property property : Properties.of(type)) {
      extra.remove(property.name());
    }
    if (!extra.isEmpty()) {
      mismatch.appendText("has extra properties called " + extra);
    }
    return extra.isEmpty();
  }

  /** Only the first differing property gets into the text, but all get into the facts. */
  private static boolean hasValue(
      Expected expected, Object bean, Description text, Description facts) {
    String name = expected.property().name();
    Object value;
    try {
      value = expected.property().read(bean);
    } catch (ReflectiveOperationException failure) {
      if (MatcherArguments.wantText(facts)) {
        text.appendText(couldNotInvoke(expected.property(), bean));
        PropertyFacts.thrown(name, Property.reasonFor(failure), facts);
      }
      return false;
    }
    boolean equal = Equality.areEqual(value, expected.value());
    if (!equal && MatcherArguments.wantText(facts)) {
      text.appendText(name + " ").appendText("was ").appendValue(value);
      PropertyFacts.differing(name, expected.value(), value, facts);
    }
    return equal;
  }

  private static String couldNotInvoke(Property property, Object bean) {
    return "Could not invoke "
        + property.getter()
        + " on "
        + Values.abridged(bean, Limits.valueWidth());
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("same property values as " + type.getSimpleName())
        .appendList(" [", ", ", "]", expected);
    if (!ignored.isEmpty()) {
      description.appendText(" ignoring ").appendValueList("[", ", ", "]", ignored);
    }
  }

  /** Matches a bean or record whose properties equal this one's, but for the ignored. */
  public static <B extends @Nullable Object> Matcher<B> samePropertyValuesAs(
      B expectedBean, String... ignoredProperties) {
    return new SamePropertyValuesAs<>(expectedBean, MatcherArguments.listOf(ignoredProperties));
  }

  /** Matches a bean or record whose properties equal this one's. */
  public static <T extends @Nullable Object> Matcher<T> samePropertyValuesAs(T expectedBean) {
    return new SamePropertyValuesAs<>(expectedBean, Collections.emptyList());
  }
}
