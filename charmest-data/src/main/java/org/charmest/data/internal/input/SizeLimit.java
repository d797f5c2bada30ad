package org.charmest.data.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.charmest.internal.print.Counts;

/**
 * How much an input may hold. Each limit falls with the heap, so that two inputs at the limit can
 * still be compared, and refusal comes before the heap fills.
 */
public enum SizeLimit {
  TABLE_TEXT("bytes", 1_000_000_000, 10),
  TABLE_ROWS("rows", 100_000_000, 500),
  TABLE_CELLS("cells", 1_000_000_000, 40),
  DOCUMENT_TEXT("bytes", 500_000_000, 16),
  JSON_VALUES("values", 100_000_000, 400),
  XML_MARKS("tags and attributes", 100_000_000, 1_000);

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private final String unit;
  private final long ceiling;
  private final int heapBytesEach;

  SizeLimit(String unit, long ceiling, int heapBytesEach) {
    this.unit = unit;
    this.ceiling = ceiling;
    this.heapBytesEach = heapBytesEach;
  }

  /** Reads the rest of a stream, and stops as soon as it passes the limit. */
  public byte[] read(String source, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes((int) Math.min(ceiling, HEAP / heapBytesEach) + 1);
    check(source, bytes.length);
    return bytes;
  }

  /** Reads a whole file, having checked its size first. */
  byte[] read(Path file) {
    String source = file.toString();
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          source, Files.exists(file) ? "this is not a regular file" : "there is no such file");
    }
    try {
      check(source, Files.size(file));
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + source, e);
    }
  }

  /** Refuses a count past the limit. A character of text counts as a byte. */
  public void check(String source, long count) {
    check(source, count, HEAP);
  }

  void check(String source, long count, long heap) {
    long limit = Math.min(ceiling, heap / heapBytesEach);
    if (count > limit) {
      String remedy = count > ceiling ? "" : " for this heap; a larger -Xmx raises it";
      throw new BadInputException(
          source, "the input is past the limit of " + Counts.of(limit) + " " + unit + remedy);
    }
  }
}
