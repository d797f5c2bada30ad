package org.charmest.matchers.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import org.charmest.explain.judge.TypedMatcher;
import org.charmest.internal.xml.SafeXml;
import org.charmest.matchers.custom.Arguments;
import org.charmest.matchers.custom.DerivedMatcher;
import org.charmest.matchers.custom.Reading;
import org.charmest.matchers.custom.Redescribed;
import org.hamcrest.Matcher;
import org.hamcrest.Matchers;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Matches the text of any node that an XPath selects, where {@code hasXPath} sees only the first.
 */
public final class AnyNodeAt {

  private final String xpath;
  private final Map<String, String> namespaces;

  private AnyNodeAt(String xpath, Map<String, String> namespaces) {
    this.xpath = requireNonNull(xpath, "xpath");
    this.namespaces = Map.copyOf(namespaces);
  }

  public static Matcher<Object> matcher(
      String xpath, Map<String, String> namespaces, Object expected) {
    AnyNodeAt nodes = new AnyNodeAt(xpath, namespaces);
    // Evaluating shows now whether the expression is valid and selects nodes.
    nodes.read("<trial/>");
    Matcher<Object> text =
        Arguments.retyped(Arguments.asMatcher(requireNonNull(expected, "expected")));
    return new Redescribed<>(
        DerivedMatcher.ofForm(
            Object.class,
            "",
            "among the nodes at " + xpath + ", ",
            nodes::read,
            Matchers.hasItem(text)),
        description ->
            description
                .appendText("XML with a node at " + xpath + " whose text is ")
                .appendDescriptionOf(text));
  }

  private Reading read(Object item) {
    if (item instanceof String text) {
      Reading parsed = XmlText.parse(text, false);
      return parsed instanceof Reading.Value document
          ? read(requireNonNull(document.value()))
          : parsed;
    }
    if (!(item instanceof Node root)) {
      return Reading.unreadable(mismatch -> TypedMatcher.describeWrongType(item, mismatch));
    }
    List<String> texts = select(root);
    if (!texts.isEmpty()) {
      return Reading.of(texts);
    }
    if (!namespaces.isEmpty() && ignoresNamespaces(root)) {
      return Reading.unreadable(
          mismatch ->
              mismatch.appendText(
                  "was a DOM without namespaces: parse it with setNamespaceAware(true)"));
    }
    return select(withoutNamespaces(root)).isEmpty()
        ? Reading.absent(mismatch -> mismatch.appendText("had no node at " + xpath))
        : Reading.unreadable(
            mismatch ->
                mismatch.appendText(
                    "had a node at "
                        + xpath
                        + " only in a namespace, which the XPath must name with a prefix"));
  }

  private static boolean ignoresNamespaces(Node root) {
    Node element = root instanceof Document document ? document.getDocumentElement() : root;
    return element != null
        && element.getNodeType() == Node.ELEMENT_NODE
        && element.getLocalName() == null;
  }

  /** A copy in which no element has a namespace, so that a plain name selects it. */
  private static Node withoutNamespaces(Node root) {
    Node copy = root.cloneNode(true);
    Document owner = copy instanceof Document document ? document : copy.getOwnerDocument();
    Deque<Node> rest = new ArrayDeque<>(List.of(copy));
    while (!rest.isEmpty()) {
      Node node = rest.pop();
      if (node.getNodeType() == Node.ELEMENT_NODE && node.getNamespaceURI() != null) {
        node = owner.renameNode(node, null, node.getLocalName());
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        rest.push(child);
      }
    }
    return copy;
  }

  private List<String> select(Node root) {
    // Compiled for each use, as an XPathExpression must not be shared between threads.
    XPath compiler = SafeXml.newXPath();
    compiler.setNamespaceContext(new Prefixes());
    NodeList nodes;
    try {
      XPathExpression expression = compiler.compile(xpath);
      nodes = (NodeList) expression.evaluate(root, XPathConstants.NODESET);
    } catch (XPathExpressionException e) {
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new IllegalArgumentException(
          xpath + " is not an XPath that selects nodes: " + reason, e);
    }
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      Node node = nodes.item(i);
      texts.add(
          (node instanceof Document document ? document.getDocumentElement() : node)
              .getTextContent());
    }
    return texts;
  }

  /** XPath asks only for the namespace of a prefix. */
  private final class Prefixes implements NamespaceContext {
    @Override
    public String getNamespaceURI(String prefix) {
      return prefix.equals(XMLConstants.XML_NS_PREFIX)
          ? XMLConstants.XML_NS_URI
          : namespaces.getOrDefault(prefix, XMLConstants.NULL_NS_URI);
    }

    @Override
    public String getPrefix(String namespace) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterator<String> getPrefixes(String namespace) {
      throw new UnsupportedOperationException();
    }
  }
}
