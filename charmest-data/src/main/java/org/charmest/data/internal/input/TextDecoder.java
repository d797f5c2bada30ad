package org.charmest.data.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Turns a file's bytes into text. A byte that cannot be decoded is an error, never a U+FFFD. */
public final class TextDecoder {

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char REPLACEMENT = '\uFFFD';

  /** Western words rarely hold this many accented letters in a row; other alphabets always do. */
  private static final int FOREIGN_RUN = 4;

  private static final int SAMPLED_BYTES = 8192;

  private final String source;
  private final byte[] bytes;
  private final String remedy;

  /** Prepares to decode; {@code remedy} ends each error message. */
  public TextDecoder(String source, byte[] bytes, String remedy) {
    this.source = source;
    this.bytes = bytes;
    this.remedy = remedy;
  }

  /** Drops the byte-order mark that text keeps when it is read without regard to one. */
  public static String withoutByteOrderMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Decodes UTF-8, UTF-16 or UTF-32. */
  public String unicode() {
    return decode(unicodeCharset());
  }

  /** Decodes Unicode, or else Windows-1252 unless the bytes speak against it. */
  public String unicodeOrWestern() {
    refuseBinary(unicodeCharset());
    try {
      return unicode();
    } catch (BadInputException notUnicode) {
      if (!unicodeCharset().equals(UTF_8) || holdsUtf8Letters()) {
        throw notUnicode;
      }
      refuseForeignText();
      return decode(WINDOWS_1252);
    }
  }

  /** Decodes the given charset. */
  public String decode(Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) >= 0) {
      refuseBadBytes(charset);
    }
    return withoutByteOrderMark(text);
  }

  private Charset unicodeCharset() {
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(0xFF, 0xFE) || startsWithWideLetters(1)) {
      return UTF_16LE;
    }
    return startsWith(0xFE, 0xFF) || startsWithWideLetters(0) ? UTF_16BE : UTF_8;
  }

  /** Refuses a file that is not text at all, whichever charset it is read in. */
  public void refuseBinary(Charset charset) {
    if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          source, "this is an .xls or an encrypted workbook; save it as a plain .xlsx or as CSV");
    }
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLED_BYTES), charset);
    long controls = start.chars().filter(TextDecoder::isBinaryControl).count();
    boolean knownFormat =
        startsWith('%', 'P', 'D', 'F', '-')
            || startsWith(0x89, 'P', 'N', 'G')
            || startsWith(0xFF, 0xD8, 0xFF)
            || startsWith(0x28, 0xB5, 0x2F, 0xFD)
            || startsWith(0xAC, 0xED, 0)
            || start.startsWith("1AY&SY", 4);
    if (knownFormat || (controls > 1 && controls * 50 > start.length())) {
      throw new BadInputException(source, "this is a binary file, and not text");
    }
  }

  /** Leaves out white space, and the control characters that some exports use as separators. */
  private static boolean isBinaryControl(int c) {
    return c == 0 || (c >= 0x02 && c <= 0x08) || (c >= 0x0E && c <= 0x19);
  }

  private boolean startsWith(int... prefix) {
    return startsWith(bytes, prefix);
  }

  /** Whether the bytes start with these. */
  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 without a mark shows as Latin letters with a zero byte beside each. */
  private boolean startsWithWideLetters(int zeroAt) {
    return bytes.length >= 4
        && bytes[zeroAt] == 0
        && bytes[zeroAt + 2] == 0
        && bytes[1 - zeroAt] != 0;
  }

  private boolean holdsUtf8Letters() {
    return new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != REPLACEMENT);
  }

  private void refuseForeignText() {
    int run = 0;
    for (int i = 0; i < bytes.length; i++) {
      run = bytes[i] < 0 ? run + 1 : 0;
      if (run == FOREIGN_RUN) {
        throw errorAt(i, WINDOWS_1252, "the text is neither UTF-8 nor likely to be windows-1252");
      }
    }
  }

  private void refuseBadBytes(Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), true);
    } while (result.isOverflow());
    if (result.isError()) {
      int at = input.position();
      throw errorAt(
          at, charset, String.format("the byte 0x%02X is not valid %s", bytes[at], charset));
    }
  }

  private BadInputException errorAt(int offset, Charset charset, String problem) {
    long line = (new String(bytes, 0, offset, charset) + ".").lines().count();
    return new BadInputException(source, line, problem + "; " + remedy);
  }
}
