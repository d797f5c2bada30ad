package org.charmest.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.charmest.agent.rewrite.AssertionTransformer;

/** Compiles small programs, and loads them with or without the agent's rewriting. */
final class Programs {
  private Programs() {}

  static String resource(String name) {
    try (InputStream in = Programs.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves the source beside its classes, where the agent finds it. */
  static Path compile(Path folder, String name, String source, String... options)
      throws IOException {
    Files.createDirectories(folder);
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", file.toString()));
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors::toString);
    return folder;
  }

  static ClassLoader plain(Path folder) {
    return new Loader(folder, bytes -> bytes, false);
  }

  static ClassLoader rewriting(Path folder) {
    return rewriting(folder, bytes -> bytes);
  }

  /** The agent gets each class from another tool, as it does from JaCoCo. */
  static ClassLoader rewriting(Path folder, UnaryOperator<byte[]> earlier) {
    return new Loader(folder, earlier, true);
  }

  static ClassLoader plain(Path folder, UnaryOperator<byte[]> earlier) {
    return new Loader(folder, earlier, false);
  }

  /** Runs a method without parameters on a new instance, and returns what it threw or null. */
  static Throwable thrownBy(ClassLoader loader, String type, String name)
      throws ReflectiveOperationException {
    Class<?> loaded = loader.loadClass(type);
    Method method = loaded.getDeclaredMethod(name);
    method.setAccessible(true);
    try {
      method.invoke(loaded.getConstructor().newInstance());
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  private static final class Loader extends URLClassLoader {
    private final Path folder;
    private final UnaryOperator<byte[]> earlier;
    private final boolean rewrites;

    Loader(Path folder, UnaryOperator<byte[]> earlier, boolean rewrites) {
      super(new URL[] {url(folder)}, Programs.class.getClassLoader());
      this.folder = folder;
      this.earlier = earlier;
      this.rewrites = rewrites;
      setDefaultAssertionStatus(true);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      String path = name.replace('.', '/');
      try {
        byte[] bytes = earlier.apply(Files.readAllBytes(folder.resolve(path + ".class")));
        var domain = new ProtectionDomain(new CodeSource(url(folder), (CodeSigner[]) null), null);
        byte[] rewritten =
            rewrites ? new AssertionTransformer().transform(this, path, null, domain, bytes) : null;
        bytes = rewritten == null ? bytes : rewritten;
        return defineClass(name, bytes, 0, bytes.length, domain);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    private static URL url(Path folder) {
      try {
        return folder.toUri().toURL();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
