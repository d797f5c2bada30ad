package org.charmest.test.internal.reporter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A UTF-8 file that a reporter writes. */
public final class ReportFile {

  /** Writes the text of a report. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path path;

  /** Refuses a folder now, and not after the whole run. */
  public ReportFile(Path path) {
    this.path = path.toAbsolutePath();
    if (Files.isDirectory(this.path)) {
      throw new IllegalArgumentException(problem("it is a folder"));
    }
  }

  Path path() {
    return path;
  }

  /** Replaces the file in one step, so a reader sees the old report or the whole new one. */
  public void replace(Content content) {
    try {
      if (!Files.exists(path)) {
        createFolder();
        writeAndRename(path, content);
      } else if (Files.isRegularFile(path)) {
        writeAndRename(path.toRealPath(), content);
      } else {
        // A rename would destroy a pipe or a device.
        write(path, content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(problem(e.toString()), e);
    }
  }

  /** Adds text in one write, so that JVMs which share the file do not split each other's. */
  public void append(String text) {
    try {
      createFolder();
      try (OutputStream out = Files.newOutputStream(path, CREATE, APPEND)) {
        out.write(text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(problem(e.toString()), e);
    }
  }

  private void createFolder() throws IOException {
    Path folder = path.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  private static void writeAndRename(Path target, Content content) throws IOException {
    // Files.createTempFile would leave the report readable by its owner alone.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".charmest-" + unique + ".tmp");
    try {
      write(draft, content, CREATE_NEW);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void write(Path file, Content content, OpenOption... options) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file, options);
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      content.writeTo(out);
    }
  }

  private String problem(String cause) {
    return "cannot write the report " + path + ": " + cause;
  }
}
