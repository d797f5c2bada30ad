package org.charmest.compatibility.differential;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.charmest.compatibility.RealHamcrest;
import org.charmest.compatibility.twice.UserMatchers;
import org.hamcrest.Matcher;

/** Every public way to get a matcher, read from the real jar so that none can be forgotten. */
final class Factories {
  static final Class<?> MATCHER = RealHamcrest.V3.twinOf(Matcher.class);

  private static final List<Executable> PUBLIC =
      Stream.concat(
              RealHamcrest.V3.api().stream(), Stream.of(RealHamcrest.V3.twinOf(UserMatchers.class)))
          .flatMap(Factories::publicMembers)
          .sorted(Comparator.comparing(Executable::toString))
          .toList();

  /** Static factories, constructors, and fluent methods such as {@code or}. */
  static final List<Executable> ALL = producing(MATCHER);

  private static final Map<Executable, Executable> OURS = new ConcurrentHashMap<>();

  private Factories() {}

  static List<Executable> producing(Class<?> type) {
    return PUBLIC.stream().filter(factory -> type.isAssignableFrom(product(factory))).toList();
  }

  static Class<?> product(Executable factory) {
    return factory instanceof Method method ? method.getReturnType() : factory.getDeclaringClass();
  }

  /** A method's name, or for a constructor the simple name of its class. */
  static String name(Executable factory) {
    return factory instanceof Method
        ? factory.getName()
        : factory.getDeclaringClass().getSimpleName();
  }

  static boolean needsReceiver(Executable factory) {
    return factory instanceof Method && !Modifier.isStatic(factory.getModifiers());
  }

  static Executable ours(Executable real) {
    return OURS.computeIfAbsent(real, Factories::findOurs);
  }

  private static Executable findOurs(Executable real) {
    Class<?> owner = RealHamcrest.ours(real.getDeclaringClass());
    Class<?>[] parameters =
        Stream.of(real.getParameterTypes()).map(RealHamcrest::ours).toArray(Class<?>[]::new);
    try {
      return real instanceof Method
          ? owner.getMethod(real.getName(), parameters)
          : owner.getConstructor(parameters);
    } catch (NoSuchMethodException e) {
      throw new AssertionError("Charmest lacks " + real, e);
    }
  }

  static Stream<Executable> publicMembers(Class<?> type) {
    boolean isAbstract = Modifier.isAbstract(type.getModifiers());
    Stream<Constructor<?>> constructors =
        isAbstract ? Stream.empty() : Stream.of(type.getConstructors());
    return Stream.<Executable>concat(constructors, Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic());
  }
}
