package org.charmest.runner.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;

/**
 * What Maven made of a module, which is asked for again only when something it read has changed.
 *
 * <p>Edits to the module's own Java files are left to the runner's compiler, which is far quicker.
 *
 * @param dependencies the test class path, without the module itself
 * @param mainIsCurrent whether Maven's classes are those of the main sources as they are now
 * @param inputs the files and folders whose change calls for Maven
 */
public record MavenBuild(ClassPath dependencies, boolean mainIsCurrent, List<Path> inputs) {
  private static final String CACHE = "target/charmest-build.properties";
  private static final String LISTING = "target/charmest-class-path.txt";

  /** Reads the cache in the module's {@code target} folder, or else runs Maven and fills it. */
  public static MavenBuild of(MavenModule module, Maven maven)
      throws IOException, CannotRunException {
    Path file = module.folder().resolve(CACHE);
    Properties cache = read(file);
    ClassPath dependencies = ClassPath.parse(cache.getProperty("dependencies", ""));
    String main = digest(FileTrees.stamps(List.of(module.mainSources())));
    if (!fingerprint(module, dependencies).equals(cache.getProperty("fingerprint"))) {
      Files.deleteIfExists(file);
      dependencies = build(module, maven);
      cache.setProperty("dependencies", dependencies.toString());
      cache.setProperty("main", main);
      cache.setProperty("fingerprint", fingerprint(module, dependencies));
      try (OutputStream out = Files.newOutputStream(file)) {
        cache.store(out, "What charmest learned from Maven. Safe to delete.");
      }
    }
    return new MavenBuild(
        dependencies, main.equals(cache.getProperty("main")), inputs(module, dependencies));
  }

  private static Properties read(Path file) throws IOException {
    Properties cache = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        cache.load(in);
      } catch (IllegalArgumentException damaged) {
        cache.clear();
      }
    }
    return cache;
  }

  private static ClassPath build(MavenModule module, Maven maven)
      throws IOException, CannotRunException {
    List<String> arguments = new ArrayList<>();
    if (!module.root().equals(module.folder())) {
      // Compiling the sibling modules in the same call lets Maven resolve them uninstalled.
      arguments.addAll(
          List.of(
              "--also-make", "--projects", module.root().relativize(module.folder()).toString()));
    }
    arguments.addAll(
        List.of(
            "process-test-resources",
            Maven.DEPENDENCY_PLUGIN + ":build-classpath",
            "-DoutputEncoding=UTF-8",
            "-Dmdep.outputFile=" + LISTING));
    Path listing = module.folder().resolve(LISTING);
    Files.deleteIfExists(listing);
    maven.run(module.root(), "find the class path of " + module.folder().getFileName(), arguments);
    return ClassPath.parse(Files.readString(listing).strip());
  }

  private static List<Path> inputs(MavenModule module, ClassPath dependencies) throws IOException {
    List<Path> inputs = new ArrayList<>(module.poms());
    inputs.add(module.root().resolve(".mvn"));
    inputs.add(module.folder().resolve("src/test/resources"));
    inputs.addAll(FileTrees.children(module.folder().resolve("src/main")));
    inputs.remove(module.mainSources());
    for (Path entry : dependencies.entries()) {
      Path sibling = entry.resolve("../..").normalize();
      if (entry.startsWith(module.root()) && Files.exists(sibling.resolve("pom.xml"))) {
        inputs.addAll(List.of(sibling.resolve("pom.xml"), sibling.resolve("src/main")));
      }
    }
    return inputs;
  }

  private static String fingerprint(MavenModule module, ClassPath dependencies) throws IOException {
    Map<Path, String> stamps = FileTrees.stamps(inputs(module, dependencies));
    // Only Maven can take away the classes of a source that was deleted.
    FileTrees.list(module.mainSources(), ".java").forEach(source -> stamps.put(source, "source"));
    for (Path entry :
        dependencies.plus(List.of(module.mainOutput(), module.testOutput())).entries()) {
      stamps.put(entry, Files.exists(entry) ? "present" : "absent");
    }
    stamps.put(Path.of(System.getProperty("java.home")), "JDK");
    return digest(stamps);
  }

  private static String digest(Map<Path, String> stamps) {
    return UUID.nameUUIDFromBytes(stamps.toString().getBytes(UTF_8)).toString();
  }
}
