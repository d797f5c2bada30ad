package org.charmest.docs;

import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.w3c.dom.Document;

/** Compiles snippets as a user would write them, each as the method {@code example<index>}. */
final class SnippetCompiler {

  static final String CLASS_NAME = "Examples";

  private static final String PACKAGES =
      "java.io java.math java.net java.nio.charset java.nio.file java.time java.util"
          + " java.util.concurrent java.util.function java.util.logging java.util.regex java.util.stream javax.swing"
          + " org.charmest org.charmest.data org.charmest.explain org.hamcrest";

  private SnippetCompiler() {}

  /**
   * Writes the class into a folder, and returns the compiler's errors, each with its snippet's
   * place.
   */
  static List<String> compile(List<Snippet> snippets, Path folder) {
    StringBuilder source =
        new StringBuilder(imports()).append("public class " + CLASS_NAME + " {\n");
    TreeMap<Long, String> places = new TreeMap<>(Map.of(Diagnostic.NOPOS, "the imports"));
    for (int i = 0; i < snippets.size(); i++) {
      places.put((long) source.length(), snippets.get(i).place());
      source.append(
          "public static void example"
              + i
              + "(Path dir, "
              + Document.class.getName()
              + " document) throws Throwable {\n");
      source.append(snippets.get(i).code()).append("\n;}\n");
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-d", folder.toString());
    ToolProvider.getSystemJavaCompiler()
        .getTask(
            new StringWriter(), null, diagnostics, options, null, List.of(file(source.append('}'))))
        .call();
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(
            error ->
                places.floorEntry(error.getPosition()).getValue()
                    + ": "
                    + error.getMessage(Locale.ROOT))
        .toList();
  }

  private static String imports() {
    StringBuilder imports =
        new StringBuilder(
            "import org.hamcrest.Matcher;\nimport static org.hamcrest.MatcherAssert.*;\n");
    Facades.ALL.forEach(facade -> imports.append("import static " + facade.getName() + ".*;\n"));
    for (String name : PACKAGES.split(" ")) {
      imports.append("import " + name + ".*;\n");
    }
    return imports.toString();
  }

  private static JavaFileObject file(CharSequence source) {
    return new SimpleJavaFileObject(
        URI.create("string:///" + CLASS_NAME + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
  }
}
