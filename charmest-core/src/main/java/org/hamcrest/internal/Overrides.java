package org.hamcrest.internal;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the overrides of a generic method from its overloads. */
final class Overrides {
  private Overrides() {}

  /**
   * Of methods of one name, listed from subclass to superclass, the first that overrides the
   * generic one.
   */
  static Method lowest(List<Method> methods, int typedParameter) {
    Method root = null;
    for (Method method : methods) {
      if (method.getGenericParameterTypes()[typedParameter] instanceof TypeVariable<?>) {
        root = method;
      }
    }
    if (root == null) {
      return methods.get(0);
    }
    List<Method> chain = new ArrayList<>(List.of(root));
    for (int i = methods.indexOf(root) - 1; i >= 0; i--) {
      if (overridesAny(methods.get(i), chain)) {
        chain.add(methods.get(i));
      }
    }
    return chain.get(chain.size() - 1);
  }

  private static boolean overridesAny(Method method, List<Method> inherited) {
    Map<Type, Type> arguments = typeArguments(method.getDeclaringClass());
    for (Method other : inherited) {
      Type[] declared = other.getGenericParameterTypes();
      Class<?>[] resolved = new Class<?>[declared.length];
      for (int i = 0; i < declared.length; i++) {
        resolved[i] = erase(declared[i], arguments);
      }
      if (Arrays.equals(method.getParameterTypes(), resolved)
          || Arrays.equals(method.getParameterTypes(), other.getParameterTypes())) {
        return true;
      }
    }
    return false;
  }

  /** What each type variable of the superclasses, and of the classes around them, stands for. */
  private static Map<Type, Type> typeArguments(Class<?> subclass) {
    Map<Type, Type> arguments = new HashMap<>();
    for (Class<?> type = subclass; type != null; type = type.getSuperclass()) {
      Type supertype = type.getGenericSuperclass();
      while (supertype instanceof ParameterizedType generic) {
        Type[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          // Erased at once, since a class nested in its superclass can bind a variable to itself.
          arguments.put(variables[i], erase(generic.getActualTypeArguments()[i], arguments));
        }
        supertype = generic.getOwnerType();
      }
    }
    return arguments;
  }

  private static Class<?> erase(Type type, Map<Type, Type> arguments) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return Array.newInstance(erase(array.getGenericComponentType(), arguments), 0).getClass();
    } else if (type instanceof TypeVariable<?> variable) {
      return erase(arguments.getOrDefault(variable, variable.getBounds()[0]), arguments);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }
}
