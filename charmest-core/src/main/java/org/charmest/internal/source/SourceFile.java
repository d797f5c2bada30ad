package org.charmest.internal.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Java file as last read from disk. */
public record SourceFile(FileTime modified, long size, JavaSource source) {
  static final int MAX_BYTES = 4 << 20;

  private static final int MAX_CACHED = 16;
  private static final Map<Path, SourceFile> CACHE = new ConcurrentHashMap<>();

  /** Reads a file unless it is unchanged since the last time. One past the limit reads as empty. */
  static SourceFile read(Path path) throws IOException {
    FileTime modified = Files.getLastModifiedTime(path);
    long size = Files.size(path);
    SourceFile file = CACHE.get(path);
    if (file == null || !file.modified.equals(modified) || file.size != size) {
      file = new SourceFile(modified, size, new JavaSource(size > MAX_BYTES ? "" : text(path)));
      if (CACHE.size() >= MAX_CACHED) {
        CACHE.clear();
      }
      CACHE.put(path, file);
    }
    return file;
  }

  public String firstArgument(String method, int line) {
    return ifLegible(source.firstArgument(method, line).orElse(""));
  }

  public String line(int number) {
    return ifLegible(source.line(number));
  }

  /** Text in an encoding that is not known would be shown wrongly, so it is not shown. */
  private static String ifLegible(String text) {
    return text.indexOf('\uFFFD') < 0 && text.indexOf('\0') < 0 ? text : "";
  }

  private static String text(Path path) throws IOException {
    byte[] bytes;
    // Unlike a channel, this stream can be read by a test that has been interrupted.
    try (InputStream in = new FileInputStream(path.toFile())) {
      bytes = in.readAllBytes();
    }
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    String text = new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
