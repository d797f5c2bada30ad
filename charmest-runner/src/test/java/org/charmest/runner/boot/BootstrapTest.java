package org.charmest.runner.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootstrapTest {
  @TempDir Path folder;

  @Test
  void keepsTheLibrariesOfTwoBuildsApart() throws IOException {
    Path first = unpack("one");
    Path second = unpack("two");

    assertNotEquals(first, second);
    assertEquals("one two", Files.readString(first) + " " + Files.readString(second));
  }

  @Test
  void mendsALibraryThatWasCutShort() throws IOException {
    Files.writeString(unpack("whole"), "wh");

    assertEquals("whole", Files.readString(unpack("whole")));
  }

  private Path unpack(String library) throws IOException {
    Path jar = folder.resolve("charmest.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("lib/"));
      zip.putNextEntry(new ZipEntry("lib/core.jar"));
      zip.write(library.getBytes(UTF_8));
    }
    List<Path> libraries = Bootstrap.unpack(jar, folder);
    assertEquals(1, libraries.size());
    return libraries.get(0);
  }
}
