package org.charmest.data.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.charmest.internal.print.Counts;

/**
 * How large an input may be. The limit falls with the heap, so that refusal comes before it fills.
 */
public enum SizeLimit {
  /** Delimited text, which is kept as text. */
  TABLE(1_000_000_000, 10),
  /** JSON or XML, which becomes a tree of objects. */
  DOCUMENT(200_000_000, 40);

  private final long ceiling;
  private final int heapBytesPerByte;

  SizeLimit(long ceiling, int heapBytesPerByte) {
    this.ceiling = ceiling;
    this.heapBytesPerByte = heapBytesPerByte;
  }

  /** Reads a whole file, having checked its size first. */
  public byte[] read(Path file) {
    String source = file.toString();
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          source, Files.exists(file) ? "this is not a regular file" : "there is no such file");
    }
    try {
      check(source, Files.size(file), "byte", Runtime.getRuntime().maxMemory());
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + source, e);
    }
  }

  /** Refuses text that is too long. */
  public void check(String source, CharSequence text) {
    check(source, text.length(), "character", Runtime.getRuntime().maxMemory());
  }

  void check(String source, long size, String unit, long heap) {
    long limit = Math.min(ceiling, heap / heapBytesPerByte);
    if (size > limit) {
      String remedy = size > ceiling ? "" : " for this heap; a larger -Xmx raises it";
      throw new BadInputException(
          source, Counts.of(size, unit) + " is past the limit of " + Counts.of(limit) + remedy);
    }
  }
}
