package org.charmest.explain.internal.difference;

import java.util.List;
import java.util.StringJoiner;
import org.charmest.internal.equality.Equality;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.print.Values;
import org.charmest.internal.state.ClassState;
import org.charmest.internal.state.Member;
import org.charmest.internal.state.Proxies;
import org.charmest.internal.structure.Container;
import org.jspecify.annotations.Nullable;

/** Prints an object that has no {@code toString} by its fields, as its address says nothing. */
public final class FieldPrinter {

  private static final int DEPTH = 3;
  private static final int WIDTH = 200;
  private static final int FIELD_WIDTH = 60;

  private final Object value;
  private final List<Member> members;
  private final int depth;

  private FieldPrinter(Object value, List<Member> members, int depth) {
    this.value = value;
    this.members = members;
    this.depth = depth;
  }

  /** The value, or a stand-in that prints better if it, or the first of its items, has no text. */
  public static @Nullable Object of(@Nullable Object value) {
    try {
      return of(value, DEPTH);
    } catch (RuntimeException unreadable) {
      return value;
    }
  }

  private static @Nullable Object of(@Nullable Object value, int depth) {
    if (Equality.isPlain(value)) {
      return value;
    }
    // To print a value is no reason to load it.
    if (value != null && Proxies.unloaded(value) != null) {
      return Proxies.unloaded(value);
    }
    if (value != null && Proxies.target(value) != value) {
      return of(Proxies.target(value), depth);
    }
    if (value instanceof List<?> || value instanceof Object[]) {
      return ofItems(value, depth);
    }
    List<Member> members = fieldsToPrint(value);
    return value == null || members == null ? value : new FieldPrinter(value, members, depth);
  }

  private static Object ofItems(Object container, int depth) {
    if (Container.size(container) == 0) {
      return container;
    }
    List<?> items = container instanceof List<?> list ? list : Container.items(container);
    return fieldsToPrint(items.get(0)) == null
        ? container
        : Container.view(items.size(), i -> of(items.get(i), depth));
  }

  private static @Nullable List<Member> fieldsToPrint(@Nullable Object value) {
    if (value == null || Jdk.isHidden(value.getClass()) || EqualsKey.overrides(value, "toString")) {
      return null;
    }
    ClassState state = ClassState.of(value.getClass());
    return state.hasHiddenState() || Container.of(value) != null ? null : state.members();
  }

  @Override
  public String toString() {
    StringJoiner fields = new StringJoiner(", ", Values.typeName(value) + "{", "}");
    for (Member member : members) {
      if (depth == 0 || fields.length() > WIDTH) {
        return fields.add("…").toString();
      }
      Object read = member.read(value);
      // A parent would use up the width with all its children.
      Object field = of(read, FieldsToCompare.isParent(read, value) ? 0 : depth - 1);
      fields.add(
          (member.name().isEmpty() ? "" : member.name() + "=") + Values.brief(field, FIELD_WIDTH));
    }
    return fields.toString();
  }
}
