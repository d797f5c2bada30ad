package org.charmest.compatibility.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds what stops code that was written for one version of an API from working with the next. */
final class BreakingChanges {
  /** Their Javadoc has always said that later releases may add kinds. */
  private static final Set<String> MAY_GAIN_SUBTYPES =
      Set.of("org.charmest.explain.Fact", "org.charmest.test.report.Event");

  private BreakingChanges() {}

  /** The members of the old version that the loader's classes cannot be linked to. */
  static List<String> inLinking(Api before, ClassLoader after) {
    Linkage linkage = new Linkage(before, after);
    List<String> found = new ArrayList<>();
    for (TypeElement type : before.exportedTypes()) {
      for (Element member : before.membersOf(type)) {
        if (linkage.find(type, member).isEmpty()) {
          found.add(type + "." + member + " no longer links");
        }
      }
    }
    return found;
  }

  /** Compiles a program that uses all of the old version against the new one. */
  static List<String> inCompiling(Api before, Api after) {
    List<ClientLine> lines = new ArrayList<>(NameClashes.between(before, after));
    List<String> found = new ArrayList<>();
    for (TypeElement type : before.exportedTypes()) {
      lines.addAll(new ClientCode(before, type).lines());
      Set<String> lost = traitsOf(type);
      TypeElement now = after.elements.getTypeElement(type.toString());
      lost.removeAll(now == null ? Set.of() : traitsOf(now));
      lost.forEach(trait -> found.add(type + " no longer " + trait));
    }

    Map<ClientLine, String> errors = after.errorsIn(lines);
    Map<ClientLine, String> oldErrors =
        errors.isEmpty() ? errors : before.errorsIn(errors.keySet());
    Map<String, String> bySubject = new TreeMap<>();
    errors.forEach(
        (line, error) -> {
          if (!oldErrors.containsKey(line)) {
            String code = line.imports() + line.code();
            bySubject.putIfAbsent(line.subject(), " no longer compiles: " + error + "\n  " + code);
          } else if (!line.isGuess()) {
            throw new IllegalStateException(line + " never compiled: " + oldErrors.get(line));
          }
        });
    bySubject.forEach((subject, error) -> found.add(subject + error));
    return found;
  }

  /** What programs rely on, but no line of Java 17 can show. */
  private static Set<String> traitsOf(TypeElement type) {
    Set<String> traits = new TreeSet<>();
    traits.add("is of the kind " + type.getKind());
    if (type.getKind() == ElementKind.RECORD) {
      traits.add("has the components " + namesOf(type.getRecordComponents()));
    }
    if (!type.getPermittedSubclasses().isEmpty() && !MAY_GAIN_SUBTYPES.contains(type.toString())) {
      Set<String> permitted = new TreeSet<>();
      type.getPermittedSubclasses().forEach(each -> permitted.add(JavaText.of(each)));
      traits.add("permits exactly " + permitted);
    }
    ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> Api.isVisible(field) && field.getConstantValue() != null)
        .forEach(field -> traits.add("has the constant " + field + "=" + field.getConstantValue()));
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      traits.addAll(traitsOfAnnotation(type));
    }
    return traits;
  }

  private static Set<String> traitsOfAnnotation(TypeElement type) {
    Set<String> traits = new HashSet<>();
    Target target = type.getAnnotation(Target.class);
    for (ElementType place : target == null ? ElementType.values() : target.value()) {
      traits.add("applies to " + place);
    }
    Retention retention = type.getAnnotation(Retention.class);
    traits.add("has the retention " + (retention == null ? "CLASS" : retention.value()));
    List<? extends Element> required =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(element -> element.getDefaultValue() == null)
            .toList();
    traits.add("needs only the elements " + new TreeSet<>(namesOf(required)));
    return traits;
  }

  private static List<String> namesOf(List<? extends Element> elements) {
    return elements.stream().map(each -> each.getSimpleName().toString()).toList();
  }
}
