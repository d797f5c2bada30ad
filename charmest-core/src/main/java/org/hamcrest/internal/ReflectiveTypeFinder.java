package org.hamcrest.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.charmest.internal.jdk.ClassCache;

/** Finds the type that a matcher accepts, from the parameter of a method that it overrides. */
public class ReflectiveTypeFinder {
  private final String methodName;
  private final int parameterCount;
  private final int typedParameter;

  private final ClassCache<Class<?>> found =
      new ClassCache<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
          return search(type);
        }
      };

  /** Looks for a method of this name and parameter count, and at the parameter of this index. */
  public ReflectiveTypeFinder(
      String methodName, int expectedNumberOfParameters, int typedParameter) {
    this.methodName = methodName;
    this.parameterCount = expectedNumberOfParameters;
    this.typedParameter = typedParameter;
  }

  /** The parameter's type in the lowest override. Overloads do not count. */
  public Class<?> findExpectedType(Class<?> fromClass) {
    return found.get(fromClass);
  }

  private Class<?> search(Class<?> fromClass) {
    List<Method> candidates = new ArrayList<>();
    for (Class<?> type = fromClass;
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(methodName)
            && method.getParameterCount() == parameterCount
            && !method.isSynthetic()) {
          candidates.add(method);
        }
      }
    }
    if (candidates.isEmpty()) {
      throw new Error("Cannot determine correct type for " + methodName + "() method.");
    }
    // One method beside an abstract one must be its override, which spares reading generics.
    boolean isObvious =
        candidates.size() == 1
            || (candidates.size() == 2 && Modifier.isAbstract(candidates.get(1).getModifiers()));
    Method chosen = isObvious ? candidates.get(0) : Overrides.lowest(candidates, typedParameter);
    return chosen.getParameterTypes()[typedParameter];
  }
}
