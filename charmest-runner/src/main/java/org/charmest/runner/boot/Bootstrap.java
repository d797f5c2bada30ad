package org.charmest.runner.boot;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The main class of the self-contained jar.
 *
 * <p>That jar holds whole libraries instead of merging them, because a test's class path needs some
 * before the project's own, some after, and some not at all.
 */
public final class Bootstrap {
  private Bootstrap() {}

  /** Unpacks the libraries and hands over to the command. */
  public static void main(String[] args) throws ReflectiveOperationException, URISyntaxException {
    Path jar = Path.of(Bootstrap.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<URL> libraries = new ArrayList<>();
    try {
      for (Path library : unpack(jar, CacheFolder.named("lib"))) {
        libraries.add(library.toUri().toURL());
      }
    } catch (IOException e) {
      System.err.println("charmest: cannot unpack " + jar + ": " + e);
      System.exit(2);
    }
    ClassLoader loader =
        new URLClassLoader(libraries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass("org.charmest.runner.cli.CharmestCommand")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }

  static List<Path> unpack(Path jar, Path folder) throws IOException {
    List<Path> libraries = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith("lib/") && entry.getName().endsWith(".jar")) {
          // The checksum keeps two builds of one version apart.
          String name =
              Long.toHexString(entry.getCrc()) + "-" + Path.of(entry.getName()).getFileName();
          Path library = folder.resolve(name);
          if (!Files.isRegularFile(library) || Files.size(library) != entry.getSize()) {
            copyAtomically(zip, entry, library);
          }
          libraries.add(library);
        }
      }
    }
    return libraries;
  }

  private static void copyAtomically(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    Path partial = Files.createTempFile(target.getParent(), "unpacking", ".tmp");
    try (InputStream in = zip.getInputStream(entry)) {
      Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
