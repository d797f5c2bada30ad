package org.charmest.data.internal.input;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The content of a file, a stream or a string, unpacked if it was gzipped. */
public final class RawInput {

  private final String source;
  private final byte @Nullable [] bytes;
  private final String text;

  private RawInput(String source, byte @Nullable [] bytes, String text) {
    this.source = source;
    this.bytes = bytes;
    this.text = text;
  }

  /** Whether {@link #of} can read the value. */
  public static boolean accepts(@Nullable Object value) {
    return value instanceof CharSequence
        || value instanceof byte[]
        || value instanceof Path
        || value instanceof File
        || value instanceof InputStream
        || value instanceof Reader
        || value instanceof RawInput;
  }

  /**
   * Reads text, bytes, a file or the rest of a stream, which stays open.
   *
   * @param label what errors call the input, unless it is a file
   */
  public static RawInput of(Object value, String label, SizeLimit limit) {
    if (value instanceof RawInput read) {
      return read;
    }
    if (value instanceof File || value instanceof Path) {
      Path file = value instanceof File old ? old.toPath() : (Path) value;
      return ofBytes(file.toString(), limit.read(file), limit);
    }
    if (value instanceof byte[] bytes) {
      return ofBytes(label, bytes, limit);
    }
    try {
      if (value instanceof InputStream stream) {
        return ofBytes(label, limit.read(label, stream), limit);
      }
      String text =
          value instanceof Reader reader ? readAll(label, reader, limit) : value.toString();
      limit.check(label, text.length());
      return new RawInput(label, null, TextDecoder.withoutByteOrderMark(text));
    } catch (IOException e) {
      throw new BadInputException(label, "the stream failed with " + e);
    }
  }

  private static String readAll(String source, Reader reader, SizeLimit limit) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      limit.check(source, (long) text.length() + count);
      text.append(buffer, 0, count);
    }
    return text.toString();
  }

  private static RawInput ofBytes(String source, byte[] bytes, SizeLimit limit) {
    limit.check(source, bytes.length);
    if (!TextDecoder.startsWith(bytes, 0x1F, 0x8B)) {
      return new RawInput(source, bytes, "");
    }
    try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return new RawInput(source, limit.read(source, unpacked), "");
    } catch (IOException e) {
      throw new BadInputException(source, "the gzip data is damaged or cut short");
    }
  }

  /** What errors call this input. */
  public String source() {
    return source;
  }

  /** The bytes, or null if the input was text. */
  public byte @Nullable [] bytes() {
    return bytes;
  }

  /** The text. If the input was bytes, the function decodes them. */
  public String text(Function<byte[], String> decoder) {
    return bytes == null ? text : decoder.apply(bytes);
  }
}
