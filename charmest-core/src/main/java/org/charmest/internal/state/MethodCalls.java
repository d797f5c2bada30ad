package org.charmest.internal.state;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.charmest.internal.jdk.ClassCache;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.structure.Step;
import org.charmest.internal.structure.Supertypes;
import org.jspecify.annotations.Nullable;

/** Calls public methods by name, so that the core needs none of the libraries that it reads. */
public final class MethodCalls {

  // Holds JDK types only, so that an entry for a JDK class does not keep this library loaded.
  private static final ClassCache<Map<String, Optional<Method>>> METHODS =
      new ClassCache<>() {
        @Override
        protected Map<String, Optional<Method>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private MethodCalls() {}

  static @Nullable Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.setAll(parameters, i -> arguments[i].getClass());
    Method method = find(target.getClass(), name, parameters);
    if (method == null) {
      throw new NoSuchMethodException(target.getClass().getName() + "." + name);
    }
    return method.invoke(target, arguments);
  }

  /** Calls a method that never returns null. */
  static Object get(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    return Objects.requireNonNull(call(target, name, arguments), name);
  }

  static boolean is(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    return (Boolean) get(target, name, arguments);
  }

  /** The public {@code getName()} or {@code isName()} of a class, or null. */
  public static @Nullable Member getter(Class<?> type, String name) {
    if (name.isEmpty()) {
      return null;
    }
    String capitalized = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Method getter = find(type, "get" + capitalized);
    Method method = getter != null ? getter : find(type, "is" + capitalized);
    return method == null || method.getReturnType() == void.class
        ? null
        : new Member(new Step.Field(name), method.getGenericReturnType(), null, method::invoke);
  }

  /** Caches by name and number of parameters, which is enough for the methods asked for. */
  static @Nullable Method find(Class<?> type, String name, Class<?>... parameters) {
    return METHODS
        .get(type)
        .computeIfAbsent(name + parameters.length, key -> search(type, name, parameters))
        .orElse(null);
  }

  private static @Nullable Method publicMethod(Class<?> type, String name, Class<?>[] parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException absent) {
      return null;
    }
  }

  /** A private class's method may be callable only through an interface. */
  private static Optional<Method> search(Class<?> type, String name, Class<?>[] parameters) {
    for (Class<?> supertype : Supertypes.of(type)) {
      Method method = publicMethod(supertype, name, parameters);
      if (method != null && Jdk.trySetAccessible(method)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }
}
