package org.charmest.data.internal.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.charmest.data.internal.xml.XmlNode.Element;
import org.charmest.data.internal.xml.XmlNode.Kind;
import org.charmest.data.internal.xml.XmlNode.Leaf;
import org.charmest.internal.print.Values;

/**
 * A path to ignore, in the part of XPath that failures print: {@code /order/line[2]/@id}, {@code
 * //created}, {@code *} and {@code text()}. An element's name needs no prefix.
 */
public final class XmlPath {

  private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.:-]*+";
  private static final Pattern STEP =
      Pattern.compile(
          "\\G(//|/\\*\\*/|/)(@?\\*|(?:text|processing-instruction|doctype)\\(\\)|@?"
              + NAME
              + ")(?:\\[([1-9]\\d{0,8})])?");

  /** {@code position} is 0 for any. */
  private record PathStep(boolean anyDepth, String test, int position) {}

  private final String text;
  private final List<PathStep> steps = new ArrayList<>();

  /** Reads a path, or throws {@link IllegalArgumentException}. */
  public XmlPath(String text) {
    this.text = text;
    java.util.regex.Matcher step = STEP.matcher(text);
    int end = 0;
    while (step.find() && !(step.group(2).endsWith("*") && step.group(3) != null)) {
      int position = step.group(3) == null ? 0 : Integer.parseInt(step.group(3));
      steps.add(new PathStep(step.group(1).length() > 1, step.group(2), position));
      end = step.end();
    }
    if (steps.isEmpty() || end < text.length()) {
      throw new IllegalArgumentException(
          Values.brief(text)
              + " is not a path to ignore; write /order/line[2]/@id, /order/*/text() or //created");
    }
  }

  boolean hasPosition() {
    return steps.stream().anyMatch(step -> step.position > 0);
  }

  /**
   * Adds the nodes that the path names in the documents. Returns false if it names none, and leads
   * into no empty element either.
   */
  boolean collect(List<Element> documents, Set<XmlNode> named) {
    // A prefix stands for whichever namespace either document gives it.
    Map<String, Set<String>> namesByPrefixed = new HashMap<>();
    if (text.contains(":")) {
      documents.forEach(document -> learnPrefixes(document, namesByPrefixed));
    }
    boolean reached = false;
    for (Element document : documents) {
      reached |= collect(document, 0, namesByPrefixed, named);
    }
    return reached;
  }

  private static void learnPrefixes(XmlNode node, Map<String, Set<String>> names) {
    if (node.step().contains(":")) {
      names.computeIfAbsent(testOf(node), unused -> new HashSet<>()).add(node.name());
    }
    if (node instanceof Element element) {
      partsOf(element).forEach(part -> learnPrefixes(part, names));
    }
  }

  private boolean collect(
      Element parent, int at, Map<String, Set<String>> prefixed, Set<XmlNode> named) {
    PathStep step = steps.get(at);
    boolean reached = at > 0 && parent.children().isEmpty() && !step.test.startsWith("@");
    for (XmlNode part : partsOf(parent)) {
      boolean fits = fits(step, part, prefixed);
      if (fits && at == steps.size() - 1) {
        named.add(part);
        reached = true;
      } else if (fits && part instanceof Element child) {
        reached |= collect(child, at + 1, prefixed, named);
      }
      if (step.anyDepth && part instanceof Element child) {
        reached |= collect(child, at, prefixed, named);
      }
    }
    return reached;
  }

  private static List<XmlNode> partsOf(Element element) {
    List<XmlNode> parts = new ArrayList<>(element.attributes().values());
    parts.addAll(element.children());
    return parts;
  }

  private static boolean fits(PathStep step, XmlNode node, Map<String, Set<String>> prefixed) {
    String own = testOf(node);
    boolean isAttribute = node instanceof Leaf leaf && leaf.kind() == Kind.ATTRIBUTE;
    boolean sameKind = step.test.startsWith("@") ? isAttribute : node instanceof Element;
    boolean named =
        own.equals(step.test)
            || (sameKind
                && (step.test.endsWith("*")
                    || prefixed.getOrDefault(step.test, Set.of()).contains(node.name())
                    || (!isAttribute && XmlNode.localPart(node.name()).equals(step.test))));
    String position = node.step().substring(own.length());
    return named
        && (step.position == 0
            || ("[" + step.position + "]").equals(position.isEmpty() ? "[1]" : position));
  }

  /** A node's step without its position. */
  private static String testOf(XmlNode node) {
    int bracket = node.step().indexOf('[');
    return bracket < 0 ? node.step() : node.step().substring(0, bracket);
  }

  @Override
  public String toString() {
    return text;
  }
}
