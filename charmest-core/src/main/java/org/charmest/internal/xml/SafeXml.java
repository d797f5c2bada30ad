package org.charmest.internal.xml;

import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.FactoryConfigurationError;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathFactoryConfigurationException;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The one XML parser set-up: aware of namespaces, and unable to read anything but its input. */
public final class SafeXml {

  // The JDK's own defaults differ between releases, which would make verdicts differ too.
  private static final int MAX_DEPTH = 1_000;
  private static final int MAX_ATTRIBUTES = 10_000;
  private static final int MAX_ENTITY_EXPANSIONS = 64_000;
  private static final int MAX_ENTITY_NODES = 100_000;
  private static final int MAX_ENTITY_CHARACTERS = 10_000_000;

  private SafeXml() {}

  /**
   * Parses a document. An external DTD is passed over; a reference to an external entity is an
   * error, as leaving it out would silently change the text.
   */
  public static Document parse(InputSource source) throws SAXException, IOException {
    DocumentBuilder builder = newBuilder();
    Guard guard = new Guard();
    builder.setEntityResolver(guard);
    builder.setErrorHandler(guard);
    return builder.parse(source);
  }

  /** The JDK's XPath engine, whatever is on the class path. On Android, the platform's. */
  public static XPath newXPath() {
    try {
      return XPathFactory.newInstance(
              XPathFactory.DEFAULT_OBJECT_MODEL_URI,
              "com.sun.org.apache.xpath.internal.jaxp.XPathFactoryImpl",
              ClassLoader.getSystemClassLoader())
          .newXPath();
    } catch (XPathFactoryConfigurationException android) {
      return XPathFactory.newInstance().newXPath();
    }
  }

  /** Whether a refusal of this text may be due to a limit or an entity, and not to its form. */
  public static boolean mayExceedLimits(String xml) {
    int depth = 0;
    int attributes = 0;
    for (int i = 1; i < xml.length() && depth <= MAX_DEPTH && attributes <= MAX_ATTRIBUTES; i++) {
      char before = xml.charAt(i - 1);
      char c = xml.charAt(i);
      if (before == '<') {
        depth += c == '/' ? -1 : c == '?' || c == '!' ? 0 : 1;
        attributes = 0;
      }
      depth -= before == '/' && c == '>' ? 1 : 0;
      attributes += c == '=' ? 1 : 0;
    }
    return depth > MAX_DEPTH || attributes > MAX_ATTRIBUTES || xml.contains("<!ENTITY");
  }

  private static DocumentBuilder newBuilder() {
    DocumentBuilderFactory factory = jdkParserFactory();
    factory.setNamespaceAware(true);
    try {
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      limit(factory, "maxElementDepth", MAX_DEPTH);
      limit(factory, "elementAttributeLimit", MAX_ATTRIBUTES);
      limit(factory, "entityExpansionLimit", MAX_ENTITY_EXPANSIONS);
      limit(factory, "entityReplacementLimit", MAX_ENTITY_NODES);
      limit(factory, "totalEntitySizeLimit", MAX_ENTITY_CHARACTERS);
      limit(factory, "maxGeneralEntitySizeLimit", MAX_ENTITY_CHARACTERS);
      return factory.newDocumentBuilder();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  /** A parser from the class path might not honour the limits, and Android's has none. */
  private static DocumentBuilderFactory jdkParserFactory() {
    try {
      return DocumentBuilderFactory.newInstance(
          "com.sun.org.apache.xerces.internal.jaxp.DocumentBuilderFactoryImpl",
          ClassLoader.getSystemClassLoader());
    } catch (FactoryConfigurationError android) {
      throw new IllegalStateException(
          "reading XML text needs the JDK's parser: parse it yourself, and match the Node",
          android);
    }
  }

  private static void limit(DocumentBuilderFactory factory, String name, int limit) {
    // Java 8 knows the limits only by these older names, and not as jdk.xml.*.
    factory.setAttribute(
        "http://www.oracle.com/xml/jaxp/properties/" + name, Integer.toString(limit));
  }

  /** Refuses external entities, and keeps the parser from printing errors to System.err. */
  private static final class Guard extends DefaultHandler {
    @Override
    public InputSource resolveEntity(String publicId, String systemId) throws SAXException {
      throw new SAXException("the external entity " + systemId + " is never loaded");
    }

    @Override
    public void error(SAXParseException e) throws SAXException {
      throw e;
    }
  }
}
