package org.charmest.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.charmest.BoundedMatcher;
import org.charmest.Code;
import org.charmest.MatcherContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavadocExamplesTest {

  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\s(.*?)}</pre>");
  private static final List<Class<?>> OTHER_TYPES =
      List.of(BoundedMatcher.class, Code.class, MatcherContract.class);

  @TempDir Path folder;

  @Test
  void everyExampleCompiles() {
    List<Snippet> examples = new ArrayList<>();
    for (Class<?> type : Stream.concat(Facades.ALL.stream(), OTHER_TYPES.stream()).toList()) {
      List<Snippet> found = Snippet.allIn(Facades.source(type), EXAMPLE);
      assertFalse(found.isEmpty(), type + " has no examples");
      found.forEach(
          example ->
              examples.add(
                  new Snippet(example.place(), example.code().replaceAll("(?m)^\\s*\\*", ""))));
    }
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
