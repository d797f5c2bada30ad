package org.charmest.data.internal.json;

import java.util.List;
import java.util.Map;
import org.charmest.data.internal.value.Placeholder;
import org.charmest.data.internal.value.Wording;
import org.charmest.internal.print.Values;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;

/** Prints JSON trees. */
public final class JsonPrinter {

  private final StringBuilder text = new StringBuilder();
  private final int width;

  private JsonPrinter(int width) {
    this.width = width;
  }

  /** Prints the start of a tree, in about so many characters. */
  public static String print(@Nullable Object tree, int width) {
    JsonPrinter printer = new JsonPrinter(width);
    printer.add(tree);
    return printer.text.toString();
  }

  /** Writes a whole tree as valid JSON, with each placeholder as a string. */
  public static String write(@Nullable Object tree) {
    StringBuilder json = new StringBuilder();
    write(tree, json);
    return json.toString();
  }

  private static void write(@Nullable Object node, StringBuilder json) {
    if (node instanceof JsonObject object) {
      json.append('{');
      for (int i = 0; i < object.size(); i++) {
        write(object.key(i), json.append(i == 0 ? "" : ","));
        write(object.value(i), json.append(':'));
      }
      json.append('}');
    } else if (node instanceof List<?> items) {
      json.append('[');
      for (int i = 0; i < items.size(); i++) {
        write(items.get(i), json.append(i == 0 ? "" : ","));
      }
      json.append(']');
    } else if (node instanceof String || node instanceof Placeholder) {
      JsonStringEncoder.getInstance().quoteAsString(node.toString(), json.append('"'));
      json.append('"');
    } else {
      json.append(node);
    }
  }

  private void add(@Nullable Object node) {
    if (node instanceof JsonObject members) {
      addAll('{', members.toMap(value -> value).entrySet(), '}');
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
