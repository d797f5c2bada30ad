package org.hamcrest.beans;

import org.charmest.internal.property.Properties;
import org.charmest.internal.scope.Shadowing;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.internal.support.PropertyFacts;
import org.jspecify.annotations.Nullable;

/** Matches an object that has a property of some name. */
public class HasProperty<T extends @Nullable Object> extends TypeSafeMatcher<T> {
  static {
    Shadowing.check();
  }

  private final String propertyName;

  /** Wants this property. */
  public HasProperty(String propertyName) {
    this.propertyName = propertyName;
  }

  @Override
  public boolean matchesSafely(T obj) {
    return Properties.find(obj.getClass(), propertyName) != null;
  }

  @Override
  public void describeMismatchSafely(T item, Description mismatchDescription) {
    mismatchDescription
        .appendText("no ")
        .appendValue(propertyName)
        .appendText(" in ")
        .appendValue(item);
    PropertyFacts.missing(propertyName, item, mismatchDescription);
  }

  @Override
  public void describeTo(Description description) {
    description.appendText("hasProperty(").appendValue(propertyName).appendText(")");
  }

  /** Matches a bean or record that has the property. */
  public static <T extends @Nullable Object> Matcher<T> hasProperty(String propertyName) {
    return new HasProperty<>(propertyName);
  }
}
