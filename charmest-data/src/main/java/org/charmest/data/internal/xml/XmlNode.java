package org.charmest.data.internal.xml;

import java.util.List;
import java.util.Map;

/** A part of an XML document, without what does not count: prefixes, comments and indentation. */
public sealed interface XmlNode {

  /** The node's own step in an XPath, with the prefix that its document uses. */
  String step();

  /**
   * An element, or the document.
   *
   * @param name the local name, after the namespace in braces if there is one
   * @param attributes by names of the same form
   */
  record Element(String step, String name, Map<String, Leaf> attributes, List<XmlNode> children)
      implements XmlNode {}

  /**
   * Text, the value of an attribute or a processing instruction.
   *
   * @param target the target of an instruction, and otherwise empty
   * @param value a string or a placeholder
   */
  record Leaf(String step, String target, Object value) implements XmlNode {}
}
