package org.hamcrest.object;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.charmest.builtin.explain.PropertyFacts;
import org.charmest.explain.internal.FactCollector;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.hamcrest.TypeSafeDiagnosingMatcher;
import org.hamcrest.core.IsEqual;
import org.jspecify.annotations.Nullable;

/** Matches an object whose public fields, or record components, equal another's. */
public class HasEqualValues<T extends @Nullable Object> extends TypeSafeDiagnosingMatcher<T> {

  private final Class<?> type;
  private final List<Expected> expected = new ArrayList<>();

  private interface Reader {
    @Nullable Object read(Object target) throws ReflectiveOperationException;
  }

  private record Expected(String name, Reader reader, @Nullable Object value)
      implements SelfDescribing {
    @Override
    public void describeTo(Description description) {
      description.appendText(name).appendText(": ").appendDescriptionOf(new IsEqual<>(value));
    }
  }

  /** Reads the object's values now. */
  public HasEqualValues(T expectedObject) {
    super(expectedObject.getClass());
    this.type = expectedObject.getClass();
    for (Field field : type.getFields()) {
      Jdk.trySetAccessible(field);
      expect(field.getName(), field::get, expectedObject);
    }
    for (Property component : Properties.components(type)) {
      expect(component.name(), component::read, expectedObject);
    }
  }

  @Override
  protected boolean matchesSafely(T item, Description mismatch) {
    boolean matched = true;
    for (int i = 0; i < expected.size() && (matched || FactCollector.collects(mismatch)); i++) {
      Expected next = expected.get(i);
      Object value = read(next.name(), next.reader(), item);
      if (!Equality.areEqual(value, next.value())) {
        if (matched) {
          mismatch
              .appendText("'")
              .appendText(next.name())
              .appendText("' ")
              .appendText("was ")
              .appendValue(value);
        }
        PropertyFacts.differing(next.name(), next.value(), value, mismatch);
        matched = false;
      }
    }
    return matched;
  }

  @Override
  public void describeTo(Description description) {
    description
        .appendText(type.getSimpleName())
        .appendText(" has values ")
        .appendList("[", ", ", "]", expected);
  }

  private void expect(String name, Reader reader, Object source) {
    expected.add(new Expected(name, reader, read(name, reader, source)));
  }

  private static @Nullable Object read(String name, Reader reader, Object source) {
    try {
      return reader.read(source);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          "Could not read " + name + " of " + source.getClass().getName(),
          Property.reasonFor(failure));
    }
  }
}
