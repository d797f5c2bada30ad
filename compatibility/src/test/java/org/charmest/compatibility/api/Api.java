package org.charmest.compatibility.api;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One version of a library, as the Java compiler sees it. */
final class Api {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  final Set<String> packages;
  final Elements elements;
  final Types types;
  private final List<Path> classPath;
  private final List<JavaFileObject> declarations;
  private final StandardJavaFileManager files = JAVAC.getStandardFileManager(null, null, null);

  /** The given packages, from the class path or from source text that need have no bodies. */
  Api(Collection<String> packages, List<Path> classPath, List<String> declarations) {
    this.packages = new TreeSet<>(packages);
    this.classPath = classPath;
    this.declarations = declarations.stream().<JavaFileObject>map(Text::new).toList();
    JavacTask task = parse(List.of(), new DiagnosticCollector<>());
    this.elements = task.getElements();
    this.types = task.getTypes();
  }

  /** Every type that users can name, with its nested types after it. */
  List<TypeElement> exportedTypes() {
    return packages.stream().flatMap(name -> typesIn(name).stream()).flatMap(Api::nest).toList();
  }

  /** The public top-level types of a package. */
  List<TypeElement> typesIn(String name) {
    PackageElement found = elements.getPackageElement(name);
    return found == null ? List.of() : visibleTypesIn(found);
  }

  static List<TypeElement> visibleTypesIn(Element parent) {
    return ElementFilter.typesIn(parent.getEnclosedElements()).stream()
        .filter(Api::isVisible)
        .sorted(Comparator.comparing(Object::toString))
        .toList();
  }

  private static Stream<TypeElement> nest(TypeElement type) {
    return Stream.concat(Stream.of(type), visibleTypesIn(type).stream().flatMap(Api::nest));
  }

  static boolean isVisible(Element element) {
    return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED);
  }

  static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  /** Whether this is a class of the library that users cannot name. */
  boolean isHidden(Element type) {
    String name = elements.getPackageOf(type).toString();
    return !isVisible(type) || (name.contains(".internal") && !packages.contains(name));
  }

  /** The nearest supertypes that users can name. */
  List<TypeMirror> supertypesOf(TypeMirror type) {
    List<TypeMirror> found = new ArrayList<>();
    for (TypeMirror parent : types.directSupertypes(type)) {
      found.addAll(isHidden(types.asElement(parent)) ? supertypesOf(parent) : List.of(parent));
    }
    return found;
  }

  /** A type's visible fields, constructors and methods, with those of its hidden supertypes. */
  List<Element> membersOf(TypeElement type) {
    Map<String, Element> members = new LinkedHashMap<>();
    Stream.<Element>concat(
            type.getEnclosedElements().stream(),
            elements.getAllMembers(type).stream()
                .filter(member -> isHidden(member.getEnclosingElement())))
        .filter(member -> member.getKind().isField() || member instanceof ExecutableElement)
        .filter(Api::isVisible)
        .forEach(member -> members.putIfAbsent(keyOf(type, member), member));
    return List.copyOf(members.values());
  }

  /** The name of a member and, for a method, its erased parameters. */
  String keyOf(TypeElement type, Element member) {
    return member instanceof ExecutableElement method
        ? method.getSimpleName() + erasures(typeOf(type, method).getParameterTypes()).toString()
        : member.getSimpleName().toString();
  }

  List<String> erasures(List<? extends TypeMirror> list) {
    return list.stream().map(each -> JavaText.of(types.erasure(each))).toList();
  }

  ExecutableType typeOf(TypeElement type, ExecutableElement method) {
    return (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
  }

  /** Compiles the lines against this version, and gives the first error of each that has one. */
  Map<ClientLine, String> errorsIn(Collection<ClientLine> lines) {
    Map<JavaFileObject, List<ClientLine>> units = new HashMap<>();
    for (List<ClientLine> group :
        lines.stream().collect(Collectors.groupingBy(ClientLine::imports)).values()) {
      StringBuilder text = new StringBuilder(group.get(0).imports());
      text.append("abstract class Client").append(units.size()).append(" {\n");
      for (int index = 0; index < group.size(); index++) {
        text.append(group.get(index).code().replace("#", "Use" + index)).append('\n');
      }
      units.put(new Text(text + "}"), group);
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try {
      parse(units.keySet(), diagnostics).analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<ClientLine, String> errors = new LinkedHashMap<>();
    for (Diagnostic<? extends JavaFileObject> each : diagnostics.getDiagnostics()) {
      List<ClientLine> group = units.get(each.getSource());
      if (group != null && each.getKind() == Diagnostic.Kind.ERROR) {
        int index = (int) Math.max(0, each.getLineNumber() - 2);
        errors.putIfAbsent(group.get(index), each.getMessage(Locale.ROOT));
      }
    }
    return errors;
  }

  private JavacTask parse(
      Collection<JavaFileObject> clients, DiagnosticCollector<JavaFileObject> diagnostics) {
    String path = String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList());
    // Exceptions and switches are checked in the flow phase, which an error would otherwise skip.
    List<String> options =
        List.of("-cp", path, "-proc:none", "-Xmaxerrs", "99999", "--should-stop=ifError=FLOW");
    List<JavaFileObject> units = Stream.concat(declarations.stream(), clients.stream()).toList();
    JavacTask task = (JavacTask) JAVAC.getTask(null, files, diagnostics, options, null, units);
    try {
      if (!units.isEmpty()) {
        task.parse();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!diagnostics.getDiagnostics().isEmpty()) {
      throw new IllegalStateException("Not Java: " + diagnostics.getDiagnostics().get(0));
    }
    return task;
  }

  /** Source text, which may hold any number of public types. */
  static final class Text extends SimpleJavaFileObject {
    private final String text;

    Text(String text) {
      super(URI.create("string:///Text.java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String name, Kind kind) {
      return !name.endsWith("-info");
    }
  }
}
