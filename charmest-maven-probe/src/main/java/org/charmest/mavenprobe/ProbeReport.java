package org.charmest.mavenprobe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Text for the runner: {@code [section]} lines, each followed by URL-encoded {@code key=value}. */
final class ProbeReport {
  private final StringBuilder text = new StringBuilder();

  void section(String name) {
    text.append('[').append(name).append("]\n");
  }

  /** Adds a line, or one for each item of an iterable, or none for null. */
  void add(String key, @Nullable Object value) {
    if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      items.forEach(item -> add(key, item));
    } else if (value != null) {
      text.append(URLEncoder.encode(key, UTF_8)).append('=');
      text.append(URLEncoder.encode(value.toString(), UTF_8)).append('\n');
    }
  }

  void appendTo(Path file) throws IOException {
    Files.writeString(file, text, CREATE, APPEND);
  }
}
