package org.charmest.compatibility.api;

import static javax.lang.model.element.Modifier.*;
import static org.charmest.compatibility.api.Api.has;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the old code that an added overload, static method or class could make ambiguous. */
final class NameClashes {
  private static final List<String> OFTEN_IMPORTED =
      List.of(
          "java.io",
          "java.lang",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.stream",
          "org.junit.jupiter.api");
  private static final List<String> VALUES =
      List.of("\"text\"", "1", "1.5", "new int[0]", "new java.util.ArrayList<String>()");
  private static final List<String> LAMBDA_BODIES =
      List.of("{}", "{ throw null; }", "null", "true", "String.valueOf(1)");

  private final Api before;
  private final Api after;
  private final List<ClientLine> lines = new ArrayList<>();

  private NameClashes(Api before, Api after) {
    this.before = before;
    this.after = after;
  }

  static List<ClientLine> between(Api before, Api after) {
    NameClashes clashes = new NameClashes(before, after);
    before.packages.forEach(clashes::addUsesOfClassesNamedLikeNewOnes);
    before.exportedTypes().forEach(clashes::addCallsOfMethodsNamedLikeNewOnes);
    return clashes.lines;
  }

  private void addUsesOfClassesNamedLikeNewOnes(String home) {
    for (TypeElement added : after.typesIn(home)) {
      if (before.elements.getTypeElement(added.toString()) == null) {
        Stream.concat(before.packages.stream(), OFTEN_IMPORTED.stream())
            .filter(other -> before.elements.getTypeElement(other + "." + name(added)) != null)
            .map(other -> "import " + home + ".*; import " + other + ".*; ")
            .map(imports -> new ClientLine(added.toString(), imports, name(added) + " #;", true))
            .forEach(lines::add);
      }
    }
  }

  private void addCallsOfMethodsNamedLikeNewOnes(TypeElement type) {
    TypeElement now = after.elements.getTypeElement(type.toString());
    if (now == null) {
      return;
    }
    Set<String> old = new HashSet<>();
    methodsOf(before, type).forEach(method -> old.add(before.keyOf(type, method)));
    List<ExecutableElement> added =
        methodsOf(after, now).filter(method -> !old.contains(after.keyOf(now, method))).toList();

    Set<String> names = added.stream().map(NameClashes::name).collect(Collectors.toSet());
    ClientCode code = new ClientCode(before, type);
    methodsOf(before, type)
        .filter(method -> names.contains(name(method)))
        .forEach(method -> addCalls(type, method, "", code.target(method)));

    Set<String> statics =
        added.stream()
            .filter(method -> has(method, STATIC))
            .map(NameClashes::name)
            .collect(Collectors.toSet());
    for (TypeElement other : statics.isEmpty() ? List.<TypeElement>of() : before.exportedTypes()) {
      String imports = "import static " + type + ".*; import static " + other + ".*; ";
      methodsOf(before, other)
          .filter(method -> other != type && has(method, STATIC) && statics.contains(name(method)))
          .forEach(method -> addCalls(other, method, imports, name(method)));
    }
  }

  private void addCalls(TypeElement type, ExecutableElement method, String imports, String target) {
    ClientCode code = new ClientCode(before, type);
    for (List<String> arguments : argumentLists(method)) {
      String call = target + "(" + String.join(", ", arguments) + ")";
      for (String use :
          List.of(code.returning(method, call), code.within(method, "void", call + ";"))) {
        lines.add(new ClientLine(type + "." + method, imports, use, true));
      }
    }
  }

  /** The declared arguments, then each one replaced by others that a user might write. */
  private List<List<String>> argumentLists(ExecutableElement method) {
    List<String> declared = ClientCode.argumentsOf(method);
    List<List<String>> lists = new ArrayList<>(List.of(declared));
    List<String> withIntegers = new ArrayList<>(declared);
    for (int index = 0; index < declared.size(); index++) {
      for (String other : alternatives(method, index)) {
        List<String> list = new ArrayList<>(declared);
        list.set(index, other);
        lists.add(list);
      }
      if (method.getParameters().get(index).asType().getKind().isPrimitive()) {
        withIntegers.set(index, "1");
      }
    }
    lists.add(withIntegers);
    for (int items = 0; method.isVarArgs() && items <= 6; items++) {
      List<String> list = new ArrayList<>(declared);
      String array = list.remove(list.size() - 1);
      IntStream.range(0, items).forEach(item -> list.add(array + "[0]"));
      lists.add(list);
    }
    return lists;
  }

  private List<String> alternatives(ExecutableElement method, int index) {
    TypeMirror type = method.getParameters().get(index).asType();
    List<String> others = new ArrayList<>();
    if (ApiListing.acceptsNull(method, index)) {
      others.add("null");
    }
    if (type.getKind() == TypeKind.TYPEVAR || JavaText.of(type).equals("java.lang.Object")) {
      others.addAll(VALUES);
    } else if (before.types.asElement(type) instanceof TypeElement declared
        && before.elements.isFunctionalInterface(declared)) {
      int count = ClientCode.abstractMethods(before, declared).get(0).getParameters().size();
      String names = String.join(", ", IntStream.range(0, count).mapToObj(n -> "p" + n).toList());
      LAMBDA_BODIES.forEach(body -> others.add("(" + names + ") -> " + body));
    }
    return others;
  }

  /** The public constructors and methods, inherited ones too. */
  private static Stream<ExecutableElement> methodsOf(Api api, TypeElement type) {
    return api.elements.getAllMembers(type).stream()
        .filter(member -> has(member, PUBLIC))
        .filter(member -> member.getKind() != ElementKind.CONSTRUCTOR || !has(type, ABSTRACT))
        .filter(ExecutableElement.class::isInstance)
        .map(ExecutableElement.class::cast);
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
