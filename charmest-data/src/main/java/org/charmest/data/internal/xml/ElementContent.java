package org.charmest.data.internal.xml;

import java.util.ArrayList;
import java.util.List;
import org.charmest.data.internal.input.BadInputException;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * What counts inside an element.
 *
 * <p>Indentation is white space between elements where the parent has no other text, and white
 * space with a line break at the edge of a text. Between a word and an element it still parts two
 * words, so there it counts as one space. CDATA is never indentation.
 */
final class ElementContent {

  /** The text between two other nodes, and the part of it that CDATA sections span. */
  private static final class Run {
    final StringBuilder text = new StringBuilder();
    int literalStart = Integer.MAX_VALUE;
    int literalEnd;

    void add(Text node) {
      boolean literal = node.getNodeType() == Node.CDATA_SECTION_NODE;
      literalStart = literal ? Math.min(literalStart, text.length()) : literalStart;
      text.append(node.getData());
      literalEnd = literal ? text.length() : literalEnd;
    }

    /** Where the leading white space ends. */
    int start() {
      int start = 0;
      while (start < Math.min(text.length(), literalStart) && isSpace(text.charAt(start))) {
        start++;
      }
      return start;
    }

    boolean isBlank() {
      return start() == text.length();
    }

    String withoutIndentation(boolean first, boolean last) {
      if (isBlank()) {
        return edge(text.toString(), first || last);
      }
      int start = start();
      int end = text.length();
      while (end > literalEnd && isSpace(text.charAt(end - 1))) {
        end--;
      }
      return edge(text.substring(0, start), first)
          + text.substring(start, end)
          + edge(text.substring(end), last);
    }

    private static String edge(String space, boolean outer) {
      if (space.indexOf('\n') < 0) {
        return space;
      }
      return outer ? "" : " ";
    }

    private static boolean isSpace(char c) {
      return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }
  }

  private ElementContent() {}

  /** A DOM that the user made may keep its entity references, whose content is what counts. */
  private static List<Node> childrenOf(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() != Node.ENTITY_REFERENCE_NODE) {
        children.add(child);
      } else if (child.hasChildNodes()) {
        children.addAll(childrenOf(child));
      } else {
        throw new BadInputException(
            "the DOM", "the entity &" + child.getNodeName() + "; is not expanded");
      }
    }
    return children;
  }

  /** The elements and processing instructions as nodes, and the text between them as strings. */
  static List<Object> of(Node parent, boolean preserveSpace) {
    List<Node> nodes = new ArrayList<>();
    List<Run> runs = new ArrayList<>(List.of(new Run()));
    for (Node child : childrenOf(parent)) {
      short type = child.getNodeType();
      if (child instanceof Text text) {
        runs.get(nodes.size()).add(text);
      } else if (type == Node.ELEMENT_NODE || type == Node.PROCESSING_INSTRUCTION_NODE) {
        nodes.add(child);
        runs.add(new Run());
      }
    }
    if (!preserveSpace && !nodes.isEmpty() && runs.stream().allMatch(Run::isBlank)) {
      return new ArrayList<>(nodes);
    }
    List<Object> content = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      String text =
          preserveSpace ? run.text.toString() : run.withoutIndentation(i == 0, i == nodes.size());
      if (!text.isEmpty()) {
        content.add(text);
      }
      if (i < nodes.size()) {
        content.add(nodes.get(i));
      }
    }
    return content;
  }
}
