package org.charmest.test.internal.run;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How long the thread pools of a test class may live. A pool starts its threads when it gets work,
 * so the test that started a thread may not be the one that must stop it.
 */
public enum PoolLifetime {
  /** The class runs nothing at its end, so each test must stop its own pools. */
  TEST,
  /** The class runs code at its end, which may stop a pool that its tests share. */
  CLASS,
  /** Pools may outlive the class, as those of a Spring context do. */
  SUITE;

  private static final Set<String> RUNS_AFTER_CLASS =
      Set.of(
          "org.junit.AfterClass",
          "org.junit.ClassRule",
          "org.junit.Rule",
          "org.junit.jupiter.api.AfterAll",
          "org.junit.jupiter.api.AutoClose",
          "org.junit.jupiter.api.extension.ExtendWith",
          "org.junit.jupiter.api.extension.Extensions",
          "org.junit.jupiter.api.extension.RegisterExtension",
          "org.junit.jupiter.params.AfterParameterizedClassInvocation",
          "org.testng.annotations.AfterClass");

  private static final Pattern RUNS_AFTER_SUITE =
      Pattern.compile(
          "org\\.springframework\\..*|org\\.testng\\.annotations\\.After(Suite|Test|Groups)");

  private static final ClassValue<PoolLifetime> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected PoolLifetime computeValue(Class<?> type) {
          Stream<Class<?>> related =
              Stream.concat(
                  Stream.of(type.getSuperclass(), enclosingInstance(type)),
                  Stream.of(type.getInterfaces()));
          return Stream.concat(
                  annotationsIn(type).map(PoolLifetime::ofAnnotation),
                  related.filter(Objects::nonNull).map(PoolLifetime::of))
              .max(Comparator.naturalOrder())
              .orElse(TEST);
        }
      };

  /** Judges by the names of annotations, so that no framework has to be on the class path. */
  public static PoolLifetime of(Class<?> testClass) {
    return OF_CLASS.get(testClass);
  }

  private static @Nullable Class<?> enclosingInstance(Class<?> type) {
    return Modifier.isStatic(type.getModifiers()) ? null : type.getDeclaringClass();
  }

  private static Stream<Annotation> annotationsIn(Class<?> type) {
    Stream<Field> fields =
        Stream.of(type.getDeclaredFields())
            .filter(field -> !field.getType().getName().endsWith(".CharmestRule"));
    Stream<Annotation> ofMembers =
        Stream.concat(fields, Stream.of(type.getDeclaredMethods()))
            .flatMap(member -> Stream.of(member.getAnnotations()));
    return Stream.concat(Stream.of(type.getAnnotations()), ofMembers);
  }

  private static PoolLifetime ofAnnotation(Annotation annotation) {
    // Teams wrap @SpringBootTest in an annotation of their own.
    boolean afterSuite =
        Stream.concat(
                Stream.of(annotation), Stream.of(annotation.annotationType().getAnnotations()))
            .anyMatch(it -> RUNS_AFTER_SUITE.matcher(it.annotationType().getName()).matches());
    if (afterSuite) {
      return SUITE;
    }
    return RUNS_AFTER_CLASS.contains(annotation.annotationType().getName()) ? CLASS : TEST;
  }
}
