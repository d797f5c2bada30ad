package org.charmest.runner.boot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the runner keeps jars between runs. */
public final class CacheFolder {
  private CacheFolder() {}

  /** Creates a folder in the user's cache, or a temporary one where that cannot be written. */
  public static Path named(String name) throws IOException {
    Path folder = root().resolve(name).toAbsolutePath();
    boolean usable =
        (folder.toFile().mkdirs() || Files.isDirectory(folder)) && Files.isWritable(folder);
    return usable ? folder : Files.createTempDirectory("charmest-" + name);
  }

  private static Path root() {
    String chosen = System.getProperty("charmest.cache", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return shared.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "charmest")
        : Path.of(shared, "charmest");
  }
}
