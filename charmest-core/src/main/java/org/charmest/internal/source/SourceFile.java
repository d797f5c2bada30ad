package org.charmest.internal.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Java file as last read from disk. */
record SourceFile(FileTime modified, long size, JavaSource source) {
  static final int MAX_BYTES = 4 << 20;

  private static final int MAX_CACHED = 16;
  private static final Map<Path, SourceFile> CACHE = new ConcurrentHashMap<>();

  /** Reads a file unless it is unchanged since the last time. One past the limit reads as empty. */
  static SourceFile read(Path path) throws IOException {
    FileTime modified = Files.getLastModifiedTime(path);
    long size = Files.size(path);
    SourceFile file = CACHE.get(path);
    if (file == null || !file.modified.equals(modified) || file.size != size) {
      file =
          new SourceFile(
              modified, size, new JavaSource(size > MAX_BYTES ? "" : text(path, (int) size)));
      if (CACHE.size() >= MAX_CACHED) {
        CACHE.clear();
      }
      CACHE.put(path, file);
    }
    return file;
  }

  private static String text(Path path, int size) throws IOException {
    byte[] bytes = new byte[size];
    // Unlike a channel, this stream can be read by a test that has been interrupted.
    try (DataInputStream in = new DataInputStream(new FileInputStream(path.toFile()))) {
      in.readFully(bytes);
    }
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    String text = new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
