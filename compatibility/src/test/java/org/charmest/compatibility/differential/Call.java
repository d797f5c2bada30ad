package org.charmest.compatibility.differential;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A matcher expression that either side can evaluate.
 *
 * @param receiver the expression that a fluent method is called on, or null
 * @param arguments each a {@code Call}, {@link Parts} or a plain value
 */
record Call(Executable factory, Call receiver, List<Object> arguments) {
  /** Stands for a null passed in place of a matcher. */
  static final Call NULL_MATCHER = new Call(null, null, List.of());

  /** An array or list of matchers. */
  record Parts(List<Call> calls) {}

  String name() {
    return Factories.name(factory);
  }

  /** Evaluates the whole expression with Charmest alone. */
  Object ours() {
    return this == NULL_MATCHER
        ? null
        : invoke(Factories.ours(factory), receiver == null ? null : receiver.ours(), Call::ours);
  }

  /** Calls one side's factory, with the inner matchers that {@code evaluate} gives. */
  Object invoke(Executable target, Object instance, Function<Call, Object> evaluate) {
    Class<?>[] types = target.getParameterTypes();
    Object[] values = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      values[i] = valueOf(arguments.get(i), types[i], evaluate);
    }
    try {
      return target instanceof Method method
          ? method.invoke(instance, values)
          : ((Constructor<?>) target).newInstance(values);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new AssertionError("Cannot call " + this, e);
    }
  }

  private static Object valueOf(Object argument, Class<?> type, Function<Call, Object> evaluate) {
    if (argument instanceof Call call) {
      return evaluate.apply(call);
    }
    if (argument instanceof Parts parts) {
      List<Object> matchers = new ArrayList<>(parts.calls().stream().map(evaluate).toList());
      return type.isArray()
          ? matchers.toArray((Object[]) Array.newInstance(type.getComponentType(), 0))
          : matchers;
    }
    return argument;
  }

  static String show(Object value) {
    if (value instanceof Parts parts) {
      return parts.calls().toString();
    }
    if (value == null || value instanceof Call) {
      return String.valueOf(value);
    }
    Outcome text = Outcome.of(() -> Arrays.deepToString(new Object[] {value}));
    return value.getClass().getSimpleName() + (text.threw() ? "" : text.value());
  }

  @Override
  public String toString() {
    if (this == NULL_MATCHER) {
      return "(Matcher) null";
    }
    String owner =
        receiver != null ? receiver.toString() : factory.getDeclaringClass().getSimpleName();
    return (factory instanceof Method ? owner + "." + name() : "new " + owner)
        + arguments.stream().map(Call::show).collect(Collectors.joining(", ", "(", ")"));
  }
}
