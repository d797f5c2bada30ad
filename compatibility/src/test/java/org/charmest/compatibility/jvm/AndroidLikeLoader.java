package org.charmest.compatibility.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.charmest.compatibility.Jars;

/**
 * Loads jars and the tests as Android API 26 would: classes have no location and no class file, and
 * some of the JDK is missing. This runs the fallbacks, which Robolectric's JVM never needs.
 */
final class AndroidLikeLoader extends URLClassLoader {
  private static final String MISSING =
      "javax\\.swing\\..*|java\\.(awt\\..*|beans\\..*|lang\\.(ClassValue|Module|StackWalker.*))";

  AndroidLikeLoader(Path... jars) throws IOException {
    super(new URL[0], ClassLoader.getPlatformClassLoader());
    for (Path jar : jars) {
      addURL(jar.toUri().toURL());
    }
    addURL(Jars.TESTS.toUri().toURL());
  }

  /** Runs this loader's copy of the program. */
  String call(Class<? extends Supplier<String>> program) throws ReflectiveOperationException {
    return (String)
        ((Supplier<?>) loadClass(program.getName()).getConstructor().newInstance()).get();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.matches(MISSING)) {
      throw new ClassNotFoundException(name);
    }
    return super.loadClass(name, resolve);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    URL file = findResource(name.replace('.', '/') + ".class");
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = file.openStream()) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public URL getResource(String name) {
    return null;
  }
}
