package org.charmest.runner.compile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Java sources as editors save them. */
public final class SourceText {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\r\\n]*");
  private static final Pattern PACKAGE = Pattern.compile("\\s*package\\s+([^;]+);");

  private SourceText() {}

  /** A file that is not in the encoding that was expected. Its message is ready to print. */
  public static final class EncodingException extends IOException {
    private static final long serialVersionUID = 1;

    EncodingException(String message) {
      super(message);
    }
  }

  /** Decodes a file by its byte-order mark, which is dropped, or else in the given encoding. */
  static String read(Path file, Charset unmarked) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = charsetOf(bytes, unmarked);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    // Unmarked UTF-16 passes for UTF-8 in which every other character is NUL.
    if (malformed || text.indexOf('\0') == 0 || text.indexOf('\0') == 1) {
      long line = malformed ? (text + ".").lines().count() : 1;
      throw new EncodingException(
          file
              + ":"
              + line
              + ": error: this is not "
              + charset
              + " text. Save it as UTF-8, or name its encoding with --encoding.");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The folder that a file's package starts in, or its own where the folders do not follow it. */
  public static Path rootOf(Path file, Charset unmarked) throws IOException {
    Path folder = file.resolve("..").normalize();
    Matcher declared = PACKAGE.matcher(COMMENT.matcher(read(file, unmarked)).replaceAll(" "));
    if (!declared.lookingAt()) {
      return folder;
    }
    String[] names = declared.group(1).strip().split("\\s*\\.\\s*", -1);
    Path root = folder;
    for (int i = names.length - 1; i >= 0; i--) {
      if (!String.valueOf(root.getFileName()).equals(names[i])) {
        return folder;
      }
      root = root.resolve("..").normalize();
    }
    return root;
  }

  private static Charset charsetOf(byte[] bytes, Charset unmarked) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF) ? UTF_16 : unmarked;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
