package org.charmest.compatibility.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.charmest.compatibility.Jars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All that a release exported still links and compiles. Each has its list in config/released. */
class ReleasedApiTest {
  private static final Path LISTS = Path.of("..", "config", "released");
  private static final ClassLoader LOADER = ReleasedApiTest.class.getClassLoader();
  private static final List<Path> CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .filter(entry -> !entry.equals(Jars.TESTS))
          .toList();
  private static final List<Path> MODULES =
      CLASS_PATH.stream()
          .filter(entry -> entry.toString().matches(".*charmest-(core|test|data|agent)\\b.*"))
          .toList();

  static List<Path> releases() throws IOException {
    String version = System.getProperty("api.release");
    if (version != null) {
      Files.writeString(LISTS.resolve(version + ".txt"), listingOfThisBuild(version));
    }
    try (Stream<Path> files = Files.list(LISTS)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void programsWrittenForAReleaseStillLinkAndCompile(Path release) throws IOException {
    String listing = Files.readString(release);
    List<Path> libraries = CLASS_PATH.stream().filter(entry -> !MODULES.contains(entry)).toList();
    Api released = ApiListing.read(listing, libraries);
    int types = released.exportedTypes().size();
    assertTrue(types > 100, "only " + types + " types were read");

    List<String> breaks = new ArrayList<>();
    Set<String> directives = moduleDirectives();
    listing
        .lines()
        .filter(line -> line.startsWith("// module ") && !directives.contains(line))
        .forEach(line -> breaks.add("no longer true: " + line));
    breaks.addAll(BreakingChanges.inLinking(released, LOADER));
    breaks.addAll(
        BreakingChanges.inCompiling(released, new Api(released.packages, CLASS_PATH, List.of())));

    assertEquals("", String.join("\n", breaks));
  }

  private static String listingOfThisBuild(String version) {
    List<String> packages =
        moduleDirectives().stream()
            .filter(line -> line.contains(" exports "))
            .map(line -> line.replaceFirst(".* ", ""))
            .toList();
    return "// What Charmest %s exported. ReleasedApiTest wrote this file: never edit it.\n\n"
            .formatted(version)
        + String.join("\n", moduleDirectives())
        + "\n"
        + ApiListing.write(new Api(packages, CLASS_PATH, List.of()), LOADER);
  }

  private static Set<String> moduleDirectives() {
    Set<String> lines = new TreeSet<>();
    for (Path path : MODULES) {
      ModuleDescriptor module = ModuleFinder.of(path).findAll().iterator().next().descriptor();
      String start = "// module " + module.name();
      module.exports().stream()
          .filter(export -> !export.isQualified())
          .forEach(export -> lines.add(start + " exports " + export.source()));
      module.requires().stream()
          .filter(required -> required.modifiers().contains(Requires.Modifier.TRANSITIVE))
          .forEach(required -> lines.add(start + " requires transitive " + required.name()));
      module.uses().forEach(service -> lines.add(start + " uses " + service));
    }
    return lines;
  }
}
