package org.charmest.internal.property;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.charmest.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/** Picks the getters out of a class's methods. */
final class Getters {
  // What a method does for its property, from the least to the most preferred reader. An enum
  // would be one more class to load for the first hasProperty.
  private static final int NO_ROLE = 0;
  private static final int NAMES_ONLY = 1;
  private static final int BOXED_IS = 2;
  private static final int GET = 3;
  private static final int IS = 4;

  private Getters() {}

  /** Maps each property, in order of name, to its getter, or to null if it cannot be read. */
  static Map<String, @Nullable Method> byName(Class<?> type) {
    Map<String, @Nullable Method> described = BeanInfos.getters(type);
    Map<String, @Nullable Method> getters = described != null ? described : byConvention(type);
    for (Property component : Properties.components(type)) {
      getters.putIfAbsent(component.name(), component.getter());
    }
    return new LinkedHashMap<>(getters);
  }

  private static Map<String, @Nullable Method> byConvention(Class<?> type) {
    Map<String, Method> best = new HashMap<>();
    for (Method method : type.getMethods()) {
      if (roleOf(method) != NO_ROLE) {
        String name = propertyName(method.getName());
        Method rival = best.get(name);
        if (rival == null || isPreferred(method, rival)) {
          best.put(name, method);
        }
      }
    }
    Map<String, @Nullable Method> getters = new TreeMap<>();
    for (Map.Entry<String, Method> entry : best.entrySet()) {
      Method method = entry.getValue();
      getters.put(entry.getKey(), roleOf(method) == NAMES_ONLY ? null : callable(method, type));
    }
    return getters;
  }

  /** The method itself or, where its class is sealed off by a module, a supertype's form of it. */
  static Method callable(Method method, Class<?> type) {
    if (Jdk.trySetAccessible(method)) {
      return method;
    }
    Deque<Class<?>> supertypes = new ArrayDeque<>(List.of(type));
    while (!supertypes.isEmpty()) {
      Class<?> supertype = supertypes.remove();
      for (Method inherited : supertype.getMethods()) {
        if (inherited.getName().equals(method.getName())
            && inherited.getParameterCount() == 0
            && !Modifier.isStatic(inherited.getModifiers())
            && Jdk.trySetAccessible(inherited)) {
          return inherited;
        }
      }
      if (supertype.getSuperclass() != null) {
        supertypes.add(supertype.getSuperclass());
      }
      supertypes.addAll(List.of(supertype.getInterfaces()));
    }
    return method;
  }

  private static boolean isPreferred(Method method, Method rival) {
    int order = roleOf(method) - roleOf(rival);
    return order > 0 || (order == 0 && rival.isBridge());
  }

  private static int roleOf(Method method) {
    if (Modifier.isStatic(method.getModifiers())) {
      return NO_ROLE;
    }
    Class<?> result = method.getReturnType();
    int parameters = method.getParameterCount();
    boolean indexed = parameters > 0 && method.getParameterTypes()[0] == int.class;
    if (hasPrefix(method, "get") && result != void.class) {
      if (parameters == 0) {
        return GET;
      }
      return parameters == 1 && indexed ? NAMES_ONLY : NO_ROLE;
    }
    if (hasPrefix(method, "is") && parameters == 0) {
      if (result == boolean.class) {
        return IS;
      }
      return result == Boolean.class ? BOXED_IS : NO_ROLE;
    }
    boolean sets = hasPrefix(method, "set") && result == void.class;
    return sets && (parameters == 1 || (parameters == 2 && indexed)) ? NAMES_ONLY : NO_ROLE;
  }

  private static boolean hasPrefix(Method method, String prefix) {
    return method.getName().startsWith(prefix) && method.getName().length() > prefix.length();
  }

  /**
   * As JavaBeans has it: {@code getZip} gives {@code zip}, but {@code getURL} gives {@code URL}.
   */
  private static String propertyName(String methodName) {
    String name = methodName.substring(methodName.startsWith("is") ? 2 : 3);
    if (name.length() > 1
        && Character.isUpperCase(name.charAt(0))
        && Character.isUpperCase(name.charAt(1))) {
      return name;
    }
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
