package org.charmest.runner.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.charmest.runner.Folder;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.FileTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFileTest {
  @Test
  void agreesWithReflectionOnClassesOfTheJdk() throws Exception {
    for (String folder : List.of("jrt:/java.base/java/time", "jrt:/jdk.jartool/sun/tools/jar")) {
      for (Path file : FileTrees.list(Path.of(URI.create(folder)), ".class")) {
        ClassFile parsed = ClassFile.parse(Files.readAllBytes(file));
        Class<?> type = Class.forName(parsed.name(), false, ClassLoader.getSystemClassLoader());

        assertEquals(
            type.getName().replace('.', '/') + ".class",
            file.subpath(2, file.getNameCount()).toString());
        assertEquals(
            Stream.of(type.getDeclaredMethods())
                .anyMatch(m -> m.getName().equals("main") && !Modifier.isPrivate(m.getModifiers())),
            parsed.hasMain(),
            parsed.name());
      }
    }
  }

  @Test
  void refusesFilesThatAreNotWhatTheirNamesSay(@TempDir Path temporary) {
    Path classFile = new Folder(temporary).write("A.class", "some text");
    Path jar = new Folder(temporary).write("a.jar", "some text");

    assertEquals("not a valid class file: " + classFile, refusal(classFile));
    assertEquals("not a jar: " + jar, refusal(jar));
  }

  private static String refusal(Path path) {
    return assertThrows(
            CannotRunException.class, () -> new CompiledClasses(new ClassFileCache()).read(path))
        .getMessage();
  }
}
