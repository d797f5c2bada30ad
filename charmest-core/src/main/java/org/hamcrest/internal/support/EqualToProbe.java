package org.hamcrest.internal.support;

import org.hamcrest.BaseDescription;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.SelfDescribing;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsEqual;

/**
 * Recognises {@code equalTo} inside {@code is}. Unlike {@link Parts} it keeps no reference to the
 * inner matcher, which would stop the JIT from doing without that object.
 */
public final class EqualToProbe extends BaseDescription {
  private boolean found;

  private EqualToProbe() {}

  /** Whether the matcher is {@code equalTo}, bare or in one {@code is}. Subclasses do not count. */
  public static boolean recognises(Matcher<?> matcher) {
    if (matcher.getClass() != Is.class) {
      return matcher.getClass() == IsEqual.class;
    }
    EqualToProbe probe = new EqualToProbe();
    matcher.describeTo(probe);
    return probe.found;
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing inner) {
    found = inner.getClass() == IsEqual.class;
    return this;
  }

  @Override
  public Description appendText(String text) {
    return this;
  }

  @Override
  protected void append(char c) {
    // Only the inner matcher's class matters.
  }
}
