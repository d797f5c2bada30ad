package org.charmest.runner.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.FileTrees;

/** Parses each class file once, for as long as it does not change. */
public final class ClassFileCache {
  private record Parsed(String stamp, Optional<ClassFile> file) {}

  private final Map<Path, Parsed> parsed = new HashMap<>();

  /** The classes at or under a path, down to a depth. A file that is not a class is refused. */
  Map<Path, ClassFile> under(Path root, int depth) throws IOException, CannotRunException {
    Map<Path, ClassFile> classes = new TreeMap<>();
    for (Map.Entry<Path, Optional<ClassFile>> entry : read(root, depth).entrySet()) {
      classes.put(
          entry.getKey(),
          entry
              .getValue()
              .orElseThrow(
                  () -> new CannotRunException("not a valid class file: " + entry.getKey())));
    }
    return classes;
  }

  /** As {@link #under}, but a file that is not a class is passed over. */
  Map<Path, ClassFile> validUnder(Path root, int depth) throws IOException {
    Map<Path, ClassFile> classes = new TreeMap<>();
    read(root, depth).forEach((path, file) -> file.ifPresent(valid -> classes.put(path, valid)));
    return classes;
  }

  private Map<Path, Optional<ClassFile>> read(Path root, int depth) throws IOException {
    Map<Path, Optional<ClassFile>> classes = new LinkedHashMap<>();
    for (Map.Entry<Path, String> entry : FileTrees.stamps(root, ".class", depth).entrySet()) {
      Path file = entry.getKey();
      if (!file.endsWith("module-info.class") && !file.toString().contains("META-INF")) {
        Parsed known = parsed.get(file);
        if (known == null || !known.stamp().equals(entry.getValue())) {
          known = new Parsed(entry.getValue(), parse(Files.readAllBytes(file)));
          parsed.put(file, known);
        }
        classes.put(file, known.file());
      }
    }
    return classes;
  }

  private static Optional<ClassFile> parse(byte[] bytes) {
    try {
      return Optional.of(ClassFile.parse(bytes));
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
