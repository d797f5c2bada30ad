package org.charmest.compatibility.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.charmest.compatibility.RealHamcrest;
import org.junit.jupiter.api.Test;

/** What source code sees and a linker does not: generics, varargs and warnings. */
class SignaturesTest {
  private static final List<Class<?>> API = RealHamcrest.V3.api();

  @Test
  void everyTypeAndMemberIsDeclaredAsInHamcrest3() {
    Set<String> missing = new TreeSet<>();
    API.forEach(real -> missing.addAll(declarations(real)));
    assertTrue(missing.size() > 700, "only " + missing.size() + " declarations were found");

    API.forEach(real -> missing.removeAll(declarations(RealHamcrest.ours(real))));

    assertEquals("", String.join("\n", missing));
  }

  /** A new method could clash with one in a user's subclass, or with another static import. */
  @Test
  void nothingIsAddedButTheFactoriesOf13() {
    Set<String> added = new TreeSet<>();
    for (Class<?> real : API) {
      members(RealHamcrest.ours(real))
          .filter(member -> !overrides(member))
          .forEach(member -> added.add(member.toString()));
      members(real).forEach(member -> added.remove(member.toString()));
    }
    RealHamcrest.V1_3.api().stream()
        .flatMap(SignaturesTest::members)
        .forEach(member -> added.remove(member.toString()));

    assertEquals("", String.join("\n", added));
  }

  /** Builds that treat warnings as errors must stay green. */
  @Test
  void nothingIsNewlyDeprecatedOrHasLostItsSafeVarargs() throws IOException {
    Set<String> changed = new TreeSet<>();
    for (Class<?> real : API) {
      Map<String, Boolean> deprecatedBefore = deprecation(real);
      deprecation(RealHamcrest.ours(real))
          .forEach(
              (member, deprecated) -> {
                if (deprecated && !deprecatedBefore.getOrDefault(member, true)) {
                  changed.add("deprecated: " + member);
                }
              });
      Set<String> safe = safeVarargs(RealHamcrest.ours(real));
      safeVarargs(real).stream().filter(member -> !safe.contains(member)).forEach(changed::add);
    }

    assertEquals("", String.join("\n", changed));
  }

  private static Set<String> declarations(Class<?> type) {
    Set<String> found = new TreeSet<>();
    found.add(type.toGenericString());
    if (type.getGenericSuperclass() != null) {
      found.add(type + " extends " + type.getGenericSuperclass().getTypeName());
    }
    for (Type implemented : type.getGenericInterfaces()) {
      found.add(type + " implements " + implemented.getTypeName());
    }
    members(type).forEach(member -> found.add(member.toGenericString()));
    for (Field field : type.getDeclaredFields()) {
      if (RealHamcrest.isApi(field.getModifiers())) {
        found.add(field.toGenericString());
      }
    }
    return found;
  }

  /** Read from the class file, as a Javadoc tag alone deprecates and reflection misses that. */
  private static Map<String, Boolean> deprecation(Class<?> type) throws IOException {
    String file = type.getName().substring(type.getPackageName().length() + 1) + ".class";
    Map<String, Boolean> deprecated = new HashMap<>();
    try (InputStream bytes = type.getResourceAsStream(file)) {
      ClassFile parsed = new ClassFile(new DataInputStream(bytes));
      deprecated.put(type.getName(), parsed.getAttribute("Deprecated") != null);
      for (MethodInfo method : parsed.getMethods()) {
        deprecated.put(type.getName() + "." + method, method.getAttribute("Deprecated") != null);
      }
    }
    return deprecated;
  }

  private static Set<String> safeVarargs(Class<?> type) {
    return members(type)
        .filter(member -> member.isAnnotationPresent(SafeVarargs.class))
        .map(member -> "@SafeVarargs " + member)
        .collect(Collectors.toSet());
  }

  private static Stream<Executable> members(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> RealHamcrest.isApi(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean overrides(Executable member) {
    Class<?> parent = member.getDeclaringClass().getSuperclass();
    return member instanceof Method
        && Stream.<Class<?>>iterate(parent, type -> type != null, Class::getSuperclass)
            .flatMap(SignaturesTest::members)
            .anyMatch(
                inherited ->
                    inherited.getName().equals(member.getName())
                        && inherited.getParameterCount() == member.getParameterCount());
  }
}
