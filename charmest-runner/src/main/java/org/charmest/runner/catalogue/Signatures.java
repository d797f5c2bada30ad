package org.charmest.runner.catalogue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.MoreMatchers;
import org.charmest.data.DataMatchers;
import org.hamcrest.Matchers;
import org.hamcrest.io.FileMatchers;

/** Reads signatures from the factories themselves, so that they cannot be out of date. */
public final class Signatures {
  private static final List<Method> FACTORIES =
      Stream.of(Matchers.class, FileMatchers.class, MoreMatchers.class, DataMatchers.class)
          .flatMap(facade -> Stream.of(facade.getMethods()))
          .filter(method -> Modifier.isStatic(method.getModifiers()))
          .toList();

  private Signatures() {}

  /** Every overload of a factory, with the class to import it from, shortest first. */
  public static List<String> of(String name) {
    return FACTORIES.stream()
        .filter(method -> method.getName().equals(name))
        .sorted(Comparator.comparingInt(Method::getParameterCount).thenComparing(Signatures::print))
        .map(Signatures::print)
        .toList();
  }

  private static String print(Method method) {
    String parameters =
        Stream.of(method.getGenericParameterTypes())
            .map(Signatures::simpleName)
            .collect(Collectors.joining(", "));
    return simpleName(method.getGenericReturnType())
        + " "
        + method.getDeclaringClass().getSimpleName()
        + "."
        + method.getName()
        + "("
        + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")";
  }

  private static String simpleName(Type type) {
    return type.getTypeName().replaceAll("\\b[a-z]\\w*\\.", "").replace('$', '.');
  }
}
