package org.charmest.runner.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.TextDecoder;

/** Reads Java sources as editors save them. */
public final class SourceText {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\r\\n]*");
  private static final Pattern PACKAGE = Pattern.compile("\\s*package\\s+([^;]+);");

  private static final Pattern ANY_PACKAGE = Pattern.compile("(?m)^\\W*package\\s+([^;\\s]+)");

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
    TextDecoder decoder =
        new TextDecoder(
            file.toString(), bytes, "save it as UTF-8, or name its encoding with --encoding");
    // No source starts with a byte outside ASCII, unless that is part of a mark.
    boolean marked = bytes.length > 1 && (bytes[0] < 0 || (bytes[0] == 0 && bytes[1] == 0));
    try {
      return marked || unmarked.equals(UTF_8) ? decoder.unicode() : decoder.decode(unmarked);
    } catch (BadInputException e) {
      throw new EncodingException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * A source as its classes name it: its package as a path, then its name. Any language will do.
   */
  public static String nameInPackage(Path file) throws IOException {
    String text = COMMENT.matcher(new String(Files.readAllBytes(file), UTF_8)).replaceAll(" ");
    Matcher declared = ANY_PACKAGE.matcher(text);
    return (declared.find() ? declared.group(1).replace("`", "").replace('.', '/') + "/" : "")
        + file.getFileName();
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
}
