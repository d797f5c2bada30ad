package org.hamcrest.beans;

import org.charmest.builtin.explain.PropertyFacts;
import org.charmest.explain.judge.Untyped;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.property.Properties;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeMatcher;
import org.jspecify.annotations.Nullable;

/** Matches an object that has a property of some name. */
public class HasProperty<T extends @Nullable Object> extends TypeSafeMatcher<T> {

  private final String propertyName;

  /** Wants this property. */
  public HasProperty(String propertyName) {
    this.propertyName = propertyName;
  }

  @Override
  public boolean matchesSafely(T obj) {
    // Whoever asks a string or a number for a property meant another value.
    return Properties.find(obj.getClass(), propertyName) != null
        || (Equality.isPlain(obj) && Untyped.refuse(this, obj));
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
