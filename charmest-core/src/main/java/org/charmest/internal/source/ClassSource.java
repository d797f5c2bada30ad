package org.charmest.internal.source;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.charmest.internal.classfile.ConstantPool;
import org.charmest.internal.jdk.ClassCache;
import org.jspecify.annotations.Nullable;

/** The source of one class. It is searched for once, as a test may fail thousands of times. */
public final class ClassSource {
  private static final ClassCache<ClassSource> OF_CLASS =
      new ClassCache<>() {
        @Override
        protected ClassSource computeValue(Class<?> type) {
          return new ClassSource(type);
        }
      };

  private record Search(String sourcePath, SourceFinder finder, Optional<Path> found) {}

  private final Class<?> type;
  private volatile @Nullable Search search;
  private volatile @Nullable Set<String> constants;

  private ClassSource(Class<?> type) {
    this.type = type;
  }

  /** The source of a class. Nothing is read yet. */
  public static ClassSource of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /**
   * The text, or empty if it is not Java, is not found, or has changed since it was compiled.
   *
   * @param fileName the file's name, as a stack trace gives it
   */
  public Optional<JavaSource> read(@Nullable String fileName) {
    if (fileName == null || !fileName.endsWith(".java")) {
      return Optional.empty();
    }
    String sourcePath = System.getProperty(SourceFinder.PATH_PROPERTY, "");
    Search last = search;
    if (last == null
        || !last.sourcePath().equals(sourcePath)
        || !last.finder().fileName().equals(fileName)) {
      SourceFinder finder = new SourceFinder(type.getName(), fileName, SourceFinder.originOf(type));
      last = new Search(sourcePath, finder, finder.locate());
      search = last;
    }
    return last.found().flatMap(last.finder()::read);
  }

  /**
   * Whether the expression calls a method that the class file never names. The text is then from
   * another version of the file, whatever its date says.
   */
  boolean contradicts(TokenRange expression) {
    Set<String> names = constants();
    boolean afterNew = false;
    for (int at = 0; at < expression.size() && !names.isEmpty(); at++) {
      Token token = expression.get(at);
      if (token.is("{")) {
        at = expression.closing(at); // This may be the body of another class.
      } else if (token.isOneOf("([") || token.is("new")) {
        afterNew = token.is("new");
      } else if (!afterNew && isMethodName(expression, at) && !names.contains(token.text())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMethodName(TokenRange expression, int at) {
    Token token = expression.get(at);
    return token.isWord() && !token.is("switch") && expression.get(at + 1).is("(");
  }

  /** The texts in the class file, or none if it cannot be read. */
  private Set<String> constants() {
    Set<String> texts = constants;
    if (texts == null) {
      String file = "/" + type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.getResourceAsStream(file)) {
        texts =
            in == null
                ? Set.of()
                : ConstantPool.read(new DataInputStream(new BufferedInputStream(in))).texts();
      } catch (IOException unreadable) {
        texts = Set.of();
      }
      constants = texts;
    }
    return texts;
  }
}
