package org.charmest.compatibility.api;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Writes parts of declarations as Java source. */
final class JavaText {
  private JavaText() {}

  /** A type with qualified names and without annotations. */
  static String of(TypeMirror type) {
    return type.toString().replaceAll("@[\\w.]+ ", "").replaceAll(" ?(\\.\\.\\.|\\[])", "[]");
  }

  /** The types after a keyword such as {@code throws}, or nothing if there are none. */
  static String clause(String keyword, List<? extends TypeMirror> types) {
    return types.isEmpty()
        ? ""
        : types.stream().map(JavaText::of).collect(joining(", ", " " + keyword + " ", ""));
  }

  static String typeParameters(Parameterizable owner) {
    return owner.getTypeParameters().isEmpty()
        ? ""
        : owner.getTypeParameters().stream()
            .map(JavaText::bounded)
            .collect(joining(", ", "<", ">"));
  }

  static String typeArguments(Parameterizable owner) {
    return owner.getTypeParameters().isEmpty()
        ? ""
        : owner.getTypeParameters().stream().map(Object::toString).collect(joining(", ", "<", ">"));
  }

  /** The parameter list and the {@code throws} clause. */
  static String parameters(
      ExecutableElement method, ExecutableType type, IntFunction<String> name) {
    List<? extends TypeMirror> types = type.getParameterTypes();
    String list =
        IntStream.range(0, types.size())
            .mapToObj(index -> of(types.get(index)) + " " + name.apply(index))
            .collect(joining(", "));
    return "("
        + (method.isVarArgs() ? list.replaceFirst("\\[]( \\w+)$", "...$1") : list)
        + ")"
        + clause("throws", type.getThrownTypes());
  }

  private static String bounded(TypeParameterElement parameter) {
    String bounds = parameter.getBounds().stream().map(JavaText::of).collect(joining(" & "));
    return parameter + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
  }
}
