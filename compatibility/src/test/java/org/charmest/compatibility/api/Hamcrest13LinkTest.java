package org.charmest.compatibility.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.compatibility.RealHamcrest;
import org.hamcrest.Factory;
import org.junit.jupiter.api.Test;

/** Libraries compiled against 1.3 name its methods by their exact descriptors. */
class Hamcrest13LinkTest {
  @Test
  void everyPublicStaticMethodLinksExceptIsOfAClass() {
    List<Method> methods =
        RealHamcrest.V1_3.api().stream()
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .toList();
    assertTrue(methods.size() > 200, "only " + methods.size() + " methods were found");

    assertEquals(
        """
        public static org.hamcrest.Matcher org.hamcrest.CoreMatchers.is(java.lang.Class)
        public static org.hamcrest.Matcher org.hamcrest.Matchers.is(java.lang.Class)
        public static org.hamcrest.Matcher org.hamcrest.core.Is.is(java.lang.Class)""",
        String.join(
            "\n", methods.stream().filter(each -> !links(each)).map(Method::toString).toList()));
  }

  @Test
  void theFactoryAnnotationAppliesWhereItDid() {
    Class<?> real = RealHamcrest.V1_3.twinOf(Factory.class);

    assertEquals(real.getAnnotation(Target.class), Factory.class.getAnnotation(Target.class));
    assertEquals(real.getAnnotation(Retention.class), Factory.class.getAnnotation(Retention.class));
  }

  private static boolean links(Method real) {
    String descriptor =
        MethodType.methodType(real.getReturnType(), real.getParameterTypes())
            .toMethodDescriptorString();
    try {
      MethodHandles.publicLookup()
          .findStatic(
              RealHamcrest.ours(real.getDeclaringClass()),
              real.getName(),
              MethodType.fromMethodDescriptorString(descriptor, Factory.class.getClassLoader()));
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
