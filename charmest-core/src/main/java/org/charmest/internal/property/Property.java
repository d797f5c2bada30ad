package org.charmest.internal.property;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A named value of a bean or record. */
public final class Property {
  private static final Object[] NO_ARGUMENTS = {};

  private final String name;
  private final @Nullable Method getter;

  Property(String name, @Nullable Method getter) {
    this.name = name;
    this.getter = getter;
  }

  /** The name, such as {@code zip} for {@code getZip()}. */
  public String name() {
    return name;
  }

  /** False for a property that has only a setter or an indexed getter. */
  public boolean isReadable() {
    return getter != null;
  }

  /** The method that reads the property. */
  public Method getter() {
    if (getter == null) {
      throw new IllegalStateException("property \"" + name + "\" is not readable");
    }
    return getter;
  }

  /**
   * Calls the getter.
   *
   * @throws InvocationTargetException around what the getter threw
   * @throws IllegalAccessException if the getter's module does not open it
   */
  public @Nullable Object read(Object target)
      throws InvocationTargetException, IllegalAccessException {
    return getter().invoke(target, NO_ARGUMENTS);
  }

  /** What the getter threw, or else why it could not be called. */
  public static Throwable reasonFor(ReflectiveOperationException failure) {
    Throwable thrown = failure.getCause();
    return thrown == null ? failure : thrown;
  }
}
