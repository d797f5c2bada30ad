package org.charmest.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compares the scanner with javac's parser. */
class JavaSourcePropertiesTest {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

  @Provide
  Arbitrary<String> expressions() {
    Arbitrary<String> atoms =
        Arbitraries.of(
            "a",
            "b.c",
            "1.",
            ".5",
            "','",
            "'\\''",
            "\"),\\\"\"",
            "\"/*\"",
            "\"\"\"\n \", \\\n\"\"\"",
            "new M<K, V>()",
            "M.<K, V>of()",
            "(M<K, V>) m",
            "new int[] {1, 2}",
            "g(M<K, V>::new)");
    Arbitrary<String> shapes =
        Arbitraries.of(
            "%s < %s",
            "%s > %s",
            "%s >> %s",
            "%s /* ,) */ + // \"\n %s",
            "g(%s,\n%s\n)",
            "z[%s] - -%s",
            "(%s) instanceof M<?, ?> && %s",
            "x ? %s : %s",
            "g((p, q) -> { h(%s); return %s; })");
    return Arbitraries.recursive(
        () -> atoms,
        inner -> Combinators.combine(shapes, inner, inner).as((s, l, r) -> s.formatted(l, r)),
        0,
        2);
  }

  @Property(seed = "6", tries = 200)
  void readsTheArgumentThatJavacReads(
      @ForAll("expressions") String first, @ForAll("expressions") String second)
      throws IOException {
    String call = "f(" + first + ", " + second + ")";
    String found = new JavaSource(inClass(call)).firstArgument("f", 2).orElseThrow();
    assertEquals(parsedArguments(call).subList(0, 1), parsedArguments("f(" + found + ")"));
  }

  @Property(seed = "6", tries = 300)
  void survivesAnyBytes(@ForAll("noise") String noise) {
    JavaSourceFuzzer.fuzzerTestOneInput(noise.getBytes(UTF_8));
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings()
        .withChars("f(),\"'\\/*<>.u0 \n\r")
        .ofMaxLength(30)
        .map("f("::concat);
  }

  private static String inClass(String call) {
    return "class A { void m() {\n" + call + "; } }";
  }

  private static List<String> parsedArguments(String call) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return inClass(call);
          }
        };
    var errors = new DiagnosticCollector<JavaFileObject>();
    var task = (JavacTask) JAVAC.getTask(null, FILES, errors, null, null, List.of(file));
    List<String> arguments = new ArrayList<>();
    for (CompilationUnitTree unit : task.parse()) {
      new TreeScanner<Void, Void>() {
        @Override
        public Void visitMethodInvocation(MethodInvocationTree tree, Void unused) {
          tree.getArguments().forEach(argument -> arguments.add(argument.toString()));
          return null;
        }
      }.scan(unit, null);
    }
    assertEquals(List.of(), errors.getDiagnostics(), call);
    return arguments;
  }
}
