package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.charmest.BoundedMatcher;
import org.charmest.Code;
import org.charmest.DeepEqualMatcher;
import org.charmest.MatcherContract;
import org.charmest.MoreMatchers;
import org.charmest.data.DataMatchers;
import org.charmest.data.XmlMatcher;
import org.charmest.explain.Verdict;
import org.hamcrest.CoreMatchers;
import org.hamcrest.MatcherAssert;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavadocExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\s(.*?)}</pre>");
  private static final List<Class<?>> DOCUMENTED =
      List.of(
          Matchers.class,
          CoreMatchers.class,
          MatcherAssert.class,
          MoreMatchers.class,
          BoundedMatcher.class,
          Code.class,
          DeepEqualMatcher.class,
          MatcherContract.class,
          Verdict.class,
          DataMatchers.class,
          XmlMatcher.class);

  @TempDir Path folder;

  @Test
  void everyExampleCompiles() {
    List<Snippet> examples =
        DOCUMENTED.stream()
            .flatMap(type -> Snippet.allIn(Facades.source(type), EXAMPLE).stream())
            .map(
                example ->
                    new Snippet(example.place(), example.code().replaceAll("(?m)^\\s*\\*", "")))
            .toList();
    assertFalse(examples.isEmpty());
    assertEquals("", String.join("\n", SnippetCompiler.compile(examples, folder)));
  }

  @Test
  void anExampleThatDoesNotCompileIsNamed() {
    List<String> errors =
        SnippetCompiler.compile(
            List.of(
                new Snippet("good", "assertThat(1, is(1));"),
                new Snippet("bad", "assertThat(1, startsWith(\"a\"));")),
            folder);
    assertEquals(List.of("bad"), errors.stream().map(error -> error.split(":", 2)[0]).toList());
  }
}
