package org.charmest.test.internal.reporter;

import org.charmest.internal.print.Escapes;

/** Keeps any text as text in XML and CSV. */
public final class ReportEscapes {
  private ReportEscapes() {}

  /** Spells out as Java escapes what XML 1.0 or UTF-8 cannot hold, and other control characters. */
  static String writable(String text) {
    return Escapes.escape(text, c -> !isWritable(c));
  }

  private static boolean isWritable(int c) {
    if (Character.isISOControl(c)) {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }

  /** The content of an XML element. A parser would turn a bare carriage return into a line feed. */
  public static String xmlContent(String text) {
    return writable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }

  /** The value of an XML attribute, where a parser would turn bare white space into spaces. */
  public static String xmlAttribute(String text) {
    return xmlContent(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
  }
}
