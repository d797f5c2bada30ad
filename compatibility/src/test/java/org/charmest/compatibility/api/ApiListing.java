package org.charmest.compatibility.api;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.*;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The text form of an API: Java declarations without bodies, which javac reads back. */
final class ApiListing {
  private static final Set<Modifier> SHOWN =
      EnumSet.of(PUBLIC, PROTECTED, ABSTRACT, DEFAULT, STATIC, SEALED, NON_SEALED, FINAL);

  private final Api api;
  private final Linkage linkage;
  private final StringBuilder text = new StringBuilder();

  private ApiListing(Api api, ClassLoader loader) {
    this.api = api;
    this.linkage = new Linkage(api, loader);
  }

  static Api read(String listing, List<Path> libraries) {
    List<String> units =
        Stream.of(listing.split("(?m)^(?=package )")).filter(u -> u.startsWith("package")).toList();
    return new Api(units.stream().map(unit -> unit.split("[ ;]")[1]).toList(), libraries, units);
  }

  /** The loader has the API's classes, whose annotations say which parameters take null. */
  static String write(Api api, ClassLoader loader) {
    StringBuilder all = new StringBuilder();
    for (String name : api.packages) {
      ApiListing listing = new ApiListing(api, loader);
      api.typesIn(name).forEach(type -> listing.addType(type, ""));
      String implied = "\\b(java\\.lang|" + Pattern.quote(name) + ")\\.(?=[A-Z])";
      all.append("\npackage ").append(name).append(";\n\n");
      all.append(listing.text.toString().replaceAll(implied, ""));
    }
    return all.toString();
  }

  /** Hamcrest has no annotations, so any of its parameters may be given null. */
  static boolean acceptsNull(ExecutableElement method, int index) {
    return method.getParameters().get(index).getSimpleName().toString().startsWith("orNull")
        || method.getEnclosingElement().toString().startsWith("org.hamcrest.");
  }

  static List<String> constantsOf(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(Object::toString)
        .toList();
  }

  private void addType(TypeElement type, String indent) {
    text.append(indent).append(heading(type)).append(" {\n");
    List<String> lines = new ArrayList<>();
    for (Element member : api.membersOf(type)) {
      boolean comesWithEnum =
          type.getKind() == ElementKind.ENUM
              && (member.getKind() == ElementKind.ENUM_CONSTANT
                  || List.of("values()", "valueOf(java.lang.String)").contains(member.toString()));
      if (!comesWithEnum) {
        lines.add(modifiers(member) + declaration(type, member) + ";");
      }
    }
    lines.sort(null);
    if (type.getKind() == ElementKind.ENUM) {
      lines.add(0, String.join(", ", constantsOf(type)) + ";");
    } else if (type.getKind() == ElementKind.CLASS
        && api.membersOf(type).stream().noneMatch(m -> m.getKind() == ElementKind.CONSTRUCTOR)) {
      lines.add(0, "private " + type.getSimpleName() + "();");
    }
    lines.forEach(line -> text.append(indent).append("  ").append(line).append('\n'));
    Api.visibleTypesIn(type).forEach(nested -> addType(nested, indent + "  "));
    for (VariableElement field : ElementFilter.fieldsIn(api.membersOf(type))) {
      // A public field of Hamcrest's Condition has a private type.
      if (api.types.asElement(field.asType()) instanceof TypeElement kind && api.isHidden(kind)) {
        addType(kind, indent + "  ");
      }
    }
    text.append(indent).append("}\n");
  }

  private String heading(TypeElement type) {
    String name = type.getSimpleName() + JavaText.typeParameters(type);
    List<TypeMirror> parents = api.supertypesOf(type.asType());
    List<TypeMirror> interfaces =
        parents.stream().filter(each -> api.types.asElement(each).getKind().isInterface()).toList();
    String implemented = JavaText.clause("implements", interfaces);
    String permits = JavaText.clause("permits", type.getPermittedSubclasses());
    return switch (type.getKind()) {
      case ANNOTATION_TYPE -> metaAnnotations(type) + "public @interface " + name;
      case ENUM -> "public enum " + name + implemented;
      case RECORD ->
          type.getRecordComponents().stream()
                  .map(each -> JavaText.of(each.asType()) + " " + each.getSimpleName())
                  .collect(joining(", ", "public record " + name + "(", ")"))
              + implemented;
      case INTERFACE ->
          modifiers(type) + "interface " + name + JavaText.clause("extends", interfaces) + permits;
      default ->
          (modifiers(type) + "class " + name + " extends " + JavaText.of(parents.get(0)))
                  .replaceFirst(" extends java.lang.Object$", "")
              + implemented
              + permits;
    };
  }

  private static String metaAnnotations(TypeElement type) {
    String in = "java.lang.annotation.";
    Target target = type.getAnnotation(Target.class);
    Retention retention = type.getAnnotation(Retention.class);
    String found = "";
    if (target != null) {
      found +=
          Stream.of(target.value())
              .map(each -> in + "ElementType." + each)
              .collect(joining(", ", "@" + in + "Target({", "})\n"));
    }
    if (retention != null) {
      found += "@" + in + "Retention(" + in + "RetentionPolicy." + retention.value() + ")\n";
    }
    return found;
  }

  private String declaration(TypeElement type, Element member) {
    if (member instanceof VariableElement field) {
      Object constant = field.getConstantValue();
      String declared = JavaText.of(field.asType()) + " " + field;
      if (constant != null) {
        return declared + " = " + api.elements.getConstantExpression(constant);
      }
      return type.getKind().isInterface() ? declared + " = null" : declared;
    }
    ExecutableElement method = (ExecutableElement) member;
    ExecutableType signature = api.typeOf(type, method);
    String name =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? type.getSimpleName().toString()
            : JavaText.of(signature.getReturnType()) + " " + method.getSimpleName();
    AnnotatedType[] parameters =
        ((Executable) linkage.find(type, method).orElseThrow()).getAnnotatedParameterTypes();
    return (JavaText.typeParameters(method) + " " + name).strip()
        + JavaText.parameters(
            method, signature, index -> (isNullable(parameters[index]) ? "orNull" : "a") + index)
        + defaultOf(method.getDefaultValue());
  }

  private static String defaultOf(AnnotationValue value) {
    if (value == null) {
      return "";
    }
    return value.getValue() instanceof VariableElement constant
        ? " default " + constant.getEnclosingElement() + "." + constant
        : " default " + value;
  }

  private static boolean isNullable(AnnotatedType type) {
    return Stream.of(type.getAnnotations()).anyMatch(each -> each.toString().contains("Nullable"))
        || (type.getType() instanceof TypeVariable<?> variable
            && isNullable(variable.getAnnotatedBounds()[0]));
  }

  private static String modifiers(Element element) {
    return element.getModifiers().stream()
        .filter(SHOWN::contains)
        .map(modifier -> modifier + " ")
        .collect(joining());
  }
}
