package org.charmest.data.internal.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.xml.XmlNode.Element;
import org.charmest.data.internal.xml.XmlNode.Kind;
import org.charmest.data.internal.xml.XmlNode.Leaf;
import org.charmest.internal.print.Values;
import org.charmest.internal.structure.Place;
import org.jspecify.annotations.Nullable;

/** Takes the ignored nodes out of two documents, before they are compared. */
public final class IgnoredNodes {

  private IgnoredNodes() {}

  /** Refuses paths that contradict the other options, or leave nothing to compare. */
  public static void refuseContradictions(Element expected, XmlRules rules) {
    if (rules.ignored().isEmpty()) {
      return;
    }
    Set<XmlNode> named = Collections.newSetFromMap(new IdentityHashMap<>());
    for (XmlPath path : rules.ignored()) {
      if (rules.anyOrder() && path.hasPosition()) {
        throw new IllegalArgumentException(
            "with the order ignored, the path " + path + " cannot have a position");
      }
      path.collect(List.of(expected), named);
      if (expected.children().stream()
          .anyMatch(node -> node instanceof Element && named.contains(node))) {
        throw new IllegalArgumentException(
            Values.brief(path.toString()) + " would ignore the whole document");
      }
    }
    Set<Placeholder> compared = new HashSet<>();
    collectPlaceholders(without(named, expected), compared);
    rules.placeholders().requireUsed(compared);
  }

  private static void collectPlaceholders(XmlNode node, Set<Placeholder> found) {
    if (node instanceof Element element) {
      element.attributes().values().forEach(attribute -> collectPlaceholders(attribute, found));
      element.children().forEach(child -> collectPlaceholders(child, found));
    } else if (((Leaf) node).value() instanceof Placeholder placeholder) {
      found.add(placeholder);
    }
  }

  /** The place of the two documents. Throws if a path names nothing in either. */
  public static Place rootWithout(List<XmlPath> paths, Element expected, Element actual) {
    Set<XmlNode> named = Collections.newSetFromMap(new IdentityHashMap<>());
    for (XmlPath path : paths) {
      if (!path.collect(List.of(expected, actual), named)) {
        throw new IllegalArgumentException(
            "the ignored path " + path + " names nothing in the expected XML or in the actual one");
      }
    }
    return named.isEmpty()
        ? Place.root(expected, actual, List.of())
        : Place.root(without(named, expected), without(named, actual), List.of());
  }

  private static Element without(Set<XmlNode> named, Element element) {
    Map<String, Leaf> attributes = new LinkedHashMap<>(element.attributes());
    attributes.values().removeIf(named::contains);
    List<XmlNode> children = new ArrayList<>();
    for (XmlNode child : element.children()) {
      if (named.contains(child)) {
        continue;
      }
      int last = children.size() - 1;
      if (last >= 0 && plainText(children.get(last)) != null && plainText(child) != null) {
        // The texts on both sides of an ignored element are one text in a document that lacks it.
        String joined = plainText(children.get(last)) + plainText(child);
        children.set(last, new Leaf(children.get(last).step(), Kind.TEXT, "", joined));
      } else {
        children.add(child instanceof Element inner ? without(named, inner) : child);
      }
    }
    return new Element(
        element.step(), element.name(), attributes.isEmpty() ? Map.of() : attributes, children);
  }

  private static @Nullable String plainText(XmlNode node) {
    return node instanceof Leaf leaf
            && leaf.kind() == Kind.TEXT
            && leaf.value() instanceof String text
        ? text
        : null;
  }
}
