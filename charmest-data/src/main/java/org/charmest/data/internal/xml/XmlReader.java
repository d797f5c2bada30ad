package org.charmest.data.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.charmest.data.internal.document.ActualDocument;
import org.charmest.data.internal.input.BadInputException;
import org.charmest.data.internal.input.RawInput;
import org.charmest.data.internal.input.SizeLimit;
import org.charmest.data.internal.xml.XmlNode.Element;
import org.charmest.data.internal.xml.XmlNode.Kind;
import org.charmest.data.internal.xml.XmlNode.Leaf;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.xml.SafeXml;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads XML into {@link XmlNode}s. */
public final class XmlReader {

  private static final String XSI_TYPE =
      "{" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI + "}type";

  private static final String KINDS =
      "XML: text, a file, bytes, a stream, or a DOM document or element";
  private static final int MAX_DEPTH = 1_000;

  private final Function<String, Object> texts;
  private final boolean asWritten;

  private XmlReader(Function<String, Object> texts, boolean asWritten) {
    this.texts = texts;
    this.asWritten = asWritten;
  }

  /** A reader of actual XML for one matcher. */
  public static ActualDocument actual(boolean asWritten) {
    return new ActualDocument(
        "XML stream",
        KINDS,
        XmlReader::accepts,
        xml -> read(Objects.requireNonNull(xml), "XML text", text -> text, asWritten));
  }

  /** Expected XML in a form that can be read again, as a stream cannot. */
  public static Object keepExpected(Object xml) {
    if (!accepts(xml)) {
      throw new IllegalArgumentException(Values.brief(xml) + " is not " + KINDS);
    }
    return xml instanceof Node ? xml : RawInput.of(xml, "expected XML", SizeLimit.DOCUMENT_TEXT);
  }

  private static boolean accepts(@Nullable Object xml) {
    return RawInput.accepts(xml) || xml instanceof Document || xml instanceof org.w3c.dom.Element;
  }

  /**
   * Reads a document.
   *
   * @param label what errors call the input, unless it is a file
   * @param texts makes the value for each text and attribute
   * @param asWritten whether to keep all white space and the DOCTYPE
   */
  public static Element read(
      Object xml, String label, Function<String, Object> texts, boolean asWritten) {
    Node root =
        xml instanceof Node node ? node : parse(RawInput.of(xml, label, SizeLimit.DOCUMENT_TEXT));
    XmlReader reader = new XmlReader(texts, asWritten);
    if (!(root instanceof Document document)) {
      return new Element(
          "", "", Map.of(), List.of(reader.element(root, root.getNodeName(), false, 1)));
    }
    List<XmlNode> children = new ArrayList<>(reader.element(document, "", false, 0).children());
    if (asWritten && document.getDoctype() != null) {
      children.add(0, new Leaf("doctype()", Kind.DOCTYPE, "", spell(document.getDoctype())));
    }
    return new Element("", "", Map.of(), children);
  }

  private static String spell(DocumentType doctype) {
    String system = doctype.getSystemId() == null ? "" : " '" + doctype.getSystemId() + "'";
    String kind =
        doctype.getPublicId() != null ? " PUBLIC '" + doctype.getPublicId() + "'" : " SYSTEM";
    String subset = Objects.toString(doctype.getInternalSubset(), "").strip();
    return "<!DOCTYPE "
        + doctype.getName()
        + (system.isEmpty() ? "" : kind + system)
        + (subset.isEmpty() ? ">" : " [" + subset + "]>");
  }

