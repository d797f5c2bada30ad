package org.charmest.runner.compile;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** One call of javac. It decodes sources itself, and notes which it read and what each became. */
final class Compilation extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Charset encoding;
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, Set<String>> classes = new HashMap<>();

  Compilation(StandardJavaFileManager files, Charset encoding) {
    super(files);
    this.encoding = encoding;
  }

  /** Compiles, and returns what javac printed if that failed. */
  Optional<String> run(JavaCompiler javac, List<String> options, Collection<Path> sources)
      throws IOException {
    List<JavaFileObject> units = new ArrayList<>();
    for (JavaFileObject file : fileManager.getJavaFileObjectsFromPaths(sources)) {
      units.add(new Source(file));
    }
    StringWriter printed = new StringWriter();
    try {
      boolean compiled = javac.getTask(printed, this, null, options, null, units).call();
      return compiled ? Optional.empty() : Optional.of(printed.toString().stripTrailing());
    } catch (RuntimeException e) {
      if (e.getCause() instanceof UncheckedIOException unreadable) {
        throw unreadable.getCause();
      }
      return Optional.of(printed + "javac failed: " + e);
    }
  }

  /** Every source that javac read, with those that it found on the source path. */
  Map<Path, String> texts() {
    return texts;
  }

  Set<String> classesOf(Path source) {
    return classes.getOrDefault(source, Set.of());
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Iterable<JavaFileObject> files = super.list(location, packageName, kinds, recurse);
    if (location != StandardLocation.SOURCE_PATH) {
      return files;
    }
    List<JavaFileObject> sources = new ArrayList<>();
    files.forEach(file -> sources.add(new Source(file)));
    return sources;
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    // Tests run on the class path, so a module declaration beside them must not be picked up.
    return location == StandardLocation.SOURCE_PATH && className.equals("module-info")
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling)
      throws IOException {
    if (sibling instanceof Source source && kind == JavaFileObject.Kind.CLASS) {
      classes.computeIfAbsent(source.path, path -> new TreeSet<>()).add(className);
    }
    return super.getJavaFileForOutput(location, className, kind, null);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return super.inferBinaryName(location, file instanceof Source source ? source.file() : file);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    return a.toUri().equals(b.toUri());
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return super.contains(location, file instanceof Source source ? source.file() : file);
  }

  private final class Source extends ForwardingJavaFileObject<JavaFileObject> {
    private final Path path;

    Source(JavaFileObject file) {
      super(file);
      path = fileManager.asPath(file);
    }

    JavaFileObject file() {
      return fileObject;
    }

    @Override
    public String getName() {
      Path here = Path.of("").toAbsolutePath();
      return (path.startsWith(here) ? here.relativize(path) : path).toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      try {
        if (!texts.containsKey(path)) {
          // Noted first, so that a file that cannot be decoded is watched too.
          texts.put(path, "");
          texts.put(path, SourceText.read(path, encoding));
        }
        return texts.getOrDefault(path, "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
