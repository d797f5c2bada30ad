package org.charmest.data.internal.json;

import java.util.List;
import java.util.Map;
import org.charmest.data.internal.document.Placeholders.Placeholder;
import org.charmest.data.internal.value.Wording;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;

/** Prints the start of a JSON tree, and looks at no more of the tree than it prints. */
public final class JsonPrinter {

  private final StringBuilder text = new StringBuilder();
  private final int width;

  private JsonPrinter(int width) {
    this.width = width;
  }

  /** Prints a tree in about so many characters. */
  public static String print(@Nullable Object tree, int width) {
    JsonPrinter printer = new JsonPrinter(width);
    printer.add(tree);
    return printer.text.toString();
  }

  private void add(@Nullable Object node) {
    if (node instanceof Map<?, ?> members) {
      addAll('{', members.entrySet(), '}');
    } else if (node instanceof List<?> items) {
      addAll('[', items, ']');
    } else if (node instanceof Map.Entry<?, ?> member) {
      text.append(Wording.print(member.getKey())).append(": ");
      add(member.getValue());
    } else if (node instanceof String string) {
      text.append(Values.brief(string, width));
    } else {
      text.append(node == null || node instanceof Placeholder ? node : Wording.print(node));
    }
  }

  private void addAll(char open, Iterable<?> parts, char close) {
    text.append(open);
    String separator = "";
    for (Object part : parts) {
      text.append(separator);
      separator = ", ";
      if (text.length() >= width) {
        text.append('…');
        break;
      }
      add(part);
    }
    text.append(close);
  }
}
