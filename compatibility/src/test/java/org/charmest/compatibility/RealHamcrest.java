package org.charmest.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads {@code org.hamcrest} from the real jars, and the package {@code twice} a second time,
 * linked against them. All other classes are shared, so both sides can match the very same values.
 */
public final class RealHamcrest extends URLClassLoader {
  public static final RealHamcrest V3 = new RealHamcrest(Jars.HAMCREST_3);
  public static final RealHamcrest V1_3 = new RealHamcrest(Jars.CORE_1_3, Jars.LIBRARY_1_3);

  private final List<Class<?>> types = new ArrayList<>();

  private RealHamcrest(Path... jars) {
    super(new URL[0], RealHamcrest.class.getClassLoader());
    try {
      addURL(Jars.TESTS.toUri().toURL());
      for (Path jar : jars) {
        addURL(jar.toUri().toURL());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("org/") && name.endsWith(".class"))
              .forEach(name -> types.add(load(name.replace(".class", "").replace('/', '.'))));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every public and protected type in the jars, by name. */
  public List<Class<?>> api() {
    return types.stream()
        .filter(type -> isApi(type.getModifiers()))
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  public static boolean isApi(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** The real counterpart of one of our classes, or the second copy of a class in {@code twice}. */
  public Class<?> twinOf(Class<?> ours) {
    return load(ours.getName());
  }

  /** Our counterpart of a real class. A class that both sides share is its own counterpart. */
  public static Class<?> ours(Class<?> real) {
    try {
      return real.isPrimitive() ? real : Class.forName(real.getName());
    } catch (ClassNotFoundException e) {
      throw new AssertionError("Charmest lacks " + real, e);
    }
  }

  /** The same constant in the second copy of an enum, as an interface that both sides share. */
  public <T> T twinOf(Enum<?> ours, Class<T> shared) {
    return shared.cast(twinOf(ours.getDeclaringClass()).getEnumConstants()[ours.ordinal()]);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.hamcrest.")
        && !name.startsWith("org.charmest.compatibility.twice.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  public URL getResource(String name) {
    return name.startsWith("org/hamcrest/") ? findResource(name) : super.getResource(name);
  }

  private Class<?> load(String name) {
    try {
      return Class.forName(name, false, this);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
