package org.charmest.matchers.xml;

import java.io.IOException;
import java.io.StringReader;
import org.charmest.internal.xml.SafeXml;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Text as XML. */
public final class XmlText {

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private XmlText() {}

  public static Matcher<String> wellFormed() {
    return DerivedMatcher.ofForm(
        String.class,
        "",
        "",
        (String text) -> parse(text, true),
        Matchers.anything("well-formed XML"));
  }

  /** The document, or where the text is malformed, which is a verdict only on its form. */
  static Reading parse(String text, boolean judgesForm) {
    // Files.readString keeps the mark, which is no part of the document.
    String xml = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    try {
      return Reading.of(SafeXml.parse(new InputSource(new StringReader(xml))));
    } catch (SAXException | IOException e) {
      String place =
          e instanceof SAXParseException at && at.getLineNumber() > 0
              ? " at line " + at.getLineNumber() + ", column " + at.getColumnNumber()
              : "";
      // The parser also stops at its limits and at external entities, in XML that may be
      // well-formed.
      boolean certain = judgesForm && !SafeXml.mayExceedLimits(xml);
      return new Reading.Refusal(
          mismatch -> mismatch.appendText("could not be parsed" + place + ": " + e.getMessage()),
          certain);
    }
  }
}
