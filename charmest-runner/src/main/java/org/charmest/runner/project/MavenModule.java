package org.charmest.runner.project;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Maven project, or one module of a larger build.
 *
 * @param folder where its pom is
 * @param root the outermost project that lists it as a module, or its own folder
 * @param poms its own pom and those in the folders above
 * @param mainSources the folder of the code under test
 * @param testSources the folder of the tests
 * @param encoding the encoding that the poms declare for sources
 */
public record MavenModule(
    Path folder,
    Path root,
    List<Path> poms,
    Path mainSources,
    Path testSources,
    Optional<Charset> encoding) {
  private static final String ENCODING = "project.build.sourceEncoding";

  /** The module that a folder is in, if the nearest pom is one that can hold code. */
  static Optional<MavenModule> around(Path start) throws IOException, CannotRunException {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Optional<Pom> pom = Pom.in(folder);
      if (pom.isPresent()) {
        return pom.get().isAggregator() ? Optional.empty() : Optional.of(of(pom.get()));
      }
    }
    return Optional.empty();
  }

  private static MavenModule of(Pom own) throws IOException, CannotRunException {
    Path root = own.folder();
    List<Path> poms = new ArrayList<>(List.of(root.resolve("pom.xml")));
    String encoding = own.value(ENCODING).orElse(null);
    for (Path folder = root.getParent(); folder != null; folder = folder.getParent()) {
      Pom above = Pom.in(folder).orElse(null);
      if (above != null) {
        poms.add(folder.resolve("pom.xml"));
        if (above.listsModule(root)) {
          root = folder;
          encoding = encoding == null ? above.value(ENCODING).orElse(null) : encoding;
        }
      }
    }
    return new MavenModule(
        own.folder(),
        root,
        List.copyOf(poms),
        own.directory("sourceDirectory", "src/main/java"),
        own.directory("testSourceDirectory", "src/test/java"),
        charset(encoding, own.folder()));
  }

  private static Optional<Charset> charset(@Nullable String name, Path folder)
      throws CannotRunException {
    try {
      return Optional.ofNullable(name).map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw new CannotRunException(
          "the Maven project in " + folder + " names an unknown encoding: " + name);
    }
  }

  /** Where Maven puts the compiled code under test, and its resources. */
  public Path mainOutput() {
    return folder.resolve("target/classes");
  }

  /** Where Maven puts the tests' resources. */
  public Path testOutput() {
    return folder.resolve("target/test-classes");
  }

  /** The folders of test sources that plugins, other than the compiler, have generated. */
  public List<Path> generatedTestSources() throws IOException {
    return FileTrees.children(folder.resolve("target/generated-test-sources")).stream()
        .filter(generated -> !generated.endsWith("test-annotations"))
        .toList();
  }
}
