package org.charmest.data.internal.xml;

import java.util.List;
import java.util.Map;

/** A part of an XML document, without what does not count: prefixes, comments and indentation. */
public sealed interface XmlNode {

  /** The node's own step in an XPath, with the prefix that its document uses. */
  String step();

  /** The local name, after the namespace in braces if there is one. */
  String name();

  /**
   * An element, or the document.
   *
   * @param attributes by their names
   */
  record Element(String step, String name, Map<String, Leaf> attributes, List<XmlNode> children)
      implements XmlNode {}

  /**
   * Text, an attribute, a processing instruction or the DOCTYPE.
   *
   * @param name an attribute's name or an instruction's target, and otherwise empty
   * @param value a string or a placeholder
   */
  record Leaf(String step, Kind kind, String name, Object value) implements XmlNode {}

  /** What a leaf is. */
  enum Kind {
    TEXT,
    ATTRIBUTE,
    INSTRUCTION,
    DOCTYPE
  }

  /** A name without its namespace. */
  static String localPart(String name) {
    return name.substring(name.lastIndexOf('}') + 1);
  }
}
