package org.charmest.internal.print;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.jspecify.annotations.Nullable;

/** Walks one value until the width is used up. */
final class Printer {
  /** A value that begins near the end of the width is still worth this many characters. */
  private static final int SHORTEST_LEAF = 24;

  private final int width;
  private final int maxDepth;
  private final boolean asLiterals;
  private final StringBuilder out = new StringBuilder();
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean cut;

  /** With {@code asLiterals}, quotes strings and opens arrays, which {@code toString} does not. */
  Printer(int width, int maxDepth, boolean asLiterals) {
    this.width = width;
    this.maxDepth = maxDepth;
    this.asLiterals = asLiterals;
  }

  String text() {
    return out.toString();
  }

  boolean wasCut() {
    return cut;
  }

  Printer print(@Nullable Object value) {
    if (value == null) {
      out.append("null");
    } else if (PrintedShape.of(value) == PrintedShape.LEAF
        && !(asLiterals && value.getClass().isArray())) {
      leaf(value);
    } else if (enclosing.contains(value)) {
      out.append("(cycle)");
    } else if (enclosing.size() >= maxDepth) {
      cut = true;
      out.append('…');
    } else {
      guardedContainer(value);
    }
    return this;
  }

  private void guardedContainer(Object value) {
    int start = out.length();
    enclosing.add(value);
    try {
      container(value);
    } catch (IllegalAccessException closedModule) {
      // A record whose accessors may not be called can still print itself.
      out.setLength(start);
      leaf(value);
    } catch (Throwable unreadable) {
      out.setLength(start);
      out.append(Values.identity(value));
    }
    enclosing.remove(value);
  }

  private void container(Object value) throws ReflectiveOperationException {
    switch (PrintedShape.of(value)) {
      case COLLECTION -> items('[', (Collection<?>) value, ']');
      case MAP -> items('{', ((Map<?, ?>) value).entrySet(), '}');
      case ENTRY -> entry((Map.Entry<?, ?>) value);
      case OPTIONAL -> {
        out.append("Optional[");
        print(((Optional<?>) value).orElseThrow());
        out.append(']');
      }
      case RECORD -> components(value);
      case LEAF -> items('[', ArrayView.of(value), ']');
    }
  }

  private void items(char open, Collection<?> items, char close) {
    out.append(open);
    long printed = 0;
    for (Object item : items) {
      if (!beginItem(printed++, items.size())) {
        break;
      }
      if (open == '{') {
        entry((Map.Entry<?, ?>) item);
      } else {
        print(item);
      }
    }
    out.append(close);
  }

  private void entry(Map.Entry<?, ?> entry) {
    print(entry.getKey());
    out.append('=');
    print(entry.getValue());
  }

  private void components(Object record) throws ReflectiveOperationException {
    out.append(record.getClass().getSimpleName()).append('[');
    List<Property> components = Properties.components(record.getClass());
    for (int i = 0; i < components.size() && beginItem(i, components.size()); i++) {
      out.append(components.get(i).name()).append('=');
      print(components.get(i).read(record));
    }
    out.append(']');
  }

  /** Writes the separator, or the count of what is left once the width is used up. */
  private boolean beginItem(long index, long size) {
    if (index == 0) {
      return true;
    }
    out.append(", ");
    if (out.length() <= width) {
      return true;
    }
    cut = true;
    out.append("… ").append(Counts.of(size - index)).append(" more");
    return false;
  }

  private void leaf(Object value) {
    String text = Values.leafText(value);
    String head = Texts.head(text, Math.max(SHORTEST_LEAF, width - out.length()));
    if (!asLiterals) {
      out.append(head);
    } else if (value instanceof CharSequence) {
      out.append('"').append(Escapes.literal(head)).append('"');
    } else if (value instanceof Character) {
      out.append('\'').append(Escapes.visible(head)).append('\'');
    } else {
      out.append(Escapes.visible(head));
    }
    if (head.length() < text.length()) {
      cut = true;
      out.append(Texts.omission(text.length() - head.length()));
    }
  }
}
