package org.hamcrest.beans;

import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import org.charmest.builtin.explain.PropertyFacts;
import org.charmest.builtin.inspect.MatcherArguments;
import org.charmest.explain.Facts;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an object by the value of one property. */
public class HasPropertyWithValue<T extends @Nullable Object> extends TypeSafeDiagnosingMatcher<T> {

  private final String propertyName;
  private final Matcher<?> valueMatcher;
  private final String messageFormat;

  /** Applies the matcher to the property. */
  public HasPropertyWithValue(String propertyName, Matcher<?> valueMatcher) {
    this(propertyName, valueMatcher, " property '%s' ");
  }

  /** The format, given the property's name, precedes the mismatch. */
  public HasPropertyWithValue(String propertyName, Matcher<?> valueMatcher, String messageFormat) {
    this.propertyName = propertyName;
    this.valueMatcher = MatcherArguments.orNullValue(valueMatcher);
    this.messageFormat = messageFormat;
  }

  @Override
  public boolean matchesSafely(T bean, Description mismatch) {
    Property property = Properties.find(bean.getClass(), propertyName);
    if (property == null || !property.isReadable()) {
      if (MatcherArguments.wantText(mismatch)) {
        describeUnreadable(property, bean, mismatch);
      }
      return Untyped.refuse(this, bean);
    }
    Object value;
    try {
      value = property.read(bean);
    } catch (InvocationTargetException failure) {
      if (MatcherArguments.wantText(mismatch)) {
        describeThrown(property, Property.reasonFor(failure), mismatch);
      }
      return Untyped.refuse(this, bean);
    } catch (IllegalAccessException sealedOff) {
      // No verdict can be given, and "no match" would let not(…) pass.
      throw new IllegalStateException(
          "Could not call " + property.getter() + ", as its module does not open it", sealedOff);
    }
    boolean matched = valueMatcher.matches(value);
    if (!matched && MatcherArguments.wantText(mismatch)) {
      mismatch.appendText(String.format(Locale.ROOT, messageFormat, propertyName));
      Facts.describeMismatchAt(propertyName, valueMatcher, value, mismatch);
    }
    return matched;
  }

  private void describeUnreadable(@Nullable Property property, T bean, Description mismatch) {
    if (property == null) {
      mismatch.appendText("No property \"" + propertyName + "\"");
      PropertyFacts.missing(propertyName, bean, mismatch);
    } else {
      mismatch.appendText("property \"" + propertyName + "\" is not readable");
    }
  }

  private void describeThrown(Property property, Throwable thrown, Description mismatch) {
    mismatch
        .appendText("Calling '")
        .appendText(property.getter().toString())
        .appendText("': ")
        .appendValue(thrown.getMessage());
    PropertyFacts.thrown(propertyName, thrown, mismatch);
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("hasProperty(")
        .appendValue(propertyName)
        .appendText(", ")
        .appendDescriptionOf(valueMatcher)
        .appendText(")");
  }

  /** Matches a bean or record by the value of a property. */
  public static <T extends @Nullable Object> Matcher<T> hasProperty(
      String propertyName, Matcher<?> valueMatcher) {
    return new HasPropertyWithValue<>(propertyName, valueMatcher);
  }

  /** Matches an object by the value at the end of a dotted path, such as {@code "address.zip"}. */
  @SuppressWarnings("StringSplitter") // Hamcrest overlooks a trailing dot.
  public static <T extends @Nullable Object> Matcher<T> hasPropertyAtPath(
      String path, Matcher<T> valueMatcher) {
    String[] steps = path.split("\\.");
    Matcher<T> matcher = MatcherArguments.orNullValue(valueMatcher);
    for (int i = steps.length - 1; i >= 0; i--) {
      matcher = new HasPropertyWithValue<>(steps[i], matcher, "%s.");
    }
    return matcher;
  }
}
