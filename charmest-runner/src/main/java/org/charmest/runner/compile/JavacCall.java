package org.charmest.runner.compile;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.charmest.runner.model.SourceSet;
import org.charmest.runner.project.ClassPath;
import org.jspecify.annotations.Nullable;

/** Calls javac in this JVM as the build would call it, and keeps the jars open in between. */
final class JavacCall implements AutoCloseable {

  /**
   * How a call went.
   *
   * @param classes the class files, by binary name. They are not written anywhere
   * @param errors what javac printed, if it failed
   * @param crashed whether javac or a processor threw, so that the errors say nothing of the code
   */
  record Result(Map<String, byte[]> classes, Optional<String> errors, boolean crashed) {}

  private final SourceSet.Javac settings;
  private final boolean modular;
  private @Nullable Boolean processors;
  private @Nullable StandardJavaFileManager files;
  private List<Path> locations = List.of();

  JavacCall(SourceSet.Javac settings, boolean modular) {
    this.settings = settings;
    this.modular = modular;
  }

  /** Whether an annotation processor may run. */
  boolean hasProcessors() throws IOException {
    if (processors == null) {
      List<Path> searched =
          settings.processorPath().isEmpty() ? settings.classPath() : settings.processorPath();
      processors =
          !settings.options().contains("-proc:none")
              && (settings.options().contains("-processor")
                  || new ClassPath(searched).find(ClassPath.PROCESSORS).isPresent());
    }
    return processors;
  }

  /** Compiles against the classes in a folder. Processors write there and into a second folder. */
  Result run(Collection<Path> sources, List<Path> classPath, Path output, Path generated)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager manager = managerFor(javac, classPath, output, generated);
    List<String> options = new ArrayList<>(settings.options());
    if (!hasProcessors()) {
      options.add("-proc:none");
    }
    Map<String, byte[]> classes = new TreeMap<>();
    StringWriter printed = new StringWriter();
    try {
      boolean compiled =
          javac
              .getTask(
                  printed,
                  inMemory(manager, classes),
                  null,
                  options,
                  null,
                  manager.getJavaFileObjectsFromPaths(sources))
              .call();
      String here = Path.of("").toAbsolutePath() + File.separator;
      String errors =
          printed.toString().replaceAll("(?m)^" + Pattern.quote(here), "").stripTrailing();
      return new Result(
          classes,
          compiled ? Optional.empty() : Optional.of(errors),
          !compiled && !errors.contains(".java:"));
    } catch (RuntimeException | LinkageError e) {
      return new Result(Map.of(), Optional.of(printed + "javac failed: " + e), true);
    }
  }

  private StandardJavaFileManager managerFor(
      JavaCompiler javac, List<Path> classPath, Path output, Path generated) throws IOException {
    List<Path> entries =
        Stream.concat(Stream.of(output), classPath.stream())
            .filter(
                entry ->
                    Files.isDirectory(entry) || (ClassPath.isJar(entry) && Files.exists(entry)))
            .toList();
    if (files != null && entries.equals(locations) && !hasProcessors()) {
      return files;
    }
    close();
    // Like the build tools, this only warns of bytes that are not in the encoding.
    StandardJavaFileManager manager =
        javac.getStandardFileManager(diagnostic -> {}, null, settings.encoding());
    files = manager;
    locations = entries;
    manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    manager.setLocationFromPaths(
        StandardLocation.SOURCE_OUTPUT, List.of(Files.createDirectories(generated)));
    manager.setLocationFromPaths(StandardLocation.CLASS_PATH, modular ? List.of() : entries);
    if (modular) {
      manager.setLocationFromPaths(
          StandardLocation.MODULE_PATH, entries.subList(1, entries.size()));
    } else {
      manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    }
    if (hasProcessors()) {
      manager.setLocationFromPaths(
          StandardLocation.ANNOTATION_PROCESSOR_PATH,
          settings.processorPath().isEmpty() ? entries : settings.processorPath());
    }
    return manager;
  }

  private static JavaFileManager inMemory(
      StandardJavaFileManager manager, Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(manager) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location,
          String className,
          JavaFileObject.Kind kind,
          @Nullable FileObject sibling)
          throws IOException {
        JavaFileObject file = super.getJavaFileForOutput(location, className, kind, sibling);
        // A processor's own class files have no sibling, and javac reads them back.
        return kind != JavaFileObject.Kind.CLASS || sibling == null
            ? file
            : collecting(file, bytes -> classes.put(className, bytes));
      }
    };
  }

  private static JavaFileObject collecting(JavaFileObject file, Consumer<byte[]> written) {
    return new ForwardingJavaFileObject<>(file) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            written.accept(toByteArray());
          }
        };
      }
    };
  }

  @Override
  public void close() throws IOException {
    if (files != null) {
      files.close();
    }
  }
}
