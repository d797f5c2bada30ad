package org.charmest.data.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.input.TextDecoder;
import org.charmest.data.internal.xml.XmlNode.Element;
import org.charmest.data.internal.xml.XmlNode.Leaf;
import org.charmest.internal.xml.SafeXml;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads XML into {@link XmlNode}s. */
public final class XmlReader {

  private static final String XSI_TYPE =
      "{" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI + "}type";

  private final Function<String, Object> texts;

  private XmlReader(Function<String, Object> texts) {
    this.texts = texts;
  }

  /**
   * Reads text or a file.
   *
   * @param label what errors call the input, unless it is a file
   * @param texts makes the value for each text and attribute
   */
  public static Element read(Object xml, String label, Function<String, Object> texts) {
    String source = xml instanceof Path ? xml.toString() : label;
    try {
      return new XmlReader(texts).element(parse(xml, source), "", false);
    } catch (SAXParseException e) {
      throw new BadInputException(
          source, e.getLineNumber(), e.getColumnNumber(), String.valueOf(e.getMessage()));
    } catch (SAXException e) {
      throw new BadInputException(source, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      // The input is in memory, so only its encoding can be at fault.
      throw new BadInputException(source, "cannot decode the text: " + e.getMessage());
    }
  }

  private static Document parse(Object xml, String source) throws SAXException, IOException {
    if (xml instanceof Path file) {
      byte[] bytes = SizeLimit.DOCUMENT_TEXT.read(file);
      refuseManyMarks(source, IntStream.range(0, bytes.length).map(i -> bytes[i]));
      Document document = SafeXml.parse(new InputSource(new ByteArrayInputStream(bytes)));
      UnloadedEntities.refuse(source, document, () -> new String(bytes, charsetOf(document)));
      return document;
    }
    String text = TextDecoder.withoutByteOrderMark(xml.toString());
    SizeLimit.DOCUMENT_TEXT.check(source, text.length());
    refuseManyMarks(source, text.chars());
    Document document = SafeXml.parse(new InputSource(new StringReader(text)));
    UnloadedEntities.refuse(source, document, () -> text);
    return document;
  }

  /**
   * The parser's first guess knows the byte order of UTF-16; otherwise the declaration is right.
   */
  private static Charset charsetOf(Document document) {
    String guessed = document.getInputEncoding();
    String declared = document.getXmlEncoding();
    return Charset.forName(declared == null || guessed.startsWith("UTF-16") ? guessed : declared);
  }

  /** The parser would fill the heap before its nodes could be counted, so their marks are. */
  private static void refuseManyMarks(String source, IntStream characters) {
    SizeLimit.XML_MARKS.check(source, characters.filter(c -> c == '<' || c == '=').count());
  }

  private Element element(Node node, String step, boolean preservedOutside) {
    Map<String, Leaf> attributes = attributesOf(node);
    Leaf space = attributes.get("{" + XMLConstants.XML_NS_URI + "}space");
    boolean preserved = space == null ? preservedOutside : space.value().equals("preserve");
    List<Object> content = Content.of(node, preserved);
    Map<String, Integer> totals = new HashMap<>();
    content.forEach(part -> totals.merge(kindOf(part), 1, Integer::sum));
    Map<String, Integer> seen = new HashMap<>();
    List<XmlNode> children = new ArrayList<>(content.size());
    for (Object part : content) {
      String kind = kindOf(part);
      int position = seen.merge(kind, 1, Integer::sum);
      String index = totals.getOrDefault(kind, 0) > 1 ? "[" + position + "]" : "";
      if (!(part instanceof Node child)) {
        children.add(new Leaf(kind + index, "", texts.apply((String) part)));
      } else if (child.getNodeType() == Node.ELEMENT_NODE) {
        children.add(element(child, child.getNodeName() + index, preserved));
      } else {
        children.add(new Leaf(kind + index, child.getNodeName(), child.getNodeValue()));
      }
    }
    return new Element(step, nameOf(node), attributes, children);
  }

  /** What XPath counts positions among. */
  private static String kindOf(Object part) {
    if (!(part instanceof Node node)) {
      return "text()";
    }
    return node.getNodeType() == Node.ELEMENT_NODE ? nameOf(node) : "processing-instruction()";
  }

  private Map<String, Leaf> attributesOf(Node element) {
    if (!element.hasAttributes()) {
      return Map.of();
    }
    NamedNodeMap all = element.getAttributes();
    Map<String, Leaf> attributes = new LinkedHashMap<>(2 * all.getLength());
    for (int i = 0; i < all.getLength(); i++) {
      Node attribute = all.item(i);
      if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
        String name = nameOf(attribute);
        Object value = texts.apply(attribute.getNodeValue());
        if (name.equals(XSI_TYPE) && value instanceof String type) {
          value = resolve(type, element);
        }
        attributes.put(name, new Leaf("@" + attribute.getNodeName(), "", value));
      }
    }
    return attributes;
  }

  /** The value of xsi:type is a name, whose prefix counts no more than any other. */
  private static String resolve(String name, Node element) {
    int colon = name.indexOf(':');
    String namespace = element.lookupNamespaceURI(colon < 0 ? null : name.substring(0, colon));
    return namespace == null ? name : qualified(namespace, name.substring(colon + 1));
  }

  private static String nameOf(Node node) {
    return node.getLocalName() == null
        ? ""
        : qualified(node.getNamespaceURI(), node.getLocalName());
  }

  private static String qualified(@Nullable String namespace, String localName) {
    return namespace == null ? localName : "{" + namespace + "}" + localName;
  }
}
