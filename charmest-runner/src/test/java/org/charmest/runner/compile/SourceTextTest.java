package org.charmest.runner.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.charmest.runner.Folder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecides(Charset charset) throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), "\uFEFFcafé\r\n", charset);

    assertEquals("café\r\n", SourceText.read(file, ISO_8859_1));
  }

  @Test
  void doesNotGuessACodePage() throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), "//\n\né;", ISO_8859_1);

    assertEquals("//\n\né;", SourceText.read(file, ISO_8859_1));
    assertEquals(
        file
            + ", line 3: the byte 0xE9 is not valid UTF-8; save it as UTF-8, or name its encoding with --encoding",
        assertThrows(SourceText.EncodingException.class, () -> SourceText.read(file, UTF_8))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "'package a.b;', ''",
    "'/* package x; */ // package y;\n package a . b ;', ''",
    "'package b;', a",
    "'package x.b;', a/b",
    "'', a/b"
  })
  void findsWhereThePackageStarts(String text, String root) throws IOException {
    Path file = new Folder(folder).write("a/b/A.java", text);

    assertEquals(folder.toRealPath().resolve(root), SourceText.rootOf(file, UTF_8));
  }
}