  private static Document parse(RawInput input) {
    String source = input.source();
    byte[] bytes = input.bytes();
    String text = input.text(unused -> "");
    refuseManyMarks(
        source, bytes == null ? text.chars() : IntStream.range(0, bytes.length).map(i -> bytes[i]));
    try {
      Document document =
          SafeXml.parse(
              bytes == null
                  ? new InputSource(new StringReader(text))
                  : new InputSource(new ByteArrayInputStream(bytes)));
      UnloadedEntities.refuse(
          source, document, () -> input.text(raw -> new String(raw, charsetOf(document))));
      return document;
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

  private Element element(Node node, String step, boolean preservedOutside, int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          "the DOM", "nesting is past the limit of " + Counts.of(MAX_DEPTH, "level"));
    }
    Map<String, Leaf> attributes = attributesOf(node);
    Leaf space = attributes.get("{" + XMLConstants.XML_NS_URI + "}space");
    boolean preserved = space == null ? preservedOutside : space.value().equals("preserve");
    List<Object> content = ElementContent.of(node, preserved || asWritten);
    Map<String, Integer> totals = new HashMap<>();
    content.forEach(part -> totals.merge(kindOf(part), 1, Integer::sum));
    Map<String, Integer> seen = new HashMap<>();
    List<XmlNode> children = new ArrayList<>(content.size());
    for (Object part : content) {
      String kind = kindOf(part);
      int position = seen.merge(kind, 1, Integer::sum);
      String index = totals.getOrDefault(kind, 0) > 1 ? "[" + position + "]" : "";
      if (!(part instanceof Node child)) {
        children.add(new Leaf(kind + index, Kind.TEXT, "", texts.apply((String) part)));
      } else if (child.getNodeType() == Node.ELEMENT_NODE) {
        children.add(element(child, child.getNodeName() + index, preserved, depth + 1));
      } else {
        children.add(
            new Leaf(kind + index, Kind.INSTRUCTION, child.getNodeName(), child.getNodeValue()));
      }
    }
    return new Element(step, depth == 0 ? "" : nameOf(node, node), attributes, children);
  }

  /** What XPath counts positions among. */
  private static String kindOf(Object part) {
    if (!(part instanceof Node node)) {
      return "text()";
    }
    return node.getNodeType() == Node.ELEMENT_NODE
        ? nameOf(node, node)
        : "processing-instruction()";
  }

  private Map<String, Leaf> attributesOf(Node element) {
    if (!element.hasAttributes()) {
      return Map.of();
    }
    NamedNodeMap all = element.getAttributes();
    Map<String, Leaf> attributes = new LinkedHashMap<>(2 * all.getLength());
    for (int i = 0; i < all.getLength(); i++) {
      Node attribute = all.item(i);
      String written = attribute.getNodeName();
      if (!written.equals("xmlns") && !written.startsWith("xmlns:")) {
        String name = nameOf(attribute, element);
        Object value = texts.apply(attribute.getNodeValue());
        if (name.equals(XSI_TYPE) && value instanceof String type) {
          value = resolve(type, element);
        }
        attributes.put(name, new Leaf("@" + written, Kind.ATTRIBUTE, name, value));
      }
    }
    return attributes;
  }

  private static String nameOf(Node node, Node element) {
    if (node.getLocalName() != null) {
      return qualified(node.getNamespaceURI(), node.getLocalName());
    }
    // The JDK's default DOM parser knows nothing of namespaces, so they are looked up here.
    String name = node.getNodeName();
    return node.getNodeType() == Node.ATTRIBUTE_NODE && !name.contains(":")
        ? name
        : resolve(name, element);
  }

  /** Replaces a name's prefix by its namespace. The value of xsi:type is such a name too. */
  private static String resolve(String name, Node element) {
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? null : name.substring(0, colon);
    String namespace =
        "xml".equals(prefix) ? XMLConstants.XML_NS_URI : element.lookupNamespaceURI(prefix);
    String declaration = prefix == null ? "xmlns" : "xmlns:" + prefix;
    for (Node at = element;
        namespace == null && at instanceof org.w3c.dom.Element holder;
        at = at.getParentNode()) {
      namespace = holder.hasAttribute(declaration) ? holder.getAttribute(declaration) : null;
    }
    return namespace == null ? name : qualified(namespace, name.substring(colon + 1));
  }

  private static String qualified(@Nullable String namespace, String localName) {
    return namespace == null || namespace.isEmpty() ? localName : "{" + namespace + "}" + localName;
  }
}
