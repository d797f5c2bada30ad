package org.charmest.test.internal.mock;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** A functional interface and its one abstract method. */
record MockedMethod(Class<?> type, Method method) {

  /** The numeric types in the order in which Java widens them. */
  private static final List<Class<?>> WIDENING =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  static MockedMethod of(Class<?> type) {
    if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
      throw new IllegalArgumentException(type.getName() + " is not a functional interface");
    }
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
            .toList();
    // One method may be inherited several times, with generic and with specific types.
    return methods.stream()
        .filter(method -> methods.stream().allMatch(other -> standsFor(method, other)))
        .reduce((a, b) -> a.getReturnType().isAssignableFrom(b.getReturnType()) ? b : a)
        .map(method -> new MockedMethod(type, method))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    type.getName()
                        + " is not a functional interface: it has "
                        + Counts.of(methods.size(), "abstract method")));
  }

  /** Such as {@code OpenListener.opened}. */
  @Override
  public String toString() {
    return type.getSimpleName() + "." + method.getName();
  }

  /** Null, zero or false. */
  @Nullable Object defaultResult() {
    Class<?> result = method.getReturnType();
    return result.isPrimitive() && result != void.class
        ? Array.get(Array.newInstance(result, 1), 0)
        : null;
  }

  /** The value as the method returns it, widened as a {@code return} statement would widen it. */
  @Nullable Object asResult(@Nullable Object value) {
    Class<?> result = method.getReturnType();
    if (value == null ? !result.isPrimitive() : boxed(result).isInstance(value)) {
      return value;
    }
    int from = value == null ? -1 : WIDENING.indexOf(unboxed(value.getClass()));
    if (from >= 0 && from < WIDENING.indexOf(result)) {
      Object cell = Array.newInstance(result, 1);
      Array.set(cell, 0, value);
      return Array.get(cell, 0);
    }
    throw new IllegalArgumentException(
        this
            + " returns "
            + result.getSimpleName()
            + ", so it cannot return "
            + Values.brief(value));
  }

  void requireThrowable(Throwable thrown) {
    if (!(thrown instanceof RuntimeException || thrown instanceof Error)
        && Stream.of(method.getExceptionTypes()).noneMatch(type -> type.isInstance(thrown))) {
      throw new IllegalArgumentException(
          this + " does not declare the checked exception " + thrown.getClass().getName());
    }
  }

  @Nullable Object call(Object body, @Nullable Object[] arguments) throws Throwable {
    // Users' interfaces need not be public.
    method.trySetAccessible();
    try {
      return method.invoke(body, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  static @Nullable Object callDefault(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    Class<?> owner = method.getDeclaringClass();
    if (Modifier.isPublic(owner.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    MockedMethod.class.getModule().addReads(owner.getModule());
    MethodHandle handle =
        MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
            .unreflectSpecial(method, owner);
    return handle.asFixedArity().bindTo(proxy).invokeWithArguments(arguments);
  }

  private static boolean standsFor(Method method, Method other) {
    Class<?>[] own = method.getParameterTypes();
    Class<?>[] others = other.getParameterTypes();
    return method.getName().equals(other.getName())
        && own.length == others.length
        && IntStream.range(0, own.length)
            .allMatch(
                i ->
                    own[i] == others[i]
                        || (others[i].isAssignableFrom(own[i])
                            && method.getDeclaringClass() != other.getDeclaringClass()
                            && !(other.getGenericParameterTypes()[i] instanceof Class)));
  }

  private static boolean isOfObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  private static Class<?> unboxed(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType();
  }
}
