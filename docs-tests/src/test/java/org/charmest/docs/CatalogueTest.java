package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.internal.xml.SafeXml;
import org.charmest.test.Testing;
import org.hamcrest.CoreMatchers;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class CatalogueTest {

  private static final Pattern TABLE_LINE = Pattern.compile("(?m)^(\\|(?!-| Factory ).*)$");
  private static final Pattern ROW = Pattern.compile("\\| `(\\w+)` \\| .+ \\| `(.+)` \\|");

  private record Row(String factory, Snippet example) {}

  private final List<Row> rows =
      Snippet.allIn(Snippet.ROOT.resolve("docs/catalogue.md"), TABLE_LINE).stream()
          .map(CatalogueTest::row)
          .toList();

  private static Row row(Snippet line) {
    var cells = ROW.matcher(line.code());
    assertTrue(
        cells.matches(), line.place() + " is not | `factory` | what it matches | `example` |");
    return new Row(cells.group(1), new Snippet(line.place(), cells.group(2).replace("\\|", "|")));
  }

  @Test
  void listsEveryFactoryAndNothingElse() {
    List<String> listed = rows.stream().map(Row::factory).toList();
    List<String> factories =
        Facades.ALL.stream().flatMap(facade -> Facades.factoryNames(facade).stream()).toList();
    assertEquals(
        List.of(),
        factories.stream().filter(name -> !listed.contains(name)).toList(),
        "not listed");
    assertEquals(
        List.of(),
        listed.stream().filter(name -> !factories.contains(name)).toList(),
        "not factories");
  }

  @Test
  void noNameIsInTwoFacades() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        Stream.concat(Facades.ALL.stream(), Stream.of(Testing.class))
            .flatMap(facade -> Facades.factoryNames(facade).stream())
            .filter(name -> !seen.add(name))
            .toList());
  }

  @Test
  void coreMatchersHasNothingOfItsOwn() {
    Set<String> own = Facades.factoryNames(CoreMatchers.class);
    own.removeAll(Facades.factoryNames(Matchers.class));
    assertEquals(Set.of(), own);
  }

  @Test
  void everyExampleUsesItsFactory() {
    assertEquals(
        List.of(),
        rows.stream()
            .filter(
                row ->
                    !Pattern.compile("\\b" + row.factory() + "\\(")
                        .matcher(row.example().code())
                        .find())
            .toList());
  }

  @Test
  void everyExampleCompilesAndPasses(@TempDir Path folder) throws Exception {
    List<Snippet> examples = rows.stream().map(Row::example).toList();
    assertEquals("", String.join("\n", SnippetCompiler.compile(examples, folder)));

    Document document = SafeXml.parse(new InputSource(new StringReader("<a><b>1</b></a>")));
    List<String> failures = new ArrayList<>();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> compiled = loader.loadClass(SnippetCompiler.CLASS_NAME);
      for (int i = 0; i < examples.size(); i++) {
        Path dir = Files.createDirectory(folder.resolve("dir" + i));
        try {
          compiled.getMethod("example" + i, Path.class, Document.class).invoke(null, dir, document);
        } catch (InvocationTargetException e) {
          failures.add(examples.get(i).place() + ": " + e.getCause());
        }
      }
    }
    assertEquals("", String.join("\n", failures));
  }
}
