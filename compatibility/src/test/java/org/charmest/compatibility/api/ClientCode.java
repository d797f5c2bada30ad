package org.charmest.compatibility.api;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.*;
import static org.charmest.compatibility.api.Api.has;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Writes a program that calls, catches, extends and overrides all that one type offers. */
final class ClientCode {
  private final Api api;
  private final TypeElement type;
  private final String self;

  ClientCode(Api api, TypeElement type) {
    this.api = api;
    this.type = type;
    this.self = JavaText.of(type.asType());
  }

  List<ClientLine> lines() {
    List<ClientLine> lines = new ArrayList<>();
    for (TypeMirror parent : api.supertypesOf(type.asType())) {
      lines.add(line(type, beside(JavaText.of(parent) + " up = self;")));
    }
    if (type.getKind() == ElementKind.ENUM) {
      String cases = String.join(", ", ApiListing.constantsOf(type));
      lines.add(line(type, beside("int n = switch (self) { case " + cases + " -> 0; };")));
    }
    if (isExtensible()) {
      String methods = abstractMethods(api, type).stream().map(this::override).collect(joining());
      lines.add(line(type, subclass("", anyConstructor() + methods)));
    }
    for (Element member : api.membersOf(type)) {
      for (String code : usesOf(member)) {
        lines.add(line(member, code));
      }
    }
    return lines;
  }

  /** The arguments {@code a0, a1, ...} that stand for a method's own parameters. */
  static List<String> argumentsOf(ExecutableElement method) {
    return IntStream.range(0, method.getParameters().size())
        .mapToObj(index -> "a" + index)
        .collect(Collectors.toList());
  }

  /** What a call of a public method or constructor has before its arguments. */
  String target(ExecutableElement method) {
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return "new " + self;
    }
    return (has(method, STATIC) ? type + "." : "self.") + method.getSimpleName();
  }

  /** A method that has the parameters of the given one, and returns the call's result. */
  String returning(ExecutableElement method, String call) {
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return within(method, self, "return " + call + ";");
    }
    TypeMirror result = api.typeOf(type, method).getReturnType();
    boolean isVoid = result.getKind() == TypeKind.VOID;
    return within(method, JavaText.of(result), (isVoid ? "" : "return ") + call + ";");
  }

  String within(ExecutableElement method, String result, String body) {
    String code = header(method, result, "use") + " { " + body + " }";
    return has(method, PUBLIC) ? beside(code) : subclass("abstract ", anyConstructor() + code);
  }

  private List<String> usesOf(Element member) {
    if (!has(member, PUBLIC) && !isExtensible()) {
      return List.of();
    }
    if (!(member instanceof ExecutableElement method)) {
      String name = (has(member, PUBLIC) ? "self." : "this.") + member.getSimpleName();
      TypeMirror held = member.asType();
      if (api.types.asElement(held) instanceof TypeElement kind && api.isHidden(kind)) {
        held = api.supertypesOf(held).get(0);
      }
      String write = has(member, FINAL) ? "" : name + " = value;";
      String code = "{ %s value = %s; %s }".formatted(JavaText.of(held), name, write);
      return List.of(
          has(member, PUBLIC) ? beside(code) : subclass("abstract ", anyConstructor() + code));
    }
    List<String> uses = new ArrayList<>();
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    if (isExtensible() && !has(method, STATIC) && !has(method, FINAL)) {
      uses.add(
          subclass(
              "abstract ", constructs ? constructor(method) : anyConstructor() + override(method)));
    }
    if (!constructs || (has(method, PUBLIC) && !has(type, ABSTRACT))) {
      uses.addAll(callsOf(method));
    }
    return uses;
  }

  private List<String> callsOf(ExecutableElement method) {
    String target = has(method, PUBLIC) ? target(method) : "this." + method.getSimpleName();
    List<String> arguments = argumentsOf(method);
    String list = "(" + String.join(", ", arguments) + ")";
    List<String> calls = new ArrayList<>(List.of(returning(method, target + list)));
    if (method.getKind() == ElementKind.METHOD && !method.getTypeParameters().isEmpty()) {
      String witness = target.replaceFirst("\\w+$", JavaText.typeArguments(method) + "$0");
      calls.add(returning(method, witness + list));
    }
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (thrown.getKind() == TypeKind.DECLARED) {
        String handled = "try { " + target + list + "; } catch (" + thrown + " e) {}";
        calls.add(within(method, "void", handled));
      }
    }
    if (method.isVarArgs()) {
      String item = arguments.remove(arguments.size() - 1) + "[0]";
      arguments.addAll(List.of(item, item));
      calls.add(within(method, "void", target + "(" + String.join(", ", arguments) + ");"));
    }
    return calls;
  }

  /** The methods that a class which extends or implements the type has to write. */
  static List<ExecutableElement> abstractMethods(Api api, TypeElement type) {
    List<ExecutableElement> all = ElementFilter.methodsIn(api.elements.getAllMembers(type));
    Set<String> seen = new HashSet<>(Set.of("equals[java.lang.Object]", "hashCode[]"));
    return all.stream()
        .filter(method -> has(method, ABSTRACT))
        .filter(method -> all.stream().noneMatch(by -> api.elements.overrides(by, method, type)))
        .filter(method -> seen.add(api.keyOf(type, method)))
        .toList();
  }

  private boolean isExtensible() {
    return !has(type, SEALED)
        && (type.getKind() == ElementKind.INTERFACE
            || (!has(type, FINAL) && !anyConstructor().isEmpty()));
  }

  private String anyConstructor() {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(Api::isVisible)
        .findFirst()
        .map(this::constructor)
        .orElse("");
  }

  private String constructor(ExecutableElement parent) {
    return header(parent, "", "#") + " { super(" + String.join(", ", argumentsOf(parent)) + "); } ";
  }

  private String override(ExecutableElement method) {
    String result = JavaText.of(api.typeOf(type, method).getReturnType());
    return (has(method, PUBLIC) ? "@Override public " : "@Override protected ")
        + header(method, result, method.getSimpleName())
        + " { throw null; } ";
  }

  private String header(ExecutableElement method, String result, CharSequence name) {
    ExecutableType signature = api.typeOf(type, method);
    return "%s %s %s%s"
        .formatted(
            JavaText.typeParameters(method),
            result,
            name,
            JavaText.parameters(method, signature, index -> "a" + index));
  }

  private String beside(String body) {
    return "class #%s { %s self; %s }".formatted(JavaText.typeParameters(type), self, body);
  }

  private String subclass(String modifier, String body) {
    String relation = type.getKind().isInterface() ? "implements" : "extends";
    return "%sclass #%s %s %s { %s }"
        .formatted(modifier, JavaText.typeParameters(type), relation, self, body);
  }

  private ClientLine line(Element used, String code) {
    return new ClientLine(used == type ? type.toString() : type + "." + used, "", code, false);
  }
}
