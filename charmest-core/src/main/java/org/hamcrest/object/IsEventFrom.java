package org.hamcrest.object;

import java.util.EventObject;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.TypeSafeDiagnosingMatcher;

/** Matches an event by its class and its source. */
public class IsEventFrom extends TypeSafeDiagnosingMatcher<EventObject> {

  private final Class<?> eventClass;
  private final Object source;

  /** Wants an event of this class from this very object. */
  public IsEventFrom(Class<?> eventClass, Object source) {
    super(EventObject.class);
    this.eventClass = eventClass;
    this.source = source;
  }

  @Override
  public boolean matchesSafely(EventObject item, Description mismatchDescription) {
    if (!eventClass.isInstance(item)) {
      mismatchDescription.appendText("item type was " + item.getClass().getName());
      return false;
    }
    boolean fromSource = item.getSource() == source;
    if (!fromSource) {
      mismatchDescription.appendText("source was ").appendValue(item.getSource());
    }
    return fromSource;
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText("an event of type ")
        .appendText(eventClass.getName())
        .appendText(" from ")
        .appendValue(source);
  }

  /** Matches an event of the class from this very source. */
  public static Matcher<EventObject> eventFrom(
      Class<? extends EventObject> eventClass, Object source) {
    return new IsEventFrom(eventClass, source);
  }

  /** Matches an event from this very source. */
  public static Matcher<EventObject> eventFrom(Object source) {
    return new IsEventFrom(EventObject.class, source);
  }
}
