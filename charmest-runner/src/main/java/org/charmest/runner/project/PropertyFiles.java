package org.charmest.runner.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads and writes the files in which the runner keeps what it knows between runs. */
public final class PropertyFiles {
  private PropertyFiles() {}

  /** The entries of a file; none if it is missing or damaged. */
  public static Map<String, String> read(Path file) throws IOException {
    Properties properties = new Properties();
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        properties.load(in);
      } catch (IllegalArgumentException damaged) {
        properties.clear();
      }
    }
    Map<String, String> entries = new TreeMap<>();
    properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
    return entries;
  }

  /** Replaces a file in one step, so that it is never seen half written. */
  public static void write(Path file, Map<String, String> entries) throws IOException {
    Properties properties = new Properties();
    properties.putAll(entries);
    Path partial = file.resolveSibling(file.getFileName() + ".new");
    Files.createDirectories(file.resolveSibling(""));
    try (OutputStream out = Files.newOutputStream(partial)) {
      properties.store(out, "Written by charmest. Safe to delete.");
    }
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
