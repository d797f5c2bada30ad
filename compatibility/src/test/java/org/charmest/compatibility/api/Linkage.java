package org.charmest.compatibility.api;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Looks a member up as the JVM does: by name and erased types, synthetic members included. */
record Linkage(Api api, ClassLoader loader) {
  /** The member that code compiled against the API would be linked to. */
  Optional<Member> find(TypeElement type, Element member) {
    Class<?> loaded;
    try {
      loaded = Class.forName(api.elements.getBinaryName(type).toString(), false, loader);
    } catch (ClassNotFoundException removed) {
      return Optional.empty();
    }
    String wanted =
        member instanceof ExecutableElement method
            ? api.erasures(List.of(method.getReturnType()))
                + (method.getSimpleName().toString())
                + api.erasures(method.getParameters().stream().map(Element::asType).toList())
            : api.erasures(List.of(member.asType())) + member.getSimpleName().toString();
    boolean isStatic = Api.has(member, javax.lang.model.element.Modifier.STATIC);
    boolean isPublic = Api.has(member, javax.lang.model.element.Modifier.PUBLIC);
    int access = isPublic ? Modifier.PUBLIC : Modifier.PUBLIC | Modifier.PROTECTED;
    return Stream.concat(Stream.of(loaded.getDeclaredConstructors()), inherited(loaded))
        .filter(each -> descriptorOf(each).equals(wanted))
        .findFirst()
        .filter(each -> Modifier.isStatic(each.getModifiers()) == isStatic)
        .filter(each -> (each.getModifiers() & access) != 0);
  }

  private static Stream<Member> inherited(Class<?> type) {
    Stream<Member> own =
        Stream.concat(Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods()));
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(own, parents.flatMap(Linkage::inherited));
  }

  private static String descriptorOf(Member member) {
    if (member instanceof Method method) {
      return names(method.getReturnType()) + method.getName() + names(method.getParameterTypes());
    }
    return member instanceof Constructor<?> constructor
        ? "[void]<init>" + names(constructor.getParameterTypes())
        : names(((Field) member).getType()) + member.getName();
  }

  private static String names(Class<?>... types) {
    return Stream.of(types).map(Class::getCanonicalName).toList().toString();
  }
}
