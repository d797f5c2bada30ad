package org.hamcrest.testing;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.Set;

/**
 * Loads the classes nested in a test anew. What is cached per class is then worked out by this
 * test, and not taken from an earlier one.
 */
public final class FreshClasses extends ClassLoader {
  private final String outer;

  public FreshClasses(Class<?> test) {
    super(test.getClassLoader());
    this.outer = test.getName();
  }

  /** Puts the copies in a module that exports their package and does not open it. */
  public FreshClasses inClosedModule() {
    ModuleDescriptor descriptor =
        ModuleDescriptor.newModule("closed")
            .exports(outer.substring(0, outer.lastIndexOf('.')))
            .build();
    ModuleReference module =
        new ModuleReference(descriptor, null) {
          @Override
          public ModuleReader open() {
            throw new UnsupportedOperationException();
          }
        };
    ModuleFinder finder =
        new ModuleFinder() {
          @Override
          public Optional<ModuleReference> find(String name) {
            return Optional.of(module).filter(unused -> name.equals("closed"));
          }

          @Override
          public Set<ModuleReference> findAll() {
            return Set.of(module);
          }
        };
    ModuleLayer boot = ModuleLayer.boot();
    boot.defineModules(
        boot.configuration().resolve(finder, ModuleFinder.of(), Set.of("closed")), name -> this);
    return this;
  }

  public Class<?> copyOf(Class<?> nested) {
    try {
      return loadClass(nested.getName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An instance of the copy, from its only constructor. */
  public Object make(Class<?> nested, Object... arguments) {
    try {
      Constructor<?> constructor = copyOf(nested).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.equals(outer) && !name.startsWith(outer + "$")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
